using Nadir.Lab.Statistics;
using static Nadir.Lab.Reports.Pages.Numbers;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>Who is ahead and whether significantly, in plain words, and then the tests that say so.</summary>
internal sealed record Conclusion(string Headline, string Evidence)
{
    // With fewer problems than this, even winning them all is not significant in a sign test.
    private const int FewestProblems = 6;

    public static Conclusion Of(Standings standings)
    {
        if (standings.Runs == 0) return new("The study has no finished run yet.", "");
        if (standings.Labels.Count == 1)
            return new($"Only {standings.Labels[0]} was run, so there is nothing to compare.", "");
        if (standings.Ranked.Count == 0)
            return new("No problem has been run by every algorithm yet, so none can be called ahead.", "");
        if (standings.Ranked.All(contest => contest.Sets.All(set => set.Valid is null)))
            return new("No run found a feasible point, so no algorithm is ahead.", "");

        return standings.Ranked.Count switch
        {
            1 => OnOneProblem(standings),
            < FewestProblems => OnFewProblems(standings),
            _ => OnManyProblems(standings),
        };
    }

    private static Conclusion OnOneProblem(Standings standings)
    {
        var (contest, duels) = (standings.Ranked[0], standings.DuelsWith(standings.Leader));
        var verdicts = contest.Against(standings.Leader);
        var tests = duels.Select(duel => $"{standings.Labels[duel.Rival]} ({PIs(verdicts[duel.Rival]!.P)})");
        var mean = contest.Sets[standings.Leader].Valid!.Mean;
        return new(
            Opening(standings) + Outcome(standings, duels, duel => duel.ByTest.Losses > 0) + Upsets(standings, duels),
            $"On {contest.Title}, the mean {contest.Quantity} of {standings.Labels[standings.Leader]} is "
            + $"{contest.Format(mean)}. Its runs were compared by the Wilcoxon rank-sum test{Holm(duels)} with "
            + $"those of {List(tests)}. One problem says little about others.");
    }

    private static Conclusion OnFewProblems(Standings standings)
    {
        var duels = standings.DuelsWith(standings.Leader);
        var records = duels.Select(duel =>
            $"{standings.Labels[duel.Rival]} on {duel.ByTest.Losses} (worse on {duel.ByTest.Wins})");
        var finding = duels.All(duel => duel.ByTest.Ties == standings.Ranked.Count)
            ? "its runs differ significantly from no rival's"
            : $"it is significantly better than {List(records)}";
        return new(
            Opening(standings)
            + $" {standings.Ranked.Count} problems are too few to call a lead significant in general.",
            MeanRank(standings) + $" Problem by problem, by the Wilcoxon rank-sum test{Holm(duels)}, {finding}.");
    }

    private static Conclusion OnManyProblems(Standings standings)
    {
        var (duels, overall) = (standings.DuelsWith(standings.Leader), standings.Friedman!.ImanDavenport.P);
        var (differ, next) = (overall < Standings.Alpha, duels[0]);

        // With many rivals and few problems the corrected sign test is weak, and the mean ranks may show more.
        var byRank = Significance.Holm(
            duels.Select(duel => standings.Friedman.Compare(duel.Rival, standings.Leader).P));
        var further = duels
            .Where((duel, i) => differ && duels.Count > 1 && byRank[i] < Standings.Alpha && !IsBeaten(duel))
            .Select(duel => standings.Labels[duel.Rival])
            .ToList();
        return new(
            Opening(standings) + Outcome(standings, duels, IsBeaten) + LostDuels(standings, duels),
            MeanRank(standings)
            + $" The Friedman test finds {(differ ? "a" : "no")} difference between the algorithms (Iman-Davenport "
            + $"{PIs(overall)}). Against {standings.Labels[next.Rival]} it wins on "
            + $"{Count(next.ByMean.Losses, "problem")}, ties on {next.ByMean.Ties} and loses on {next.ByMean.Wins} "
            + $"(sign test{Holm(duels)}, {PIs(next.SignP)})."
            + (further.Count == 0
                ? ""
                : $" The test of mean ranks, unlike the sign test, sets it apart from {List(further)}."));

        bool IsBeaten(Duel duel) => differ && duel.SignP < Standings.Alpha && duel.ByMean.Losses > duel.ByMean.Wins;
    }

    private static string Opening(Standings standings)
    {
        var leaders = standings.Order
            .Where(a => standings.MeanRanks[a] == standings.MeanRanks[standings.Leader])
            .ToList();
        return leaders.Count == 1
            ? $"{standings.Labels[standings.Leader]} is ahead."
            : $"{List(leaders.Select(a => standings.Labels[a]))} share first place.";
    }

    private static string Outcome(Standings standings, IReadOnlyList<Duel> duels, Func<Duel, bool> isBeaten)
    {
        var rivals = duels.ToLookup(isBeaten, duel => standings.Labels[duel.Rival]);
        var (beaten, close) = (rivals[true].ToList(), rivals[false].ToList());
        var isAlone = standings.MeanRanks[duels[0].Rival] > standings.MeanRanks[standings.Leader];
        var leader = isAlone ? "It" : standings.Labels[standings.Leader];
        if (beaten.Count == 0) return isAlone ? $" Its lead over {close[0]} is not statistically significant." : "";
        var names = beaten.Count <= 4 ? List(beaten)
            : close.Count == 0 ? $"all {beaten.Count} others"
            : $"{beaten.Count} others";
        return $" {leader} is significantly better than {names}"
            + $"{(close.Count == 0 ? "" : $", but not than {List(close, 5)}")}.";
    }

    // A few very bad runs can spoil the mean of an algorithm whose other runs are the best.
    private static string Upsets(Standings standings, IReadOnlyList<Duel> duels) =>
        duels.Where(duel => duel.ByTest.Wins > 0).Select(duel => standings.Labels[duel.Rival]).ToList()
            is [_, ..] better
            ? $" The typical run of {List(better)} is significantly better, despite a worse mean."
            : "";

    // The best mean rank can go to a steady algorithm that loses to an uneven one on most problems.
    private static string LostDuels(Standings standings, IReadOnlyList<Duel> duels)
    {
        var winners = duels.Where(duel => duel.ByMean.Wins > duel.ByMean.Losses)
            .Select(duel => standings.Labels[duel.Rival])
            .ToList();
        return winners.Count == 0
            ? ""
            : $" Head to head, {standings.Labels[standings.Leader]} loses more often than it wins against "
            + $"{List(winners, 4)}.";
    }

    private static string MeanRank(Standings standings) =>
        $"Over {Count(standings.Ranked.Count, "problem")}, {standings.Labels[standings.Leader]} has a mean rank of "
        + $"{Fixed(standings.MeanRanks[standings.Leader])} and {standings.Labels[standings.Order[1]]} of "
        + $"{Fixed(standings.MeanRanks[standings.Order[1]])}.";

    private static string Holm(IReadOnlyList<Duel> duels) => duels.Count > 1 ? " with Holm's correction" : "";

    private static string PIs(double p) => p < 0.001 ? "p < 0.001" : $"p = {P(p)}";
}
