using Nadir.Algorithms;

namespace Nadir.Tests.Contract;

/// <summary>What every algorithm must get right. An algorithm is covered by being in the catalog.</summary>
public abstract class AlgorithmContract
{
    /// <summary>Each algorithm, and its form for several workers where that is another.</summary>
    public static TheoryData<string> All => new(Algorithm.Catalog
        .Select(entry => entry.Create())
        .SelectMany(algorithm => new[] { algorithm, algorithm.ForWorkers(8) ?? algorithm })
        .Select(algorithm => algorithm.ToString())
        .Distinct());

    protected static SolveResult Solve(string algorithm, Problem problem, long budget = 2000, int workers = 1) =>
        Solve(algorithm, problem, new SolveOptions { MaxEvaluations = budget, Seed = 1, Workers = workers });

    protected static SolveResult Solve(string algorithm, Problem problem, SolveOptions options) =>
        Solver.Solve(problem, Algorithm.Parse(algorithm), options);

    protected static Problem InSquare(Func<ReadOnlySpan<double>, double> function) =>
        Problem.Minimize(function, Functions.Reals());

    protected static string WithPopulation(string algorithm, int size) =>
        Algorithm.Catalog.Single(entry => entry.Name == Algorithm.Parse(algorithm).Name).Settings.Any(
            setting => setting.Name == "population")
            ? $"{algorithm}{(algorithm.Contains(':') ? ',' : ':')}population={size}"
            : algorithm;

    /// <summary>The default solver must be precise; any other must only have come into the neighbourhood.</summary>
    protected static void AssertNear(string algorithm, double expected, double actual) =>
        Assert.Equal(expected, actual, Algorithm.Parse(algorithm) is Auto ? 1e-5 : 0.5);

    protected static void AssertSameRun(SolveResult expected, SolveResult actual)
    {
        Assert.Equal(expected.Point.ToArray(), actual.Point.ToArray());
        Assert.Equal(
            (expected.Value, expected.Evaluations, expected.Stop), (actual.Value, actual.Evaluations, actual.Stop));
    }
}
