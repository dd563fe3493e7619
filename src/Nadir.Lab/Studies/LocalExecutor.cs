using System.Collections.Concurrent;

namespace Nadir.Lab.Studies;

/// <summary>Does each run in this process, on the caller's thread.</summary>
internal sealed class LocalExecutor(StudyPlan plan, int workers) : IRunExecutor
{
    private readonly ConcurrentQueue<int> idleWorkers = new(Enumerable.Range(0, workers));

    public int Capacity => workers;

    public ValueTask<RunRecord> ExecuteAsync(RunRequest request, CancellationToken cancellationToken)
    {
        var (problem, algorithm) = plan.Find(request);
        if (!problem.Objective.IsCostly) return new(request.Execute(problem, algorithm, cancellationToken));

        idleWorkers.TryDequeue(out var worker);
        try
        {
            return new(request.Execute(CostlyProblem.ForOneRun(problem, worker), algorithm, cancellationToken));
        }
        finally
        {
            idleWorkers.Enqueue(worker);
        }
    }
}
