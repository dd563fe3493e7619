using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Net;
using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Calling;

/// <summary>A job's place on a worker.</summary>
internal readonly record struct Seat(Peer Peer, long Job);

/// <summary>
/// What a caller knows of a worker, from finding it to giving it up. The <see cref="Dispatcher"/> guards its state.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Neither holds a handle, and jobs use both to the last.")]
internal sealed class Peer(IPEndPoint address, Func<IWorker> service)
{
    private readonly CancellationTokenSource lost = new();
    private readonly SemaphoreSlim nudge = new(0);

    public string Name => Status?.Name ?? $"at {address}";

    /// <summary>Its last word; null if it has never answered.</summary>
    public WorkerStatus? Status { get; set; }

    /// <summary>Whether its last call failed. It keeps its jobs for now, but gets no more.</summary>
    public bool IsInDoubt { get; set; }

    public long LastHeard { get; set; } = Stopwatch.GetTimestamp();

    public TimeSpan Silence => Stopwatch.GetElapsedTime(LastHeard);

    public HashSet<long> Jobs { get; } = [];

    public long Finished { get; set; }

    /// <summary>When it last refused each need.</summary>
    public Dictionary<object, long> Refusals { get; } = [];

    public int Slots => Status is { IsLeaving: false } status && status.Version == Protocol.Version ? status.Slots : 0;

    public int IdleSlots => Slots - Jobs.Count - (Status?.OthersJobs ?? 0);

    /// <summary>Each caller may fill every slot. The worker queues the excess, and so callers take turns.</summary>
    public bool HasRoom => !IsInDoubt && Jobs.Count < Slots;

    public CancellationToken Lost => lost.Token;

    public Task<Answer> WorkAsync(Job job) => service().Work(job);

    public Task<WorkerStatus> RenewAsync(Lease lease) => service().Renew(lease);

    public void Lose() => _ = lost.CancelAsync();

    /// <summary>Has the lease renewed now, so that a job which is no longer wanted ends without delay.</summary>
    public void Nudge()
    {
        if (nudge.CurrentCount == 0) nudge.Release();
    }

    public Task RestAsync(TimeSpan beat) => nudge.WaitAsync(beat, Lost);
}
