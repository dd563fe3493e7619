using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using static System.FormattableString;

namespace Nadir.Lab.Papers;

/// <summary>The rules that turn a printed figure and our runs into a verdict. Lower is better throughout.</summary>
internal static class Judge
{
    /// <summary>Differences up to this are none, as in the CEC competitions.</summary>
    public const double Floor = 1e-8;

    public const string MeanRule =
        "A printed mean is set against ours after taking off its rounding and 1e-8. Ours is better or worse if "
        + "Welch's t-test then gives p < 0.003, which is about three standard errors, or if most of our runs lie more "
        + "than five printed standard deviations from it, on the side of our mean. Otherwise the figure holds.";

    public const string OtherRules =
        "A claim to first place holds if the method is first here too, and is worse if it is not. A single printed "
        + "result holds if it lies within the range of our runs; it takes 20 runs to say that it does not. A row is "
        + "not comparable if the paper solved another problem or printed an impossible figure.";

    private const double Alpha = 0.003, Deviations = 5;

    // One more run beats all of n with a chance of 1 in n + 1.
    private const int RunsForRange = 20;

    public static (Verdict Verdict, string Reason) Mean(PrintedFigure printed, int printedRuns, Summary ours)
    {
        if (!double.IsFinite(ours.Mean)) return (Verdict.Worse, "a run ended without a value");
        var slack = printed.Rounding + Floor;
        var gap = Math.Abs(ours.Mean - printed.Mean) - slack;
        if (gap <= 0) return (Verdict.Holds, "equal within rounding and 1e-8");

        var side = ours.Mean < printed.Mean ? Verdict.Better : Verdict.Worse;
        var spread = double.IsNaN(printed.Spread) ? ours.StandardDeviation : printed.Spread;
        var p = Welch(gap, spread, printedRuns, ours.StandardDeviation, ours.Count);
        if (p < Alpha) return (side, $"the means differ, p = {Numbers.P(p)}".Replace("= <", "< "));

        // One stalled run of ours can widen the standard error until no gap is significant. By Cantelli's inequality,
        // at most 1 in 26 of the paper's own runs lay that far to one side, whatever their distribution.
        var reach = slack + Deviations * spread;
        var mostAreFar = side == Verdict.Better
            ? ours.SuccessRate(printed.Mean - reach) > 0.5
            : ours.SuccessRate(printed.Mean + reach) < 0.5;
        return mostAreFar
            ? (side, "most runs are over 5 printed sd away")
            : (Verdict.Holds, $"no sure difference, p = {Numbers.P(p)}");
    }

    public static (Verdict Verdict, string Reason) Single(double printed, Summary ours)
    {
        var reason = $"{Numbers.Percent(ours.SuccessRate(printed))} of our runs did as well";
        if (printed >= ours.Best && printed <= ours.Worst) return (Verdict.Holds, reason);
        if (ours.Count < RunsForRange) return (Verdict.NotComparable, $"{reason}, but they are too few to tell");
        return (printed < ours.Best ? Verdict.Worse : Verdict.Better, reason);
    }

    /// <summary>Judges a claim to first place, given how many algorithms are strictly ahead.</summary>
    public static (Verdict Verdict, string Reason) First(int ahead, int count) =>
        (ahead == 0 ? Verdict.Holds : Verdict.Worse, Invariant($"place {ahead + 1} of {count}"));

    public static string Word(Verdict verdict) =>
        verdict == Verdict.NotComparable ? "not comparable" : verdict.ToString().ToLowerInvariant();

    private static double Welch(double gap, double firstSpread, int firstCount, double secondSpread, int secondCount)
    {
        var (first, second) = (firstSpread * firstSpread / firstCount, secondSpread * secondSpread / secondCount);
        var variance = first + second;
        if (gap * gap >= 1e100 * variance) return 0;
        var freedom = 1 /
            (Math.Pow(first / variance, 2) / (firstCount - 1) + Math.Pow(second / variance, 2) / (secondCount - 1));
        return Tails.F(gap * gap / variance, 1, freedom);
    }
}
