using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Comparison;
using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using Nadir.Suites;
using static System.FormattableString;

namespace Nadir.Lab.Papers;

/// <summary>The two experiments of the MISO paper that measure time.</summary>
internal static class MisoTiming
{
    private const string Caution =
        "Times depend on the machine and the code, so they cannot be compared with the paper's and carry no verdict. "
        + "Other work on the machine, or more workers than cores, spoils them.";

    private const int Evaluations = 200_000, QuickEvaluations = 20_000;

    // The paper reads the error at 0.5·i² seconds, for i up to 14.
    private const int Moments = 14;

    // Table XII: means over all 28 functions, labelled as seconds.
    private static readonly Dictionary<string, string> PrintedCosts =
        new() { ["MISO"] = "14.8", ["DE"] = "3.2 to 4.1", ["ABC"] = "3.35", ["SSO"] = "10.3", ["PSO"] = "8.51" };

    public static void Complexities(Section section)
    {
        var (benchmark, dimension) = (BenchmarkCatalog.Find("cec2013/f14"), MisoProtocol.Dimension);
        var instance = benchmark.Create(dimension, 0, section.Settings.DataFolder);
        var facts = new ProblemFacts { Name = benchmark.Name, Dimension = dimension, Optimum = instance.OptimalValue };
        var evaluations = section.Settings.Quick ? QuickEvaluations : Evaluations;
        if (evaluations < Evaluations)
            section.Omissions.Add(Invariant($"only {evaluations:N0} of {Evaluations:N0} evaluations"));

        var measured = MisoProtocol.Algorithms.Select(algorithm =>
        {
            section.Cancellation.ThrowIfCancellationRequested();
            return (algorithm.Label, Times: Complexity.Measure(instance.Problem, algorithm.For(facts), evaluations));
        }).ToList();

        section.Page.Warning(Caution);
        var rows = measured.Select(Cell[] (each) =>
        [
            each.Label, Milliseconds(each.Times.T0), Milliseconds(each.Times.T1), Milliseconds(each.Times.T2),
            Cell.Number(Numbers.Fixed(each.Times.Ratio)), Cell.Number(PrintedCosts[MisoProtocol.FamilyOf(each.Label)]),
        ]);
        section.Page.Add(new Table(
            "Complexity by the rules of CEC 2013",
            ["algorithm", "T0, ms", "T1, ms", "T2, ms", "(T2 − T1) / T0", "Table XII"],
            [.. rows])
        {
            Note = Invariant($"T0 is a fixed loop of arithmetic, T1 is {evaluations:N0} evaluations of f14 in 30 ")
                + "dimensions, and T2 is the mean of five whole runs with as many. Table XII averages over all "
                + "28 functions, and is labelled as seconds.",
        });

        var rivals = measured.Skip(1).Select(each => each.Times.Ratio).ToList();
        section.Conclusions.Add(
            $"On this machine MISO's (T2 − T1) / T0 is {Numbers.Fixed(measured[0].Times.Ratio)}, and its rivals' are "
            + $"{Numbers.Fixed(rivals.Min())} to {Numbers.Fixed(rivals.Max())}.");
        if (measured.Any(each => each.Times.Ratio < 0))
            section.Conclusions.Add("A ratio below zero means that the times vary by more than the algorithm costs.");
    }

    public static void WallClock(Section section)
    {
        var samples = section.Studies[0];
        var seconds = samples.Contests[0].Problem.TimeLimit!.Value.TotalSeconds;
        section.Page.Paragraph(Invariant(
            $"Every run lasts {seconds} s, with no limit on evaluations. ")
            + "The paper runs for 98 s and gives only plots. Errors are read at its 14 moments, in proportion.");
        section.Page.Warning(Caution);
        section.Rank("Standings at the end of the time", samples);

        double[] moments = [.. Enumerable.Range(1, Moments).Select(i => seconds * i * i / (Moments * Moments))];
        section.Page.Add(samples.Problems.Select(problem => Curves(samples, problem, moments)));
        section.Conclusions.Add(Invariant($"After {seconds} s on this machine MISO takes {Rankings.Place(samples)}."));
    }

    private static Cell Milliseconds(TimeSpan time) => Cell.Number(Numbers.Fixed(time.TotalMilliseconds, 1));

    private static Figure Curves(Samples samples, string problem, double[] moments)
    {
        var curves = samples.Labels.Select((label, a) =>
        {
            var medians = new History([.. samples[problem, label]]).At(moments, History.Seconds).Median;
            return new Curve(label, Style.Of(a), moments, [.. medians.Select(error => Math.Max(error, Judge.Floor))]);
        });
        return new($"time {problem}", LinePlot.Around(problem, "seconds", "median error", [.. curves]).ToSvg());
    }
}
