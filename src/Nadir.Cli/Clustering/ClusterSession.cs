using System.CommandLine;
using Nadir.Cli.Solving;
using Nadir.Cluster;
using Nadir.Lab;
using Nadir.Lab.Papers;
using Nadir.Suites;

namespace Nadir.Cli.Clustering;

/// <summary>A command's use of a cluster. While it lasts, the progress bar shows the workers and their load.</summary>
internal sealed class ClusterSession : IDisposable
{
    /// <summary>How many evaluations <c>solve</c> lets be out at once: in effect, as many as there are slots.</summary>
    public const int MostInFlight = 4096;

    private const int MostListed = 4;

    private readonly ClusterCaller caller;
    private readonly Terminal terminal;

    public ClusterSession(ClusterArguments arguments, ParseResult parsed, Terminal terminal)
    {
        (caller, this.terminal) = (new ClusterCaller(arguments.Read(parsed, terminal)), terminal);
        terminal.Remark = () => Describe(caller.Workers);
    }

    public Study Distribute(Study study) => caller.Distribute(study);

    public Reproduction Distribute(Reproduction reproduction) => caller.Distribute(reproduction);

    public NamedProblem Distribute(NamedProblem source)
    {
        if (source.BuiltIn is not { } builtIn) return source with { Problem = caller.Distribute(source.File!) };
        var instance = BenchmarkCatalog.Find(builtIn.Name).Create(source.Problem.Variables.Length, builtIn.Instance);
        return source with { Problem = caller.Distribute(instance) };
    }

    /// <summary>Waits for a worker, and returns the slots of all that have answered by then.</summary>
    public int AwaitSlots()
    {
        caller.WaitForWorkerAsync(terminal.Cancellation).GetAwaiter().GetResult();

        // Workers that are already there answer within moments of each other.
        terminal.Cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(0.3));
        return caller.Workers.Sum(worker => worker.Slots);
    }

    public void Dispose()
    {
        terminal.Remark = null;
        caller.Dispose();
    }

    internal static string Describe(IReadOnlyList<WorkerLoad> workers) => workers.Count switch
    {
        0 => "no workers",
        <= MostListed => $"{Readable.Count(workers.Count, "worker")}: "
            + string.Join(' ', workers.Select(each => $"{each.Busy}/{each.Slots}")),
        _ => $"{workers.Count} workers: {workers.Sum(each => each.Busy)}/{workers.Sum(each => each.Slots)}",
    };
}
