using Nadir.Algorithms;
using Nadir.Benchmarks.Speed;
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
            var sphere = new ShiftedSphere(dimension);
            Compare("sphere", Problem.Minimize(sphere.Function, sphere.Variables));
            if (dimension is 10 or 30)
                Compare("rotated Rastrigin", BenchmarkCatalog.Find("bbob/f15").Create(dimension).Problem);
        }
    }

    private static void Compare(string name, Problem problem)
    {
        var dimension = problem.Variables.Length;
        var options = new SolveOptions { Seed = 1 };
        Action[] rivals =
            [() => Solver.Solve(problem, new Jso(), options), () => Solver.Solve(problem, new Auto(), options)];
        SideBySide.WarmUp(rivals);
        var times = SideBySide.Seconds(Math.Max(3, 200 / dimension), rivals)
            .Select(seconds => seconds * 1e5 / dimension).ToList();
        Row(name, dimension, $"{times[0]:F0}", $"{times[1]:F0}", $"{times[1] / times[0]:F2}");
    }
}
