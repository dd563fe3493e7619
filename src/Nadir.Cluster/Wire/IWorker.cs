using Orleans.Services;

namespace Nadir.Cluster.Wire;

/// <summary>
/// All that a worker offers. Orleans delivers a call at most once, but one that timed out may still have arrived, so
/// both calls are safe to repeat. Aliases and ids must never change: <see cref="Renew"/> is how a caller learns that a
/// worker has another version.
/// </summary>
[Alias("nadir.worker")]
internal interface IWorker : IGrainService
{
    /// <summary>Keeps the caller's wanted jobs alive, and cancels or forgets its others.</summary>
    [Alias("renew")]
    Task<WorkerStatus> Renew(Lease lease);

    /// <summary>Starts the job unless it is known, and answers when it is done or the job's patience is over.</summary>
    [Alias("work")]
    Task<Answer> Work(Job job);
}

/// <summary>Of the caller's jobs up to <paramref name="LastJob"/>, only the <paramref name="Wanted"/> matter.</summary>
[GenerateSerializer, Immutable, Alias("nadir.lease")]
internal sealed record Lease(
    [property: Id(0)] Guid Caller,
    [property: Id(1)] long LastJob,
    [property: Id(2)] long[] Wanted);

/// <summary>Who a worker is, and how many unfinished jobs it holds for other callers than the one who asks.</summary>
[GenerateSerializer, Immutable, Alias("nadir.status")]
internal sealed record WorkerStatus(
    [property: Id(0)] string Version,
    [property: Id(1)] string Name,
    [property: Id(2)] int Slots,
    [property: Id(3)] int OthersJobs,
    [property: Id(4)] bool IsLeaving);

/// <summary>One try at an order on one worker. A caller numbers its jobs upwards.</summary>
[GenerateSerializer, Immutable, Alias("nadir.job")]
internal sealed record Job(
    [property: Id(0)] Guid Caller,
    [property: Id(1)] long Number,
    [property: Id(2)] string Version,
    [property: Id(3)] TimeSpan Patience,
    [property: Id(4)] Order Order);
