using Nadir.Models;

namespace Nadir.Cli;

/// <summary>
/// A short run spends most of its time in the JIT compiler. While the main thread reads the command line, spare cores
/// read one toy problem and solve another, so that this code is compiled when it is needed. The answers are dropped.
/// </summary>
internal static class WarmUp
{
    public static void Begin()
    {
        if (Environment.ProcessorCount == 1) return;
        new Thread(ReadToy) { IsBackground = true }.Start();
        new Thread(SolveToy) { IsBackground = true }.Start();
    }

    private static void ReadToy() => ProblemFile.Parse("minimize = \"(x - 1)^2 + 2*x\"\n[variables]\nx = [-1, 2.5]");

    private static void SolveToy()
    {
        Variable[] plane = [Variable.Real("x", -1, 2), Variable.Real("y", -1, 2)];
        var toy = Problem.Minimize(x => x[0] * x[0] + Math.Abs(x[1]), plane);
        _ = Solver.Solve(toy, options: new() { MaxEvaluations = 2000, Seed = 0 }).Algorithm.ToString();
    }
}
