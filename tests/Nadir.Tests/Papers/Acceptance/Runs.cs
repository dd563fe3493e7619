using Nadir.Suites;

namespace Nadir.Tests.Papers;

/// <summary>Repeated runs on a benchmark, with the seeds 1, 2, 3 and so on.</summary>
internal static class Runs
{
    public static BenchmarkInstance On(string name, int? dimension = null) => BenchmarkCatalog.Find(name).Create(
        dimension, dataFolder: name.StartsWith("cec", StringComparison.Ordinal) ? Repository.Shared("suites") : null);

    public static double[] Values(
        Algorithm algorithm, BenchmarkInstance on, int runs, long evaluations, double? target = null) =>
    [
        .. Enumerable.Range(1, runs).Select(seed =>
            Solver.Solve(on.Problem, algorithm, new() { MaxEvaluations = evaluations, Seed = seed, Target = target })
                .Value),
    ];

    /// <summary>Errors below the floor count as the floor, so a run that reaches it can stop.</summary>
    public static double[] Errors(
        Algorithm algorithm, BenchmarkInstance on, int runs, long evaluations, double floor = 0)
    {
        var optimum = on.OptimalValue;
        var values = Values(algorithm, on, runs, evaluations, target: optimum + floor);
        return [.. values.Select(value => Math.Max(floor, value - optimum))];
    }

    public static double Median(this double[] values)
    {
        var sorted = values.Order().ToArray();
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
