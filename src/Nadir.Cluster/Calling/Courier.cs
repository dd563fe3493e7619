using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Calling;

/// <summary>
/// Sees an order through. It is with one worker at a time and only that worker's answer is taken, so it counts once
/// however often it is begun.
/// </summary>
internal sealed class Courier(Dispatcher dispatcher, ClusterSettings settings)
{
    public T Send<T>(Order order, CancellationToken cancellation)
        where T : Answer => SendAsync<T>(order, cancellation).GetAwaiter().GetResult();

    public async Task<T> SendAsync<T>(Order order, CancellationToken cancellation)
        where T : Answer
    {
        while (true)
        {
            var seat = await dispatcher.TakeAsync(order.Need, cancellation).ConfigureAwait(false);
            Answer? answer = null;
            try
            {
                switch (answer = await FollowAsync(seat, order, cancellation).ConfigureAwait(false))
                {
                    case T result: return result;
                    case Thrown thrown:
                        throw new InvalidOperationException($"{thrown.Message} (on worker {seat.Peer.Name})");
                    case Refused refused: dispatcher.Exclude(seat.Peer, order.Need, refused.Reason); break;
                    case Dropped { IsLeaving: true }: dispatcher.Remove(seat.Peer, "has left"); break;
                }
            }
            finally
            {
                dispatcher.Release(seat, isDone: answer is T);
            }
        }
    }

    // Each call returns well within Orleans' call timeout, and is repeated for as long as the work takes. Null if the
    // order had better go elsewhere.
    private async Task<Answer?> FollowAsync(Seat seat, Order order, CancellationToken cancellation)
    {
        var job = new Job(dispatcher.Caller, seat.Job, Protocol.Version, settings.Timeout / 6, order);
        using var interest = CancellationTokenSource.CreateLinkedTokenSource(cancellation, seat.Peer.Lost);
        while (!interest.IsCancellationRequested)
        {
            try
            {
                var answer = await seat.Peer.WorkAsync(job).WaitAsync(interest.Token).ConfigureAwait(false);
                if (answer is not Pending pending) return answer;
                if (!pending.HasSlot && dispatcher.HasIdleSlot(order.Need, besides: seat.Peer)) return null;
            }
            catch (Exception)
            {
                // The job may be running all the same. Whether the worker is lost is for the roster to say.
                if (!interest.IsCancellationRequested) dispatcher.Doubt(seat.Peer);
                await Task.Delay(settings.Beat, interest.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }

        cancellation.ThrowIfCancellationRequested();
        return null;
    }
}
