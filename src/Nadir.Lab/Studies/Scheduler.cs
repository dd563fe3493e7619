using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Nadir.Lab.Storage;

namespace Nadir.Lab.Studies;

/// <summary>
/// Works off a backlog. Each lane has one run in flight. The calling thread keeps as many lanes going as the executor
/// has capacity for, commits quick runs in groups, and reports progress.
/// </summary>
internal sealed class Scheduler : IDisposable
{
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(50);

    private readonly Backlog backlog;
    private readonly IRunExecutor executor;
    private readonly StudyStore store;
    private readonly IEnumerator<RunRequest> requests;
    private readonly CancellationTokenSource stop;
    private readonly long began = Stopwatch.GetTimestamp();
    private readonly List<Task> lanes = [];
    private readonly Lock gate = new();
    private long waiting;
    private int busyLanes;
    private Exception? fault;

    private Scheduler(Backlog backlog, IRunExecutor executor, StudyStore store, CancellationToken cancellationToken)
    {
        (this.backlog, this.executor, this.store) = (backlog, executor, store);
        (requests, waiting) = (backlog.Requests().GetEnumerator(), backlog.Total - backlog.Stored);
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
    }

    private StudyProgress Standing => new()
    {
        Total = backlog.Total,
        Finished = backlog.Stored + store.Added,
        Resumed = backlog.Stored,
        Failed = store.Failed,
        Elapsed = Stopwatch.GetElapsedTime(began),
    };

    public static void Run(
        Backlog backlog,
        IRunExecutor executor,
        StudyStore store,
        IProgress<StudyProgress>? progress,
        CancellationToken cancellationToken)
    {
        using var scheduler = new Scheduler(backlog, executor, store, cancellationToken);
        scheduler.Supervise(progress);
        if (scheduler.Standing.Finished < backlog.Total) cancellationToken.ThrowIfCancellationRequested();
    }

    public void Dispose()
    {
        requests.Dispose();
        stop.Dispose();
    }

    private void Supervise(IProgress<StudyProgress>? progress)
    {
        try
        {
            for (progress?.Report(Standing); OpenLanes(); progress?.Report(Standing))
            {
                if (lanes.Count == 0) stop.Token.WaitHandle.WaitOne(Beat);
                else Task.WaitAll([.. lanes], Beat);
                store.Commit();
            }
        }
        catch (Exception thrown)
        {
            Fail(thrown);
        }

        Task.WaitAll([.. lanes]);
        store.Commit();
        progress?.Report(Standing);
        if (fault is not null) ExceptionDispatchInfo.Throw(fault);
    }

    // False once there is nothing left to wait for.
    private bool OpenLanes()
    {
        lanes.RemoveAll(lane => lane.IsCompleted);
        while (TryTake(fromLane: false) is { } request)
        {
            lanes.Add(Task.Factory
                .StartNew(
                    () => WorkAsync(request),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default)
                .Unwrap());
        }

        return !stop.IsCancellationRequested && (lanes.Count > 0 || waiting > 0);
    }

    private async Task WorkAsync(RunRequest first)
    {
        try
        {
            for (var request = first; request is not null; request = TryTake(fromLane: true))
                store.Add(await executor.ExecuteAsync(request, stop.Token).ConfigureAwait(false));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The run stays in the backlog of the next call.
        }
        catch (Exception thrown)
        {
            Fail(thrown);
        }
    }

    // A lane that gets nothing closes, which is how lanes follow a capacity that shrinks.
    private RunRequest? TryTake(bool fromLane)
    {
        lock (gate)
        {
            if (fromLane) busyLanes--;
            if (stop.IsCancellationRequested || busyLanes >= executor.Capacity || !requests.MoveNext()) return null;
            (busyLanes, waiting) = (busyLanes + 1, waiting - 1);
            return requests.Current;
        }
    }

    private void Fail(Exception thrown)
    {
        Interlocked.CompareExchange(ref fault, thrown, null);
        stop.Cancel();
    }
}
