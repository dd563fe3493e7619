using Nadir.Algorithms;
using Nadir.Lab.Reports.Comparison;
using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using Nadir.Suites;
using Nadir.Text;
using static System.FormattableString;

namespace Nadir.Lab.Papers;

/// <summary>The experiments of the UPBO paper.</summary>
internal static class UpboProtocol
{
    private const string Method = "UPBO", Adaptive = "UPBO-adaptive";
    private const int Runs = 50;

    // With fewer, no rank-sum test can pass the level that is adjusted for eleven changes.
    private const int RunsForTests = 6;
    private const double Alpha = 0.05, AckleyCeiling = 22.4;

    // Table 8. Its speed limit is 0.0125 of the half-width.
    private const string Swarm = "inertia-start=0.9,inertia-end=0.7,speed-limit=0.00625";

    private static readonly StudyAlgorithm[] Algorithms =
    [
        new(Method, "upbo"),
        new(Adaptive, "upbo:geometry=adaptive"),
        $"CLPSO=clpso:{Swarm}",
        "ICA=ica:population=60,imperialists=10",
        "CICA=cica:population=60,imperialists=10",
        "GA=ga:mutation=0.01,crossover=0.8,replacement=0.5",
        "SA=sa:start-temperature=1,end-temperature=1e-4,levels=13,growth=2",
        "BA=bat:frequency-min=0.5,frequency-max=0.5",
        $"PSO=pso:variant=plain,{Swarm}",
        $"PSO-W=pso:{Swarm}",
        $"PSO-W-local=pso:variant=ring,{Swarm}",
    ];

    private static readonly PrintedTable Table9 = new("Table 9", "upbo-table9")
    {
        GivesErrors = true,
        Runs = Runs,
        ColumnOf = new() { [Adaptive] = Method },
        Objection = (row, _, figure) => row switch
        {
            7 => "the printed range excludes the optimum",
            14 => "the printed function falls below its stated minimum",
            10 or 12 or 20 when figure.Mean > AckleyCeiling => "the printed error exceeds the function's maximum",
            _ when figure.Mean < 0 || figure.Spread < 0 => "the printed figure is negative",
            _ => null,
        },
    };

    private static readonly string[] Geometries = ["box", "adaptive"];

    // Every hull, metric and update but the defaults, which are the paper's choice.
    private static readonly (string Setting, string Choice)[] Changes =
    [
        .. Others("hull", new Upbo().Hull),
        .. Others("metric", new Upbo().Metric),
        .. Others("update", new Upbo().Update),
    ];

    public static Protocol Create()
    {
        var variants = Geometries.SelectMany(geometry => Changes
            .Select(change => new StudyAlgorithm(
                $"{geometry} {change.Choice}", $"upbo:geometry={geometry},{change.Setting}={change.Choice}"))
            .Prepend(new(geometry, $"upbo:geometry={geometry}")));
        return new(
            Method,
            "The paper that introduces uncertainty-principle based optimization. Our copy has no title page.",
            [
                new("table9", "Twenty functions", Comparison,
                    new Series("table9", Algorithms, [.. Functions()])
                    {
                        Runs = Runs,
                        QuickRuns = 3,
                        QuickProblems = [1, 2, 12, 13, 17, 18, 19, 20],
                    }),
                new("components", "Hulls, metrics and updates", Components,
                    new Series("components", [.. variants], [.. Functions(2, 12, 19)])
                    {
                        Runs = Runs,
                        QuickRuns = 2,
                        QuickProblems = [12, 19],
                    }),
            ]);
    }

    // The caption of Table 9 sets a budget for 3, 10 and 30 dimensions. F4 and F5 are listed with 30 but have only 2.
    private static IEnumerable<StudyProblem> Functions(params int[] numbers) =>
        from problem in Series.Suite("upbo", null, null, numbers)
        let dimension = BenchmarkCatalog.Find(problem.Name).Dimensions.Default
        select problem with { Evaluations = dimension switch { 3 => 30_000, 10 => 180_000, _ => 500_000 } };

    private static IEnumerable<(string, string)> Others<T>(string setting, T usual)
        where T : struct, Enum =>
        Enum.GetValues<T>().Except([usual]).Select(choice => (setting, Names.Hyphenate(choice.ToString())));

    private static void Comparison(Section section)
    {
        var samples = section.Studies[0];
        section.Page.Paragraph(
            "30,000 evaluations in 3 dimensions, 180,000 in 10, and 500,000 otherwise. UPBO is the literal reading, "
            + "whose hulls lie in the whole box. UPBO-adaptive, which is ours, ties them to the population, and "
            + "stands against the same printed column. The paper gives no rotations or shifts, so those are ours. Its "
            + "rivals have the settings of Table 8, and Nadir's defaults where that is silent.");
        section.Page.Warning(
            "We found no program by the authors, and the paper leaves open the population's size and the unit of a "
            + "hull's radius. Some printed errors, such as 1e-30 on Ackley's function, are below what that formula can "
            + "resolve in double precision.");
        section.Compare(samples, Table9);

        var (box, adaptive) = (samples.Without(Adaptive), samples.Without(Method));
        var printed = Scores(box.Problems.Select(problem => Table9.Means(problem, box.Labels)));
        foreach (var lineUp in (Samples[])[box, adaptive])
        {
            var ours = Scores(lineUp.Contests.Select(contest => contest.Sets.Select(set => set.Mean)));
            section.Page.Add(Standings(lineUp, printed, ours));
            section.Page.Folded("The t-tests behind it", () => section.Page.Add(Tests(lineUp)));
            section.ClaimMost(lineUp, "score", printed[0], ours);
        }
    }

    // The paper's score: on each function, a point for every algorithm that is beaten.
    private static int[] Scores(IEnumerable<IEnumerable<double>> meanErrors) => meanErrors
        .Select(row => Ranks.RivalsBeaten(row.Select(error => Math.Max(error, Judge.Floor))))
        .Aggregate((total, row) => [.. total.Zip(row, (a, b) => a + b)]);

    // 1 where the method is significantly better than the rival, and −1 where it is worse.
    private static (int Sign, double P) Test(Contest contest, int rival)
    {
        var p = contest.Sets[0].PairedP(contest.Sets[rival]);
        return (p < Alpha ? contest.Sets[rival].Mean.CompareTo(contest.Sets[0].Mean) : 0, p);
    }

    private static Table Standings(Samples samples, int[] printed, int[] ours)
    {
        var rows = samples.Labels.Select(Cell[] (label, a) =>
        [
            label, Cell.Number(printed[a], printed[a] == printed.Max()), Cell.Number(ours[a], ours[a] == ours.Max()),
            a == 0
                ? Cell.Missing
                : Cell.Number(WinTieLoss.Of(samples.Contests.Select(each => Test(each, a).Sign)).ToString()),
        ]);
        return new(
            $"Scores with {samples.Labels[0]}",
            ["algorithm", "score from Table 9", "our score", $"{samples.Labels[0]} wins / ties / loses"],
            [.. rows])
        {
            Note = "A score counts the algorithms with a greater mean error, over all functions; errors up to 1e-8 "
                + "tie. Wins and losses are by the paired t-test at 0.05, unadjusted.",
        };
    }

    private static Table Tests(Samples samples)
    {
        var rows = samples.Contests.Select(Cell[] (contest) =>
        [
            contest.Problem.Name,
            .. Enumerable.Range(1, samples.Labels.Count - 1).Select(a => Test(contest, a)).Select(test =>
                Cell.Number(Numbers.P(test.P)) with { Mark = test.Sign > 0 ? "−" : test.Sign < 0 ? "+" : "≈" }),
        ]);
        return new($"Paired t-tests against {samples.Labels[0]}", ["problem", .. samples.Labels.Skip(1)], [.. rows])
        {
            KeyColumns = 1,
            Note = $"Figures are p-values. + is better than {samples.Labels[0]} and − is worse.",
        };
    }

    private static void Components(Section section)
    {
        section.Page.Paragraph(
            "The paper settles on the sphere, the mean fitness and the update either-randomly-or-through-best. Here "
            + "one of the three changes at a time, on functions of our choice: the sphere (f2), a rotated Ackley "
            + "(f12) and a shifted, rotated Rastrigin (f19).");
        if (section.Studies[0].Contests[0].Sets[0].Count < RunsForTests)
            section.Conclusions.Add(Invariant($"With fewer than {RunsForTests} runs these tests can show nothing."));
        foreach (var geometry in Geometries)
        {
            var samples = section.Studies[0].Only([geometry, .. Changes.Select(each => $"{geometry} {each.Choice}")]);
            var ranks = samples.MeanRanks;
            var rows = Changes.Prepend((Setting: "none", Choice: "the paper's choice")).Select(Cell[] (change, a) =>
            [
                change.Setting, change.Choice,
                .. samples.Contests.Select(contest => Cell.Number(Numbers.Scientific(contest.Sets[a].Mean)) with
                {
                    Mark = contest.Against(0)[a]?.Mark ?? "",
                    Details = [$"± {Numbers.Scientific(new Summary(contest.Sets[a].Costs).StandardDeviation)}"],
                }),
                Cell.Number(Numbers.Fixed(ranks[a]), ranks[a] == ranks.Min()),
            ]);
            section.Page.Add(new Table(
                $"The {geometry} geometry", ["change", "to", .. samples.Problems, "mean rank"], [.. rows])
            {
                Note = "Mean error and standard deviation. + is better than the paper's choice and − is worse, by "
                    + "the rank-sum test at 0.05, Holm-adjusted over the column.",
            });

            var (gains, ties, losses) = WinTieLoss.Of(
                samples.Contests.SelectMany(contest => contest.Against(0).Skip(1), (_, test) => test!.Sign));
            section.Conclusions.Add(Invariant(
                $"In the {geometry} geometry the changes win / tie / lose {gains} / {ties} / {losses} tests."));
        }
    }
}
