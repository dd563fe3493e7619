using Nadir.Models;

namespace Nadir.Benchmarks.Models;

/// <summary>Both sides are evaluated through their problem's objective, at the same points.</summary>
internal sealed class FormulaSpeed() : Measurement("formulas", "A problem file's formula against the same C# lambda")
{
    private const int Points = 16;

    public override void Run(string[] arguments)
    {
        Header("function", "D", "lambda, ns", "formula, ns", "formula / lambda", "bytes per evaluation", "load, ms");
        foreach (var dimension in (int[])[10, 30, 100, 1000])
        {
            var shift = Enumerable.Range(1, dimension).Select(j => Math.Sin(j)).ToArray();
            Compare("shifted sphere", dimension, "sum((x[i] - sin(i))^2 for i in 1..n)", x =>
            {
                var sum = 0.0;
                for (var j = 0; j < x.Length; j++) sum += (x[j] - shift[j]) * (x[j] - shift[j]);
                return sum;
            });
            Compare("Rosenbrock", dimension, "sum(100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^2 for i in 1..n-1)", x =>
            {
                var sum = 0.0;
                for (var j = 0; j < x.Length - 1; j++)
                {
                    var (valley, offset) = (x[j + 1] - x[j] * x[j], 1 - x[j]);
                    sum += 100 * (valley * valley) + offset * offset;
                }

                return sum;
            });
            Compare("Rastrigin", dimension, "sum(x[i]^2 - 10*cos(2*pi*x[i]) + 10 for i in 1..n)", x =>
            {
                var sum = 0.0;
                foreach (var value in x) sum += value * value - 10 * Math.Cos(2 * Math.PI * value) + 10;
                return sum;
            });
            Compare("piecewise", dimension, "sum(if(x[i] < 0, exp(x[i]), log(1 + x[i])) for i in 1..n)", x =>
            {
                var sum = 0.0;
                foreach (var value in x) sum += value < 0 ? Math.Exp(value) : Math.Log(1 + value);
                return sum;
            });
        }
    }

    private static void Compare(string name, int dimension, string formula, Func<ReadOnlySpan<double>, double> lambda)
    {
        var text =
            $"minimize = '{formula}'\ndefine.n = {dimension}\nvariables.x = {{ min = -5, max = 5, count = 'n' }}";
        var load = SideBySide.Seconds(2, () => ProblemFile.Parse(text))[0];
        var (compiled, written) = (ProblemFile.Parse(text).Problem.Objective, Objective.From(lambda));
        var random = new Random(1);
        var points = Enumerable.Range(0, Points).Select(
            _ => Enumerable.Range(0, dimension).Select(_ => 10 * random.NextDouble() - 5).ToArray()).ToArray();
        var calls = 200_000 / dimension;
        if (Total(compiled) != Total(written))
            throw new InvalidOperationException($"The two forms of {name} disagree.");

        SideBySide.WarmUp(() => Total(written), () => Total(compiled));
        var seconds = SideBySide.Seconds(40, () => Total(written), () => Total(compiled));
        var before = GC.GetAllocatedBytesForCurrentThread();
        Total(compiled);
        var bytes = (double)(GC.GetAllocatedBytesForCurrentThread() - before) / calls;
        Row(
            name,
            dimension,
            $"{seconds[0] / calls * 1e9:F1}",
            $"{seconds[1] / calls * 1e9:F1}",
            $"{seconds[1] / seconds[0]:F2}",
            bytes,
            $"{load * 1e3:F1}");

        double Total(Objective objective)
        {
            var total = 0.0;
            for (var call = 0; call < calls; call++)
                total += objective.Evaluate(new Evaluation { Point = points[call % Points] });
            return total;
        }
    }
}
