using MathNet.Numerics;
using static System.FormattableString;
using static Nadir.Lab.Reports.Pages.Numbers;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>What a reader must know before trusting a study's conclusion.</summary>
internal static class Caveats
{
    private const int FewestRuns = 5;

    private static readonly Func<Standings, string?>[] Checks =
        [Unfinished, BadRuns, Centred, Generated, Targeted, Beyond, FewRuns];

    public static IEnumerable<string> Of(Standings standings) =>
        Checks.Select(check => check(standings)).OfType<string>();

    private static string? Unfinished(Standings standings)
    {
        var planned = (long)standings.PlannedRuns * standings.Labels.Count
            * standings.Contests.Sum(contest => contest.Instances.Count);
        var unranked = standings.Contests.Count - standings.Ranked.Count;
        return standings.Runs >= planned
            ? null
            : Invariant($"The study is unfinished: it holds {standings.Runs:N0} of {Count(planned, "run")}.")
            + (unranked == 0
                ? ""
                : $" The ranking leaves out {Count(unranked, "problem")} that not every algorithm has run.");
    }

    private static string? BadRuns(Standings standings)
    {
        var (failed, infeasible) = (standings.Total(set => set.Failed), standings.Total(set => set.Infeasible));
        if (failed + infeasible == 0) return null;
        var causes = standings.Contests.SelectMany(contest => contest.Sets)
            .Select(set => set.FirstFailure)
            .OfType<string>();
        return (failed == 0 ? "" : $"{Count(failed, "run")} failed. ")
            + (infeasible == 0 ? "" : $"{Count(infeasible, "run")} ended infeasible. ")
            + "Such runs rank last."
            + (failed == 0 ? "" : $" The first failure: {causes.First().ReplaceLineEndings(" ")}");
    }

    private static string? Centred(Standings standings) =>
        Names(standings, contest => contest.Instances.Any(problem => problem.IsCentred)) is { } names
            ? $"The optimum lies at or near the centre of the box in {names}. That flatters any algorithm that leans "
            + "towards the centre, as 'nadir audit' can show. Compare on shifted problems too."
            : null;

    private static string? Generated(Standings standings) =>
        Names(standings, contest => contest.IsGenerated) is { } names
            ? $"Generated instances (†) stand in for the official ones in {names}. "
            + "Their figures cannot be compared with published ones."
            : null;

    private static string? Targeted(Standings standings) => Names(standings, contest => contest.HasTarget) is { } names
        ? $"Runs stop at a target in {names}, and those that reach it tie. "
        + "To tell them apart, read each problem's expected evaluations to the target."
        : null;

    private static string? Beyond(Standings standings) =>
        Names(standings, contest => contest.Sets.Any(set => set.BeyondOptimum > 0)) is { } names
            ? $"Some runs passed the best known value in {names}. "
            + "Their errors count as zero; the CSV export has their values."
            : null;

    private static string? FewRuns(Standings standings)
    {
        // Two samples of n that do not overlap have p = 2 / C(2n, n), which Holm's correction multiplies by the rivals.
        var (rivals, needed) = (standings.Labels.Count - 1, FewestRuns);
        while (2 * rivals / SpecialFunctions.Binomial(2 * needed, needed) >= Standings.Alpha) needed++;
        return rivals > 0 && standings.Ranked.Any(contest => contest.Sets.Any(set => set.Count < needed))
            ? $"With fewer than {needed} runs of each of {standings.Labels.Count} algorithms, a test on one problem "
            + "can detect little or nothing, so ≈ does not mean that they are alike."
            : null;
    }

    private static string? Names(Standings standings, Func<Contest, bool> applies)
    {
        var found = standings.Contests.Where(applies).ToList();
        var names = List(found.Select(contest => contest.Problem.Name).Distinct(), 4);
        return found.Count == 0 ? null
            : standings.Contests.Count == 1 ? names
            : $"{found.Count} of {standings.Contests.Count} problems ({names})";
    }
}
