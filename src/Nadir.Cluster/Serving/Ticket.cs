using System.Diagnostics.CodeAnalysis;
using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Serving;

/// <summary>A job on its way through a worker.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer, and may be cancelled at any time.")]
internal sealed class Ticket(Order order)
{
    private readonly TaskCompletionSource<Answer> answer = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource cancellation = new();

    public Task<Answer> Answer => answer.Task;

    public bool HasSlot { get; private set; }

    // The answer is settled first, so whatever the work makes of being cut short is never sent.
    public void Cancel(bool isLeaving)
    {
        if (answer.TrySetResult(new Dropped(isLeaving))) _ = cancellation.CancelAsync();
    }

    public void Run(int slot, Func<Order, int, CancellationToken, Answer> perform)
    {
        if (Answer.IsCompleted) return;
        HasSlot = true;
        try
        {
            answer.TrySetResult(perform(order, slot, cancellation.Token));
        }
        catch (Exception thrown)
        {
            answer.TrySetResult(Thrown.Of(thrown));
        }
    }
}
