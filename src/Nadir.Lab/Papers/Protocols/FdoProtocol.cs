using Nadir.Lab.Reports.Pages;
using Nadir.Suites;

namespace Nadir.Lab.Papers;

/// <summary>The experiments of the FDO paper.</summary>
internal static class FdoProtocol
{
    private const string Method = "FDO", Revision = "FDO-2020";

    // A rival evaluates each of its 30 agents once an iteration; a scout makes up to three trials.
    private const long RivalRun = 30 * (1 + 500), ScoutRun = 30 * (1 + 3 * 500), ApplicationRun = 30 * (1 + 3 * 200);

    private static readonly StudyAlgorithm[] Own = [new(Method, "fdo:preset=authors2019"), new(Revision, "fdo")];

    private static readonly StudyAlgorithm[] Table2Rivals =
        ["DA=dragonfly", "PSO=pso:population=30", "GA=ga:population=30"];

    private static readonly StudyAlgorithm[] Table3Rivals = ["DA=dragonfly", "WOA=woa", "SSA=salp"];

    private static readonly PrintedTable Table2 = new("Table 2", "fdo-table2")
    {
        ColumnOf = new() { [Revision] = Method },
        Objection = (row, column, _) => (row, column) switch
        {
            (6 or 13, _) => "the printed shift puts the optimum outside the box",
            (8, _) => "the printed formula is not Schwefel's",
            (3 or 4 or 11 or 12, Method) => "the authors' program computes another function",
            (7, Method) => "the authors' program reports a fresh draw of the noise",
            ( > 13, Method) => "the authors' program computes other functions than the composite ones",
            ( > 13, _) => "we run a generated instance",
            _ => null,
        },
    };

    private static readonly PrintedTable Table3 = new("Table 3", "fdo-table3")
    {
        ColumnOf = Table2.ColumnOf,
        Objection = (_, _, _) => "the paper's functions are not the official ones",
    };

    // The solutions that the paper prints. The sign of the FM solution's fifth number is restored.
    private static readonly (string Problem, double[] Point, string? Objection)[] Solutions =
    [
        ("design/antenna", [0.713, 1.595, 0.433, 0.130], "the paper does not define its sidelobe region"),
        ("design/fm", [0.974, -0.241, -4.316, -0.0193, -0.5701, 4.937], null),
    ];

    public static Protocol Create() => new(
        Method,
        "Abdullah and Rashid, “Fitness Dependent Optimizer: Inspired by the Bee Swarming Reproductive Process”, "
        + "IEEE Access, 2019.",
        [
            new("classic", "TF1 to TF13", Classic,
            [
                .. BothWays("classic", "fdo", 10, Table2Rivals, []),
                new("tf2", [new(Method, "fdo:preset=authors2019,iterations=500,weight-factor=1")],
                    Series.Suite("fdo", 10, ScoutRun, 2)),
            ]),
            new("composite", "TF14 to TF19", Composite, BothWays("composite", "composite", 10, Table2Rivals, [1, 3])),
            new("cec2019", "CEC 2019", Cec2019,
                BothWays("cec2019", "cec2019", null, Table3Rivals, [2, 4, 5, 8, 9, 10])),
            new("applications", "Antenna and FM synthesis", Applications,
                new Series(
                    "applications",
                    ForIterations(200),
                    [.. Solutions.SelectMany(solution => Series.Suite(solution.Problem, null, ApplicationRun))])),
            new("plots", "How the scouts move", FdoPlots.Report),
        ]);

    private static StudyAlgorithm[] ForIterations(int count) =>
        [new(Method, $"fdo:preset=authors2019,iterations={count}"), new(Revision, $"fdo:iterations={count}")];

    // Everyone at the rivals' evaluations, and then FDO alone at their iterations.
    private static Series[] BothWays(
        string store, string suite, int? dimension, StudyAlgorithm[] rivals, int[] quick) =>
    [
        new(store, [.. Own, .. rivals], Series.Suite(suite, dimension, RivalRun)) { QuickProblems = quick },
        new($"{store}-iterations", ForIterations(500), Series.Suite(suite, dimension, ScoutRun))
        {
            QuickProblems = quick,
        },
    ];

    private static void Classic(Section section)
    {
        section.Page.Paragraph(
            "The shifted classic functions in 10 dimensions, with 30 agents for 500 iterations. FDO is the authors' "
            + "program of 2019, with a weight factor of 1 on TF2 at equal iterations; FDO-2020 is their revision, and "
            + "stands against the same printed column. We use the functions' standard definitions and keep points "
            + "inside the box. The paper quotes its rivals' figures from Mirjalili's dragonfly paper. Ours are run "
            + "here, with their default settings.");
        Compare(section, Table2, section.Studies[1].With(section.Studies[2]));
    }

    private static void Composite(Section section)
    {
        section.Page.Paragraph(
            "The composite functions CF1 to CF6 in 10 dimensions, on a generated instance. The authors' program "
            + "computes simpler functions under these names, so the paper's rows set FDO and its rivals on different "
            + "problems.");
        Compare(section, Table2, section.Studies[1]);
    }

    private static void Cec2019(Section section)
    {
        section.Page.Paragraph(
            "The official functions, with 30 agents for 500 iterations. The paper used a rewritten suite, whose values "
            + "and minima differ from the official ones.");
        Compare(section, Table3, section.Studies[1]);
    }

    private static void Compare(Section section, PrintedTable printed, Samples scouts)
    {
        var (evaluations, iterations) = (section.Studies[0], section.Studies[0].With(scouts));
        section.Compare(iterations, printed);
        var ranks = Rankings.Printed(printed, iterations.Without(Revision));
        section.Rank("Standings at equal iterations, as in the paper", iterations.Without(Revision), ranks);
        section.Rank("Standings at equal evaluations", evaluations.Without(Revision));
        section.Rank("The revision's standings at equal evaluations", evaluations.Without(Method));

        var used = scouts.Problems.SelectMany(problem => scouts[problem, Method]).Average(run => run.Evaluations);
        section.Conclusions.AddRange(
            $"At equal iterations FDO takes {Rankings.Place(iterations.Without(Revision))}, with "
            + $"{Numbers.Fixed(used / RivalRun, 1)} times its rivals' evaluations. "
            + $"The printed means rank it at {Numbers.Fixed(ranks[0])}.",
            $"At equal evaluations it takes {Rankings.Place(evaluations.Without(Revision))}, and {Revision} "
            + $"{Rankings.Place(evaluations.Without(Method))}.");
    }

    private static void Applications(Section section)
    {
        var (samples, rows) = (section.Studies[0], new List<Cell[]>());
        section.Page.Paragraph(
            "30 scouts for 200 iterations. The paper prints one solution of each problem, which we evaluate here. We "
            + "take the fifth number of its FM solution as negative: with the printed sign its error is 183.");
        foreach (var (name, point, objection) in Solutions)
        {
            var instance = BenchmarkCatalog.Find(name).Create();
            var printed = new PrintedFigure(instance.Problem.Evaluate(point), double.NaN, 0);
            foreach (var label in samples.Labels)
            {
                var ours = samples.Values(name, label);
                var (verdict, reason) = objection is null
                    ? Judge.Single(printed.Mean, ours)
                    : (Verdict.NotComparable, objection);
                section.Record(PrintedComparison.FindingOf(name, label, printed, ours, (verdict, reason)));
                double[] figures = [printed.Mean, instance.OptimalValue, ours.Best, ours.Median, ours.Worst];
                rows.Add([name, label, .. figures.Select(PrintedComparison.Figure), Judge.Word(verdict), reason]);
                if (label != Method) continue;
                section.Conclusions.Add(
                    $"{name}: the printed solution gives {Numbers.Significant(printed.Mean, 3)} and our median is "
                    + $"{Numbers.Significant(ours.Median, 3)}: {Judge.Word(verdict)} ({reason}).");
            }
        }

        section.Page.Add(new Table(
            "Applications",
            ["problem", "algorithm", "printed", "best known", "our best", "median", "worst", "verdict", "reason"],
            rows)
        {
            Note = "The antenna's sidelobe level is in dB; the FM figure is a sum of squared errors.",
        });
    }
}
