using System.Collections.Concurrent;
using Nadir.Models.Programs;

namespace Nadir.Models.Tests.Journals;

/// <summary>A program that lives in the test, with a journal. Each <see cref="Solve"/> is like a new process.</summary>
internal sealed class JournalledProgram : IProgramRunner
{
    private readonly TempFolder folder = new();

    public string Path => folder.PathOf("run.jsonl");

    public Variable[] Variables { get; set; } = [Variable.Real("a", -5, 5), Variable.Real("b", -5, 5)];

    public ExternalProgram Program { get; set; } = new("simulator");

    public Func<double[], Reply> Answer { get; set; } = Bowl;

    public string Output { get; set; } = "cost";

    public Func<Problem, Problem> Adjust { get; set; } = problem => problem;

    /// <summary>The points that the last run paid for.</summary>
    public ConcurrentQueue<double[]> Calls { get; } = new();

    public static Reply Bowl(double[] x) => Giving(x.Sum(value => (value - 1) * (value - 1) - Math.Cos(3 * value)));

    public static Reply Giving(double cost) => new() { Outputs = [new("cost", cost), new("gain", -cost)] };

    public Problem NewProblem() =>
        Adjust(Problem.Minimize(new ProgramObjective(Program, Variables, Output) { Runner = this }, Variables));

    public SolveResult Solve(long budget, string algorithm = "de:population=10", long? seed = null) =>
        Solve(new SolveOptions { MaxEvaluations = budget, Seed = seed }, algorithm);

    public SolveResult Solve(SolveOptions options, string algorithm = "de:population=10")
    {
        Calls.Clear();
        using var journal = Journal.Open(Path, NewProblem());
        return journal.Solve(Algorithm.Parse(algorithm), options);
    }

    public Reply Run(double[] point, CancellationToken cancellation)
    {
        Calls.Enqueue(point);
        return Answer(point);
    }

    public void Dispose() => folder.Dispose();
}
