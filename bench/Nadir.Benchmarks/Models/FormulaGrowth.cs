using Nadir.Models;

namespace Nadir.Benchmarks.Models;

internal sealed class FormulaGrowth()
    : Measurement("formula-size", "The cost of loading a problem file, up to its limits")
{
    public override void Run(string[] arguments)
    {
        Header("file", "n", "load, µs per n", "allocated, bytes per n");
        Measure("Rastrigin of n variables", n =>
            $"minimize = 'sum(x[i]^2 - 10*cos(2*pi*x[i]) + 10 for i in 1..{n})'\n" +
            $"variables.x = {{ min = -5, max = 5, count = {n} }}");
        Measure(
            "a chain of n definitions",
            n => $"minimize = 'd0'\nvariables.x = [0, 1]\n[define]\n" +
                $"{Lines(n, k => $"d{k} = 'd{k + 1}*x + 1'")}\nd{n} = 1");
        Measure(
            "n constraints",
            n => $"minimize = 'x'\nvariables.x = [0, 1]\nconstraints = [{Lines(n, k => $"'x <= {k}',")}]");
    }

    private static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static void Measure(string name, Func<int, string> file)
    {
        ProblemFile.Parse(file(100));
        foreach (var n in (int[])[1000, 10_000, 100_000])
        {
            var text = file(n);
            var before = GC.GetAllocatedBytesForCurrentThread();
            var seconds = SideBySide.Time(() => ProblemFile.Parse(text));
            Row(name, n, $"{seconds / n * 1e6:F0}", (GC.GetAllocatedBytesForCurrentThread() - before) / n);
        }
    }
}
