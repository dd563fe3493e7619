using System.Diagnostics;
using System.Globalization;
using Nadir.Suites;
using Nadir.Suites.Data;

namespace Nadir.Benchmarks.Suites;

internal sealed class Cec2013Comparison()
    : Measurement("cec2013", "The CEC 2013 functions beside pagmo's; run it through bench/cec2013.sh")
{
    private const int Points = 500, Rounds = 15;

    public override void Run(string[] arguments)
    {
        var dimension = arguments is [_, var given] ? int.Parse(given, CultureInfo.InvariantCulture) : 30;
        var random = new RandomSource(1);
        double[][] points =
            [.. Enumerable.Range(0, Points * dimension).Select(_ => 200 * random.Uniform() - 100).Chunk(dimension)];

        var start = new ProcessStartInfo(arguments[0]) { RedirectStandardInput = true, RedirectStandardOutput = true };
        using var pagmo = Process.Start(start)!;
        pagmo.StandardInput.WriteLine($"{dimension} {Points} {string.Join(' ', points.SelectMany(point => point))}");

        // A generated instance costs the same to evaluate, but its values cannot be compared.
        var isOfficial = new DataStore().Has("cec2013");
        if (!isOfficial) Console.WriteLine(
            "The official data is not installed, so this times instance 1 (generated, not official).\n");
        var problems = BenchmarkCatalog.Select("cec2013")
            .Select(f => f.Create(dimension, isOfficial ? 0 : 1).Problem).ToList();

        double[] ours = new double[Points], theirs = [];
        SideBySide.WarmUp(() => problems.ForEach(Evaluate));
        Header("function", "Nadir, ns", "pagmo, ns", "ratio", "largest difference");
        var logRatios = new List<double>();
        foreach (var (index, problem) in problems.Index())
        {
            var seconds = SideBySide.Least(
                Rounds, () => SideBySide.Time(() => Evaluate(problem)) / Points, () => AskPagmo(index + 1));
            var difference = ours.Zip(theirs, (a, b) => Math.Abs(a - b) / Math.Max(1, Math.Abs(b))).Max();
            var ratio = seconds[1] / seconds[0];
            logRatios.Add(Math.Log(ratio));
            var agreement = isOfficial ? $"{difference:0e0}" : "";
            Row($"f{index + 1}", $"{seconds[0] * 1e9:F0}", $"{seconds[1] * 1e9:F0}", $"{ratio:F1}", agreement);
        }

        Row("geometric mean", "", "", $"**{Math.Exp(logRatios.Average()):F1}**", "");
        pagmo.StandardInput.Close();

        void Evaluate(Problem problem)
        {
            for (var i = 0; i < Points; i++) ours[i] = problem.Evaluate(points[i]);
        }

        double AskPagmo(int number)
        {
            pagmo.StandardInput.WriteLine(number);
            var answer = Array.ConvertAll(
                pagmo.StandardOutput.ReadLine()!.Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture));
            theirs = answer[1..];
            return answer[0];
        }
    }
}
