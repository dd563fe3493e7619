using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using static Nadir.Lab.Reports.Pages.Numbers;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>The tables that cover a whole study.</summary>
internal static class StudyTables
{
    /// <summary>The tables of a paper: the ranking, the tests over problems, and the result on each.</summary>
    public static IEnumerable<Table> Main(Standings standings)
    {
        if (standings.Ranked.Count > 1) yield return Ranking(standings);
        if (standings.Friedman is { } friedman) yield return Tests(standings, friedman);
        yield return Results(standings);
        if (standings.Contests is [var only]) yield return ContestTables.Spread(standings, only);
    }

    public static Table Ranking(Standings standings)
    {
        var (ranked, known) = (standings.Ranked, standings.WithOptimum);
        var beaten = ranked.Select(contest => Ranks.RivalsBeaten(contest.Ranks)).ToList();
        List<Column> columns =
        [
            new("Mean rank", a => standings.MeanRanks[a], rank => Fixed(rank)),
            new("First on", a => ranked.Count(contest => contest.IsFirst(a)), Whole, Goal.Maximize),
            new("Rivals beaten", a => beaten.Sum(counts => counts[a]), Whole, Goal.Maximize),
        ];
        var note = "Algorithms are ranked on each problem by their mean result; equals share a rank. Rivals beaten is "
            + "summed over the problems.";
        if (known.Count > 0)
        {
            columns.Add(new(
                "G",
                a => Scores.G(known.Select(contest => contest.Sets[a].Mean)),
                g => g is >= 999.5 and < 1e6 ? Whole(g) : Significant(g, 3)));
            columns.Add(new(
                "Success", a => known.Average(contest => contest.Sets[a].SuccessRate), Percent, Goal.Maximize));
            columns.Add(new(
                "Targets", a => known.Average(contest => contest.Sets[a].TargetsReached), Percent, Goal.Maximize));
            note += " G is exp(mean of ln(1 + mean error)) − 1. Success is the share of runs with an error of at most "
                + Significant(standings.Tolerance, 3)
                + (known.Any(contest => contest.HasTarget) ? " or that stopped at their target" : "")
                + ", and Targets the share reached of 51 errors from 100 to 1e-08."
                + (known.Count < ranked.Count
                    ? $" These three cover the {Count(known.Count, "problem")} with a known optimum."
                    : "");
        }

        if (standings.Total(set => set.Failed + set.Infeasible) > 0)
        {
            columns.Add(new("Failed", a => standings.Contests.Sum(contest => contest.Sets[a].Failed), Whole, null));
            columns.Add(new(
                "Infeasible", a => standings.Contests.Sum(contest => contest.Sets[a].Infeasible), Whole, null));
        }

        var caption = $"Ranking over {Count(ranked.Count, "problem")}";
        return Column.Tabulate(caption, standings, standings.Order, columns) with { Note = note };
    }

    public static Table Tests(Standings standings, Friedman friedman)
    {
        var (reference, name) = (standings.Reference, standings.Labels[standings.Reference]);
        var duels = standings.DuelsWith(reference);
        var byRank = duels.Select(duel => friedman.Compare(duel.Rival, reference).P).ToList();
        var (holm, dunn) = (Significance.Holm(byRank), Significance.BonferroniDunn(byRank));
        var signedRank = Significance.Holm(
            duels.Select(duel => Significance.SignedRank(Means(duel.Rival), Means(reference)).P));
        return new(
            $"Tests against {name} over {Count(standings.Ranked.Count, "problem")}",
            ["Algorithm", "+ / ≈ / −", "Win / tie / loss", "Sign p", "Signed-rank p", "Holm p", "Dunn p"],
            [.. duels.Select((duel, i) => new Cell[]
            {
                standings.Labels[duel.Rival], Cell.Number($"{duel.ByTest}"), Cell.Number($"{duel.ByMean}"),
                PCell(duel.SignP), PCell(signedRank[i]), PCell(holm[i]), PCell(dunn[i]),
            })])
        {
            Note = $"Friedman χ² = {Fixed(friedman.ChiSquare.Statistic)} (p: {P(friedman.ChiSquare.P)}); "
                + $"Iman-Davenport F = {Fixed(friedman.ImanDavenport.Statistic)} (p: {P(friedman.ImanDavenport.P)}). "
                + "+ / ≈ / − counts the problems on which the row's runs are significantly better than those of "
                + $"{name}, not different, and worse. Win / tie / loss compares means; the sign test and Wilcoxon's "
                + "signed-rank test judge them, with Holm's correction. The last two columns test the difference in "
                + "mean rank, with Holm's and the Bonferroni-Dunn correction. Bold is significant at 0.05.",
        };

        IEnumerable<double> Means(int a) => standings.Ranked.Select(contest => contest.Sets[a].Mean);
    }

    public static Table Results(Standings standings)
    {
        var (contests, isComparison) = (standings.Contests, standings.Labels.Count > 1);
        var duels = standings.DuelsWith(standings.Reference).ToDictionary(duel => duel.Rival);
        var quantity = contests.All(contest => contest.HasOptimum) ? "error"
            : contests.Any(contest => contest.HasOptimum) ? "result"
            : "value";
        return new(
            $"Mean {quantity} and standard deviation",
            ["Problem", "D", .. standings.Labels],
            [.. contests.Select(contest =>
                Row(Name(contest), Cell.Number(contest.Problem.Dimension), a => Result(standings, contest, a)))])
        {
            KeyColumns = 2,
            Footer = standings.Friedman is null ? [] :
            [
                Row("Mean rank", "", a =>
                    Cell.Number(Fixed(standings.MeanRanks[a]), standings.MeanRanks[a] == standings.MeanRanks.Min())),
                Row("+ / ≈ / −", "", a => Cell.Number(duels.TryGetValue(a, out var duel) ? $"{duel.ByTest}" : "")),
            ],
            Note = string.Join(' ', ResultNotes(standings, isComparison)),
        };

        Cell[] Row(Cell name, Cell dimension, Func<int, Cell> cell) =>
            [name, dimension, .. standings.Labels.Select((_, a) => cell(a))];

        Cell Name(Contest contest) => new(contest.Name)
        {
            Details = contest.Quantity == quantity ? [] : [contest.Quantity],
        };
    }

    public static Cell PCell(double p) => Cell.Number(P(p), p < Standings.Alpha);

    /// <summary>"2 failed" and "3 infeasible", as far as there are such runs.</summary>
    private static IEnumerable<string> BadRuns(RunSet set)
    {
        if (set.Failed > 0) yield return $"{set.Failed} of {set.Count} failed";
        if (set.Infeasible > 0) yield return $"{set.Infeasible} of {set.Count} infeasible";
    }

    private static string Whole(double count) => Fixed(count, 0);

    private static Cell Result(Standings standings, Contest contest, int algorithm)
    {
        var set = contest.Sets[algorithm];
        if (set.Count == 0) return Cell.Number("not run");
        var isBest = contest.Sets.Count > 1 && set.Valid is not null && contest.IsFirst(algorithm);
        var spread = set.Valid is { Count: > 1 } ? new[] { $"± {Scientific(set.Valid.StandardDeviation)}" } : [];
        return Cell.Number(set.Valid is null ? "none" : contest.Format(set.Valid.Mean), isBest) with
        {
            Mark = contest.Against(standings.Reference)[algorithm]?.Mark ?? "",
            Details = [.. spread, .. BadRuns(set)],
        };
    }

    private static IEnumerable<string> ResultNotes(Standings standings, bool isComparison)
    {
        var counts = standings.Contests.SelectMany(contest => contest.Sets)
            .Select(set => set.Count).DefaultIfEmpty().ToList();
        yield return $"{(counts.Min() == counts.Max() ? "" : $"{counts.Min()} to ")}{Count(counts.Max(), "run")} each.";
        if (standings.Tolerance > 0 && standings.Contests.Any(contest => contest.HasOptimum))
            yield return $"Errors up to {Significant(standings.Tolerance, 3)} count as 0.";
        if (standings.Contests.Any(contest => contest.HasTarget))
            yield return "A run that stopped at its target counts as having just reached it.";
        if (isComparison)
        {
            yield return "The best of each row is bold. +, ≈ and − mark runs that are significantly better than those "
                + $"of {standings.Labels[standings.Reference]}, not different, and worse (Wilcoxon rank-sum test at "
                + $"0.05{(standings.Labels.Count > 2 ? ", with Holm's correction in each row" : "")}).";
        }

        if (standings.Total(set => set.Failed + set.Infeasible) > 0)
            yield return "Failed and infeasible runs are left out of a mean, but rank last: "
                + "fewer of them beats a better mean.";
        if (standings.Contests.Any(contest => contest.IsGenerated))
            yield return "† Generated instances, not the official ones.";
    }
}
