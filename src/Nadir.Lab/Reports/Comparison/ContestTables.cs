using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using static Nadir.Lab.Reports.Pages.Numbers;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>The tables of one problem, with the best algorithm first.</summary>
internal static class ContestTables
{
    public static Table Brief(Standings standings, Contest contest) => Column.Tabulate(
        contest.Title, standings, Order(contest), [.. Figures(contest), .. BadRuns(contest)]);

    public static Table Spread(Standings standings, Contest contest) => Brief(standings, contest) with
    {
        Caption = $"The final {contest.Quantity} on {contest.Title}",
        Note = BadRuns(contest).Any() ? "The figures are those of the runs that ended feasible." : "",
    };

    public static Table Tests(Standings standings, Contest contest)
    {
        var (reference, verdicts) = (standings.Reference, contest.Against(standings.Reference));
        var name = standings.Labels[reference];
        return new(
            $"Tests against {name}",
            ["Algorithm", "Runs", "Seconds a run", "95% interval of the mean", "Rank-sum p", "A12", "Paired t p"],
            [.. Order(contest).Select(Row)])
        {
            Note = "The interval is a percentile bootstrap. The rank-sum test has Holm's correction; the t-test, "
                + "which pairs runs by seed, has none. "
                + $"A12 is the chance that a run of the row beats one of {name}.",
        };

        Cell[] Row(int a)
        {
            var set = contest.Sets[a];
            Cell[] tests = verdicts[a] is { } verdict
                ? [StudyTables.PCell(verdict.P), Cell.Number(Fixed(verdict.A12)),
                    StudyTables.PCell(set.PairedP(contest.Sets[reference]))]
                : [Cell.Missing, Cell.Missing, Cell.Missing];
            return [standings.Labels[a], Cell.Number(set.Count),
                Cell.Number(Significant(set.Seconds / set.Count, 3)), Interval(set), .. tests];
        }

        Cell Interval(RunSet set)
        {
            if (set.Valid is not { Count: > 1 } valid) return Cell.Missing;
            var (lower, upper) = valid.BootstrapInterval();
            if (contest.Shown(lower) > contest.Shown(upper)) (lower, upper) = (upper, lower);
            return Cell.Number($"{contest.Format(lower)} to {contest.Format(upper)}");
        }
    }

    public static Table RunningTimes(Standings standings, Contest contest, IReadOnlyList<History> histories) =>
        Column.Tabulate("Expected running time to each error", standings, Order(contest),
        [
            .. History.Milestones.Select((error, m) => new Column(
                Significant(error, 1), a => histories[a].RunningTimes[m], time => Fixed(time, 0))),
        ]) with
        {
            Note = "The evaluations of all runs, up to the error or to their end, divided by the number that "
                + "reached it.",
        };

    private static List<int> Order(Contest contest) =>
        [.. Enumerable.Range(0, contest.Sets.Count).OrderBy(a => contest.Ranks[a])];

    private static IEnumerable<Column> Figures(Contest contest)
    {
        yield return new("Mean", Of(valid => valid.Mean), contest.Format);
        yield return new("SD", Of(valid => valid.StandardDeviation), Scientific, null);
        yield return new("Best", Of(valid => valid.Best), contest.Format);
        yield return new("Median", Of(valid => valid.Median), contest.Format);
        yield return new("Worst", Of(valid => valid.Worst), contest.Format);
        if (contest.HasOptimum) yield return new("Success", a => contest.Sets[a].SuccessRate, Percent, Goal.Maximize);
        if (contest.HasTarget)
            yield return new("Evaluations to target", a => contest.Sets[a].EvaluationsToTarget, time => Fixed(time, 0));

        Func<int, double> Of(Func<Summary, double> figure) =>
            a => contest.Sets[a].Valid is { } valid ? figure(valid) : double.NaN;
    }

    private static IEnumerable<Column> BadRuns(Contest contest)
    {
        if (contest.Sets.Any(set => set.Failed > 0))
            yield return new("Failed", a => contest.Sets[a].Failed, count => Fixed(count, 0), null);
        if (contest.Sets.Any(set => set.Infeasible > 0))
            yield return new("Infeasible", a => contest.Sets[a].Infeasible, count => Fixed(count, 0), null);
    }
}
