using Nadir.Cluster.Calling;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Wire;
using Nadir.Lab;
using Nadir.Lab.Papers;
using Nadir.Lab.Studies;
using Nadir.Models;
using Nadir.Suites;

namespace Nadir.Cluster;

/// <summary>
/// Hands work to a cluster's workers: whole runs of a study, or single evaluations of a problem. The results are those
/// of one machine. Work waits while no worker can take it, and goes elsewhere when its worker is lost. Safe on any
/// thread.
/// </summary>
public sealed class ClusterCaller : IDisposable
{
    private readonly Dispatcher dispatcher;
    private readonly Courier courier;
    private readonly CancellationTokenSource stop = new();
    private readonly Task watch;

    /// <summary>Begins to look for workers, and returns at once.</summary>
    /// <exception cref="InputException">The certificate cannot be used.</exception>
    public ClusterCaller(ClusterSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        MutualTls.RequireSound(settings, isServer: false);
        var notes = new Notes(settings.OnNote);
        dispatcher = new(settings.Timeout, notes);
        courier = new(dispatcher, settings);
        watch = Task.Run(() => Roster.KeepAsync(settings, dispatcher, notes, stop.Token));
    }

    /// <summary>The workers that can be given work.</summary>
    public IReadOnlyList<WorkerLoad> Workers => dispatcher.Loads;

    /// <summary>Waits until there is a worker, so that looking for one takes nothing from a time limit.</summary>
    /// <exception cref="InputException">Redis refuses the password.</exception>
    public async Task WaitForWorkerAsync(CancellationToken cancellationToken = default)
    {
        var seat = await dispatcher.TakeAsync(need: this, cancellationToken).ConfigureAwait(false);
        dispatcher.Release(seat, isDone: false);
    }

    /// <summary>The same study, with its runs done by the workers. <see cref="Study.Workers"/> is not used.</summary>
    public Study Distribute(Study study)
    {
        ArgumentNullException.ThrowIfNull(study);
        return study with { Executor = new RemoteExecutor(dispatcher, courier) };
    }

    /// <summary>The same experiments of a paper, with their runs done by the workers.</summary>
    public Reproduction Distribute(Reproduction reproduction)
    {
        ArgumentNullException.ThrowIfNull(reproduction);
        return reproduction with { Executor = new RemoteExecutor(dispatcher, courier) };
    }

    /// <summary>
    /// A problem that the workers list under this name, evaluated by them. <see cref="SolveOptions.Workers"/> is the
    /// most evaluations that are out at once, so set it to the cluster's slots or more.
    /// </summary>
    /// <exception cref="InputException">An evaluation is too large to send.</exception>
    public Problem Distribute(string name, Problem problem)
    {
        using var maker = new ProblemMaker(dataFolder: null);
        var (facts, _) = maker.Make(new StudyProblem(name, problem)).Single();
        return RemoteProblem.Of(problem, ProblemKey.Of(facts), courier);
    }

    /// <summary>The problem of a file that the workers were given too, evaluated by them.</summary>
    /// <inheritdoc cref="Distribute(string, Problem)" path="/exception"/>
    public Problem Distribute(ProblemFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        return Distribute(file.Problem, ProblemOrigin.File, file.Name, instance: 0, file.ContentHash);
    }

    /// <summary>A built-in problem, evaluated by the workers.</summary>
    public Problem Distribute(BenchmarkInstance benchmark)
    {
        ArgumentNullException.ThrowIfNull(benchmark);
        var origin = benchmark.IsOfficial ? ProblemOrigin.Official : ProblemOrigin.Generated;
        return Distribute(benchmark.Problem, origin, benchmark.Benchmark.Name, benchmark.Instance, hash: "");
    }

    /// <summary>Cancels this caller's work on the workers, and disconnects.</summary>
    public void Dispose()
    {
        if (stop.IsCancellationRequested) return;
        stop.Cancel();
        watch.GetAwaiter().GetResult();
        stop.Dispose();
    }

    private Problem Distribute(Problem problem, ProblemOrigin origin, string name, int instance, string hash) =>
        RemoteProblem.Of(problem, new(origin, name, problem.Variables.Length, instance, hash, problem.Goal), courier);
}
