using System.Diagnostics;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Calling;

/// <summary>
/// Seats work on workers: first come, first served, on the worker with the most idle slots. Safe on any thread.
/// </summary>
/// <param name="grudge">How long a refusal holds. The worker may be mended, so it is asked again.</param>
/// <param name="notes">Where to say who comes and goes.</param>
internal sealed class Dispatcher(TimeSpan grudge, Notes notes)
{
    private readonly List<Peer> peers = [];
    private readonly LinkedList<(object Need, TaskCompletionSource<Seat> Seat)> waiters = [];
    private readonly Lock gate = new();
    private long lastJob;
    private Exception? ending;

    public Guid Caller { get; } = Guid.NewGuid();

    public int Slots { get; private set; }

    public IReadOnlyList<WorkerLoad> Loads
    {
        get
        {
            lock (gate) return [.. peers.Where(peer => peer.Slots > 0).Select(LoadOf)];
        }
    }

    /// <summary>Why some work cannot begin even when a slot comes free; null if all can.</summary>
    public string? Obstacle
    {
        get
        {
            lock (gate)
            {
                var needs = waiters.Select(waiter => waiter.Need).Distinct();
                if (needs.All(need => peers.Exists(peer => peer.Slots > 0 && !peer.Refusals.ContainsKey(need))))
                    return null;
                return peers.Exists(peer => peer.Status is { IsLeaving: false }) ? "none here can do this work"
                    : peers.Count > 0 ? "none of those listed answers"
                    : "there is none";
            }
        }
    }

    public async Task<Seat> TakeAsync(object need, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var seat = new TaskCompletionSource<Seat>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (gate)
        {
            if (ending is not null) throw ending;
            waiters.AddLast((need, seat));
            SeatWaiters();
        }

        using var withdrawal = cancellation.Register(() =>
        {
            lock (gate)
            {
                if (waiters.Remove((need, seat))) seat.SetCanceled(cancellation);
            }
        });
        return await seat.Task.ConfigureAwait(false);
    }

    public void Release(Seat seat, bool isDone)
    {
        lock (gate)
        {
            seat.Peer.Jobs.Remove(seat.Job);
            if (isDone) seat.Peer.Finished++;
            else seat.Peer.Nudge();
            SeatWaiters();
        }
    }

    public bool HasIdleSlot(object need, Peer besides)
    {
        lock (gate) return BestFor(need) is { IdleSlots: > 0 } best && best != besides;
    }

    public Lease LeaseOf(Peer peer)
    {
        lock (gate) return new(Caller, lastJob, peers.Contains(peer) ? [.. peer.Jobs] : []);
    }

    public void Add(Peer peer)
    {
        lock (gate) peers.Add(peer);
    }

    public void Hear(Peer peer, WorkerStatus status)
    {
        // Said before any work can be done, and outside the lock, since the listener is the user's code.
        if (status.Version != Protocol.Version)
            notes.SayOnce($"Worker {status.Name} is not used: {Protocol.Mismatch(status.Version, Protocol.Version)}.");
        else if (status.Name != peer.Name && !status.IsLeaving)
            notes.Say($"Worker {status.Name} joined with {Wording.Slots(status.Slots)}.");

        if (status.IsLeaving) Remove(peer, "has left");
        lock (gate)
        {
            (peer.Status, peer.IsInDoubt, peer.LastHeard) = (status, false, Stopwatch.GetTimestamp());
            Slots = peers.Sum(each => each.Slots);
            SeatWaiters();
        }
    }

    public void Doubt(Peer peer)
    {
        lock (gate) peer.IsInDoubt = true;
    }

    public void Exclude(Peer peer, object need, string reason)
    {
        notes.SayOnce($"Worker {peer.Name} is not used: {reason}.");
        lock (gate) peer.Refusals[need] = Stopwatch.GetTimestamp();
    }

    /// <summary>Gives a worker up, which sends its jobs elsewhere.</summary>
    public void Remove(Peer peer, string fate)
    {
        bool wasUsed, wasBusy;
        lock (gate)
        {
            (wasUsed, wasBusy) = (peers.Remove(peer) && peer.Slots > 0, peer.Jobs.Count > 0);
            Slots = peers.Sum(each => each.Slots);
        }

        if (wasUsed) notes.Say($"Worker {peer.Name} {fate}.{(wasBusy ? " Its work in flight goes elsewhere." : "")}");
        peer.Lose();
    }

    /// <summary>Fails all work, present and future.</summary>
    public void End(Exception cause)
    {
        lock (gate)
        {
            ending ??= cause;
            foreach (var waiter in waiters) waiter.Seat.SetException(ending);
            foreach (var peer in peers) peer.Lose();
            waiters.Clear();
            peers.Clear();
        }
    }

    private static WorkerLoad LoadOf(Peer peer) => new()
    {
        Name = peer.Name,
        Slots = peer.Slots,
        Busy = peer.Slots - Math.Max(0, peer.IdleSlots),
        Finished = peer.Finished,
    };

    private void SeatWaiters()
    {
        for (var node = waiters.First; node is not null && peers.Exists(peer => peer.HasRoom);)
        {
            (var waiter, node) = (node, node.Next);
            if (BestFor(waiter.Value.Need) is not { } peer) continue;
            waiters.Remove(waiter);
            peer.Refusals.Remove(waiter.Value.Need);
            peer.Jobs.Add(++lastJob);
            waiter.Value.Seat.SetResult(new(peer, lastJob));
        }
    }

    private Peer? BestFor(object need) => peers
        .Where(peer => peer.HasRoom)
        .Where(peer => !peer.Refusals.TryGetValue(need, out var when) || Stopwatch.GetElapsedTime(when) > grudge)
        .MaxBy(peer => peer.IdleSlots);
}
