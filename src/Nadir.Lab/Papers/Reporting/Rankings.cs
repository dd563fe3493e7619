using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Comparison;
using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using static System.FormattableString;

namespace Nadir.Lab.Papers;

/// <summary>Tables that set a paper's method, the first algorithm, against its rivals, all in our own runs.</summary>
internal static class Rankings
{
    /// <summary>Mean ranks, and on how many problems the method beats each rival.</summary>
    public static Table Standings(string caption, Samples samples, IReadOnlyList<double>? printedRanks = null)
    {
        var (ranks, method) = (samples.MeanRanks, samples.Labels[0]);
        var rows = samples.Labels.Select(IReadOnlyList<Cell> (label, a) =>
        [
            label,
            .. printedRanks is null ? (Cell[])[] : [Rank(printedRanks, a)],
            Rank(ranks, a),
            a == 0 ? Cell.Missing : Cell.Number(
                WinTieLoss.Of(samples.Contests.Select(contest => -contest.Against(0)[a]!.Sign)).ToString()),
        ]);
        return new(
            caption,
            ["algorithm", .. printedRanks is null ? (string[])[] : ["printed mean rank"], "our mean rank",
                $"{method} wins / ties / loses"],
            [.. rows])
        {
            Note = "Ranks are of mean errors, with those up to 1e-8 as zero. Wins and losses are by the rank-sum test "
                + "at 0.05 on each problem, Holm-adjusted over the rivals.",
        };
    }

    /// <summary>Every algorithm's errors on every problem, with the rank-sum test against the method.</summary>
    public static Table Errors(string caption, Samples samples)
    {
        var rows = samples.Contests.Select(IReadOnlyList<Cell> (contest) =>
            [contest.Problem.Name, .. samples.Labels.Select((_, a) => ErrorCell(contest, a))]);
        return new(caption, ["problem", .. samples.Labels], [.. rows])
        {
            KeyColumns = 1,
            Note = $"Mean error and standard deviation, the best in bold. + is better than {samples.Labels[0]} and "
                + "− is worse, by the rank-sum test at 0.05; its p-value is Holm-adjusted over the row.",
        };
    }

    /// <summary>Adds the standings, and the errors behind them folded away.</summary>
    public static void Rank(
        this Section section, string caption, Samples samples, IReadOnlyList<double>? printed = null)
    {
        section.Page.Add(Standings(caption, samples, printed));
        section.Page.Folded("The errors and tests behind it", () => section.Page.Add(Errors(caption, samples)));
    }

    /// <summary>Adds Friedman's test, and the diagram of the ranks that differ.</summary>
    public static void TestRanks(this Section section, Samples samples)
    {
        var test = new Friedman(samples.Contests.Select(contest => contest.Ranks));
        var ranks = samples.Labels.Select((label, a) => (label, Style.Of(a), test.MeanRanks[a]));
        var adjusted =
            Significance.Holm(Enumerable.Range(1, samples.Labels.Count - 1).Select(a => test.Compare(0, a).P));
        var rivals = samples.Labels.Skip(1).Zip(adjusted, (label, p) => $"{label} {Numbers.P(p)}");
        section.Page.Add(new Figure(
            "ranks",
            RankDiagram.ToSvg([.. ranks], test.CriticalDifference()),
            "A bar joins ranks that Nemenyi's test cannot tell apart at 0.05. Friedman's test: χ² = "
            + $"{Numbers.Fixed(test.ChiSquare.Statistic, 1)}, p = {Numbers.P(test.ChiSquare.P)}. "
            + $"Holm-adjusted p against {samples.Labels[0]}: {string.Join(", ", rivals)}. "
            + $"The Bonferroni-Dunn critical difference is {Numbers.Fixed(test.CriticalDifferenceFromControl())}."));
    }

    /// <summary>The mean ranks that a table's printed means give.</summary>
    public static double[] Printed(PrintedTable table, Samples samples)
    {
        var rows = samples.Problems.Select(problem => Ranks.Of(table.Means(problem, samples.Labels))).ToList();
        return [.. samples.Labels.Select((_, a) => rows.Average(row => row[a]))];
    }

    /// <summary>Where the method stands: "place 2 of 7 (mean rank 2.50; GA leads with 2.10)".</summary>
    public static string Place(Samples samples)
    {
        var ranks = samples.MeanRanks;
        var (ahead, leader) = (ranks.Count(rank => rank < ranks[0]), Array.IndexOf(ranks, ranks.Min()));
        return Invariant($"place {ahead + 1} of {ranks.Length} (mean rank {ranks[0]:F2}")
            + (ahead == 0 ? ")" : Invariant($"; {samples.Labels[leader]} leads with {ranks[leader]:F2})"));
    }

    private static Cell Rank(IReadOnlyList<double> ranks, int a) =>
        Cell.Number(Numbers.Fixed(ranks[a]), ranks[a] == ranks.Min());

    private static Cell ErrorCell(Contest contest, int a)
    {
        var (set, test) = (contest.Sets[a], contest.Against(0)[a]);
        var details = new List<string>();
        if (set.Valid is { } valid) details.Add($"± {Numbers.Scientific(valid.StandardDeviation)}");
        if (set.Failed + set.Infeasible is > 0 and var bad) details.Add(Invariant($"{bad} of {set.Count} infeasible"));
        if (test is not null) details.Add($"p {Numbers.P(test.P)}");
        var isBest = contest.Ranks[a] == contest.Ranks.Min();
        return Cell.Number(Numbers.Scientific(set.Valid?.Mean ?? double.NaN), isBest) with
        {
            Mark = test?.Mark ?? "",
            Details = details,
        };
    }
}
