using Nadir.Lab.Statistics;
using Nadir.Suites;

namespace Nadir.Benchmarks;

/// <summary>
/// Repeated runs for the benchmarks of solution quality. No seed from here was used to tune <c>auto</c>.
/// </summary>
internal static class Trials
{
    private const long FirstSeed = 7_000_000;
    private const double Solved = 1e-8;

    /// <summary>The outcome of each run, on all cores. Another group has other seeds.</summary>
    public static T[] Repeat<T>(int runs, int group, Func<int, long, T> run)
    {
        var outcomes = new T[runs];
        Parallel.For(0, runs, i => outcomes[i] = run(i, FirstSeed + 1000 * group + i));
        return outcomes;
    }

    /// <summary>The error of a run, which ends early, with 0, if that gets below 1e-8.</summary>
    public static double Error(BenchmarkInstance instance, string algorithm, int perVariable, long seed)
    {
        var optimum = instance.OptimalValue;
        var budget = perVariable * instance.Dimension;
        var options = new SolveOptions { MaxEvaluations = budget, Target = optimum + Solved, Seed = seed };
        var result = Solver.Solve(instance.Problem, Algorithm.Parse(algorithm), options);
        return result.Stop == StopReason.Target ? 0 : result.Value - optimum;
    }

    public static double Median(IEnumerable<double> values) => new Summary([.. values]).Median;

    /// <summary>Three significant digits, without an exponent for large numbers.</summary>
    public static string Brief(double value) => value >= 100 ? $"{value:N0}" : $"{value:G3}".Replace('E', 'e');

    public static Variable[] Reals(int count) =>
        [.. Enumerable.Range(0, count).Select(j => Variable.Real($"x{j}", -5, 5))];
}
