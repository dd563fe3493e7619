using Microsoft.Extensions.Logging;
using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Serving;

/// <summary>
/// The desk as Orleans offers it. A grain service lives once on each silo and needs no entry in the grain directory,
/// so reaching one worker never depends on another.
/// </summary>
internal sealed class WorkerService(Desk desk, Silo silo, ILoggerFactory loggers)
    : GrainService(Protocol.WorkerAt(silo.SiloAddress), silo, loggers), IWorker
{
    public Task<WorkerStatus> Renew(Lease lease) => Task.FromResult(desk.Renew(lease));

    public Task<Answer> Work(Job job) => desk.WorkAsync(job);
}
