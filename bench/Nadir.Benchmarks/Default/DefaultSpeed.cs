using Nadir.Suites;

namespace Nadir.Benchmarks;

/// <summary>The time of a whole run of 10000·D evaluations, beside jSO's.</summary>
internal sealed class DefaultSpeed() : Measurement("auto-time", "auto's time beside jSO's, on cheap objectives")
{
    public override void Run(string[] arguments)
    {
        Header("objective", "variables", "`jso`, ns per evaluation", "`auto`", "ratio");
        foreach (var dimension in (int[])[2, 10, 30, 100])
        {
            Compare("sphere", Problem.Minimize(Sphere, Trials.Reals(dimension)));
            if (dimension is 10 or 30) Compare("rotated Rastrigin", BenchmarkCatalog.Find("bbob/f15").Create(dimension).Problem);
        }
    }

    private static void Compare(string name, Problem problem)
    {
        var dimension = problem.Variables.Length;
        Action[] rivals = [.. ((string[])["jso", "auto"]).Select(algorithm => (Action)(() => Solver.Solve(problem, Algorithm.Parse(algorithm), new() { Seed = 1 })))];
        SideBySide.WarmUp(rivals);
        var times = SideBySide.Seconds(Math.Max(3, 200 / dimension), rivals).Select(seconds => seconds * 1e5 / dimension).ToList();
        Row(name, dimension, $"{times[0]:F0}", $"{times[1]:F0}", $"{times[1] / times[0]:F2}");
    }

    private static double Sphere(ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        foreach (var value in x) sum += (value - 1.234) * (value - 1.234);
        return sum;
    }
}
