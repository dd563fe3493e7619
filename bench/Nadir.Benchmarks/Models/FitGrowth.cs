using Nadir.Models;

namespace Nadir.Benchmarks.Models;

internal sealed class FitGrowth() : Measurement("fit-rows", "A fit's time and memory per row, up to a million rows")
{
    private const string Text = """
        fit = "y = a*exp(-b*t)*cos(c*t) + d"
        data = "rows.csv"
        variables = { a = [0, 9], b = [0, 9], c = [0, 9], d = [0, 9] }
        """;

    private static readonly double[] Point = [2, 0.5, 3, 1];

    public override void Run(string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory("nadir-bench-");
        try
        {
            Header(
                "rows", "load, ns per row", "allocated by load, bytes per row", "evaluation, ns per row",
                "C# loop / formula", "bytes per evaluation");

            // The largest first, which leaves the runtime time to optimize everything.
            foreach (var rows in (int[])[1_000_000, 100_000, 10_000]) Measure(rows, folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Model(ReadOnlySpan<double> p, double t) =>
        p[0] * Math.Exp(-p[1] * t) * Math.Cos(p[2] * t) + p[3];

    private static long Allocated(Action action)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static void Measure(int rows, string folder)
    {
        var t = Enumerable.Range(0, rows).Select(i => Math.Round(10.0 * i / rows, 6)).ToArray();
        var y = t.Select(time => Math.Round(Model(Point, time), 3)).ToArray();
        File.WriteAllLines(
            Path.Combine(folder, "rows.csv"), t.Zip(y, (time, value) => $"{time},{value}").Prepend("t,y"));

        var problem = Load();
        if (Math.Abs(problem.Evaluate(Point) / Loop() - 1) > 1e-9)
            throw new InvalidOperationException("The two forms disagree.");
        SideBySide.WarmUp(() => Load());
        SideBySide.WarmUp(() => problem.Evaluate(Point), () => Loop());
        var load = SideBySide.Seconds(3, () => Load())[0];
        var seconds = SideBySide.Seconds(20, () => problem.Evaluate(Point), () => Loop());
        var perEvaluation = Allocated(() => problem.Evaluate(Point));
        Row(
            rows,
            $"{load / rows * 1e9:F0}",
            Allocated(() => Load()) / rows,
            $"{seconds[0] / rows * 1e9:F1}",
            $"{seconds[1] / seconds[0]:F1}",
            perEvaluation);

        Problem Load() => ProblemFile.Parse(Text, folder: folder).Problem;

        double Loop()
        {
            var sum = 0.0;
            for (var i = 0; i < t.Length; i++)
            {
                var residual = y[i] - Model(Point, t[i]);
                sum += residual * residual;
            }

            return sum;
        }
    }
}
