using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Serving;

/// <summary>
/// Works off tickets in the order of their arrival. Each slot has a thread, since work on the thread pool would starve
/// Orleans' probes and get a busy worker declared dead.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A slot that ignores cancellation may still use the queue.")]
internal sealed class SlotPool
{
    private readonly BlockingCollection<Ticket> queue = [];
    private readonly Task[] slots;

    public SlotPool(int count, Func<Order, int, CancellationToken, Answer> perform)
    {
        slots = [.. Enumerable.Range(0, count).Select(slot => Task.Factory.StartNew(
            () => Serve(slot), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];

        void Serve(int slot)
        {
            foreach (var ticket in queue.GetConsumingEnumerable()) ticket.Run(slot, perform);
        }
    }

    public void Add(Ticket ticket) => queue.Add(ticket);

    /// <summary>Waits for the slots to end their programs, but not for ever.</summary>
    public void End(TimeSpan patience)
    {
        queue.CompleteAdding();
        Task.WaitAll(slots, patience);
    }
}
