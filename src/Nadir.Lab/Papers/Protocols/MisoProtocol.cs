using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Papers;

/// <summary>The experiments of the MISO paper.</summary>
internal static class MisoProtocol
{
    public const int Dimension = 30;

    private static readonly PrintedTable Table13 = new("Table XIII", "miso-table13")
    {
        GivesErrors = true,
        Objection = (row, column, _) =>
            (row, column) is (6, "SSO") ? "the printed mean exceeds the printed maximum" : null,
    };

    private static readonly (string Family, int Wins)[] PrintedWins =
        [("MISO", 14), ("DE", 3), ("ABC", 10), ("SSO", 1), ("PSO", 0)];

    private static readonly (string Name, Func<Summary, double> Of)[] Statistics =
    [
        ("mean", errors => errors.Mean),
        ("least", errors => errors.Best),
        ("greatest", errors => errors.Worst),
        ("sd", errors => errors.StandardDeviation),
    ];

    /// <summary>Every population is 10·D, but for the colony of 40 bees, which has 20 food sources.</summary>
    public static IReadOnlyList<StudyAlgorithm> Algorithms { get; } =
    [
        "MISO=miso:reference=optimum",
        .. Evolutions("0.5", "0.3"),
        .. Evolutions("0.9", "0.1"),
        .. Evolutions("0.9", "0.9"),
        "ABC=abc:population=20",
        "SSO=sso",
        "PSO=pso:population=10*D,bounds=periodic",
    ];

    public static Protocol Create() => new(
        "MISO",
        "Chang and He, “Macroscopic Indeterminacy Swarm Optimization (MISO) algorithm for real-parameter search”.",
        [
            new("cec2013", "CEC 2013 at a fixed budget", FixedBudget,
                new Series("cec2013", Algorithms, Series.Suite("cec2013", Dimension, 300_000))
                {
                    QuickRuns = 2,
                    QuickProblems = [4, 6, 10, 14],
                }),
            new("complexity", "Complexity", MisoTiming.Complexities),
            new("wall-clock", "Against the clock", MisoTiming.WallClock,
                new Series("wall-clock", Algorithms, Series.Suite("cec2013", Dimension, null))
                {
                    PrintedTime = TimeSpan.FromSeconds(98),
                    UsualRuns = 3,
                    QuickRuns = 2,
                    QuickProblems = [4, 14],
                }),
        ]);

    /// <summary>The paper counts its six differential evolutions as one.</summary>
    public static string FamilyOf(string label) => label.Split('/')[0];

    private static IEnumerable<StudyAlgorithm> Evolutions(string weight, string crossover) =>
        from start in (string[])["best", "rand"]
        select new StudyAlgorithm(
            $"DE/{start}/1 ({weight}, {crossover})",
            $"de:mutation={start}1,weight={weight},crossover={crossover},recombination=exponential,bounds=periodic");

    private static void FixedBudget(Section section)
    {
        var samples = section.Studies[0];
        section.Page.Paragraph(
            "The official functions in 30 dimensions, with 300,000 evaluations. Table XIII shows only the 14 functions "
            + "that MISO wins. The numbers after DE are F and CR. The paper describes binomial crossover, but its DE "
            + "figures fit the exponential kind, which we use. Bounds are periodic, except that ABC clamps as in "
            + "Karaboga's program.");
        section.Compare(samples, Table13);

        var wins = Statistics.Select(statistic => Wins(samples, statistic.Of)).ToList();
        var rows = PrintedWins.Select(Cell[] (printed, f) =>
        [
            printed.Family, Cell.Number(printed.Wins),
            .. wins.Select(counts => Cell.Number(counts[f], counts[f] == counts.Max())),
        ]);
        section.Page.Add(new Table(
            $"Wins on {Numbers.Count(samples.Problems.Count, "function")}",
            ["algorithm", "printed, by mean (of 28)", .. Statistics.Select(statistic => $"ours, by {statistic.Name}")],
            [.. rows])
        {
            Note = "The six DEs count as one. Errors up to 1e-8 count as zero, and all who tie for the least win.",
        });
        section.ClaimMost(samples, "wins on the mean", PrintedWins[0].Wins, wins[0]);
        section.Rank("Standings on all functions", samples);
        section.Conclusions.Add($"By mean rank MISO takes {Rankings.Place(samples)}.");
    }

    private static int[] Wins(Samples samples, Func<Summary, double> statistic)
    {
        var winners = samples.Contests.SelectMany(contest =>
        {
            var figures = contest.Sets.Select(set => statistic(new(set.Costs))).ToList();
            return samples.Labels.Where((_, a) => figures[a] == figures.Min()).Select(FamilyOf).Distinct();
        }).ToList();
        return [.. PrintedWins.Select(printed => winners.Count(family => family == printed.Family))];
    }
}
