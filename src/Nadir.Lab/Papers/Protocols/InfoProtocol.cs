using Nadir.Lab.Reports.Pages;

namespace Nadir.Lab.Papers;

/// <summary>The experiments of the INFO paper.</summary>
internal static class InfoProtocol
{
    private const string Method = "INFO", Variant = "INFO-0.25";

    // A population of 30, evaluated at the start and in each of 500 or 1000 generations.
    private const long ShortRun = 30 * 501, LongRun = 30 * 1001;

    private static readonly StudyAlgorithm[] Own = [new(Method, "info"), new(Variant, "info:local-search-rate=0.25")];

    private static readonly StudyAlgorithm[] All =
    [
        .. Own,
        "GWO=gwo",
        "GSA=gsa:population=30",
        "SCA=sca",
        "PSO=pso:population=30,cognitive=1.5,social=1.5,inertia-start=0.7,inertia-end=0.3",
        "BA=bat:population=30,loudness=0.5",
        "GA=ga:population=30,crossover=0.8,mutation=0.05",
    ];

    private static readonly string[] Designs = ["spring", "truss", "welded-beam", "reservoir-4", "reservoir-10"];

    private static readonly PrintedTable Table5 = new("Table 5", "info-table5")
    {
        ColumnOf = new()
        {
            [Variant] = Method,
            ["PSO"] = "GSA",
            ["GA"] = "SCA",
            ["GSA"] = "PSO",
            ["SCA"] = "BA",
            ["BA"] = "GA",
        },
        Objection = (row, _, _) => row > 13 ? "the paper's composite functions are not the published ones" : null,
    };

    private static readonly PrintedTable Table9 =
        new("Table 9", "info-table9") { ColumnOf = new() { [Variant] = Method } };

    private static readonly PrintedTable Table10 = new("Table 10", "info-table10");
    private static readonly PrintedTable Table14 = new("Table 14", "info-table14") { ColumnOf = Table9.ColumnOf };

    public static Protocol Create()
    {
        var classic = new Series("classic", All, Series.Suite("classic", 30, ShortRun))
        {
            QuickProblems = [1, 3, 5, 8, 9, 10],
        };
        var moved = classic with
        {
            Store = "moved",
            Problems = [.. classic.Problems.Select(problem => problem with { Instances = [1] })],
        };
        var designs = Designs.SelectMany(name => Series.Suite($"design/{name}", null, ShortRun));
        return new(
            Method,
            "Ahmadianfar, Heidari, Noshadian, Chen and Gandomi, “INFO: An Efficient Optimization Algorithm based on "
            + "Weighted Mean of Vectors”, Expert Systems with Applications, 2022.",
            [
                new("classic", "Classic functions", Classic, classic),
                new("moved", "Classic functions, moved", Moved, moved, classic),
                new("composite", "Composite functions", Composite,
                    new Series("composite", All, Series.Suite("composite", 30, ShortRun))
                    {
                        QuickRuns = 3,
                        QuickProblems = [1, 3],
                    }),
                new("cec2017", "CEC 2017, 10-D", Cec2017,
                    new Series("cec2017", All, Series.Suite("cec2017", 10, LongRun))
                    {
                        QuickProblems = [1, 4, 5, 7, 9, 11, 15, 20, 23, 29],
                    }),
                new("cec2017-30d", "CEC 2017, 30-D", Cec2017Large,
                    new Series("cec2017-30d", Own, Series.Suite("cec2017", 30, ShortRun, 1, 3, 4, 5, 6))),
                new("design", "Design problems", Design, new Series("design", All, [.. designs]) { QuickRuns = 2 }),
            ]);
    }

    private static void Classic(Section section)
    {
        var samples = section.Studies[0];
        section.Page.Paragraph(
            "f1 to f13 in 30 dimensions, with a population of 30 for 500 generations. INFO follows the authors' "
            + "released program. INFO-0.25 makes a quarter of its trials by local search, and not half; we found that "
            + "setting by trying several, and it stands against the same printed column.");
        section.Page.Warning(
            "The rivals' columns of Table 5 appear to be mislabelled. As printed, they give the ranks of the paper's "
            + "Table 6 in 1 row of 19; read as PSO, GA, GSA, SCA and BA in place of GSA, SCA, PSO, BA and GA, they "
            + "give them in 18. We read them the second way.");
        section.Compare(samples, Table5);

        var rivals = samples.Without(Variant);
        var printed = Rankings.Printed(Table5, rivals);
        section.Rank("Standings on the classic functions", rivals, printed);
        section.ClaimBestRank(rivals, printed[0]);
    }

    private static void Moved(Section section)
    {
        var (moved, centred) = (section.Studies[0].Without(Variant), section.Studies[1].Without(Variant));
        section.Page.Paragraph(
            "This experiment is ours. All classic functions but f8 have their optimum at or near the centre of the "
            + "box. Here it is moved, and nothing else changes.");
        var rows = moved.Problems.Select(Cell[] (problem) =>
        [
            problem,
            .. moved.Labels.Select(label => Cell.Number(Numbers.Scientific(moved.Errors(problem, label).Median)) with
            {
                Details = [Numbers.Scientific(centred.Errors(problem, label).Median)],
            }),
        ]);
        section.Page.Add(new Table("Median errors", ["problem", .. moved.Labels], [.. rows])
        {
            Note = "With the optimum moved, and below that with the optimum where the paper has it.",
        });
        section.Rank("Standings with the optimum moved", moved);
        section.Conclusions.Add($"With the optimum moved, INFO takes {Rankings.Place(moved)}.");
        section.Conclusions.Add($"Its median error on the sphere goes from {Sphere(centred)} to {Sphere(moved)}.");

        static string Sphere(Samples samples) => Numbers.Scientific(samples.Errors("classic/f1", Method).Median);
    }

    private static void Composite(Section section)
    {
        var samples = section.Studies[0];
        section.Page.Paragraph(
            "The paper's f14 to f19 differ from the published composite functions CF1 to CF6, and their data were not "
            + "released. We run the published definitions in 30 dimensions, on a generated instance.");
        section.Compare(samples, Table5);
        section.Rank("Standings on the composite functions", samples.Without(Variant));
        section.Conclusions.Add($"On the published functions INFO takes {Rankings.Place(samples.Without(Variant))}.");
    }

    private static void Cec2017(Section section)
    {
        var samples = section.Studies[0];
        section.Page.Paragraph(
            "The official functions in 10 dimensions, with a population of 30 for 1000 generations. The paper prints "
            + "three digits of values that start at 100 to 3000, so its rounding is as much as 5.");
        section.Compare(samples, Table9);

        var rivals = samples.Without(Variant);
        var printed = Rankings.Printed(Table10, rivals);
        section.Rank("Standings against Table 10", rivals, printed);
        section.Page.Folded("The ranks on each function", () => section.Page.Add(RanksByFunction(rivals)));
        section.TestRanks(rivals);
        section.ClaimBestRank(rivals, printed[0]);
    }

    private static Table RanksByFunction(Samples samples)
    {
        var rows = samples.Contests.Select(Cell[] (contest) =>
        [
            contest.Problem.Name,
            .. contest.Ranks.Zip(
                Table10.Means(contest.Problem.Name, samples.Labels),
                (ours, printed) => Cell.Number($"{Numbers.Significant(ours, 2)} ({Numbers.Significant(printed, 2)})")),
        ]);
        return new("Ranks", ["problem", .. samples.Labels], [.. rows]) { Note = "Ours, and in brackets Table 10's." };
    }

    private static void Cec2017Large(Section section)
    {
        var samples = section.Studies[0];
        section.Page.Paragraph(
            "A population of 30 for 500 generations. The paper names no dimension for Table 14; its figures fit 30. "
            + "Our copy of the table ends at f6, whose standard deviations it lacks, so ours stand in for them.");
        section.Compare(samples, Table14);

        var rows = Table14.Columns.Select(column => Row(column, problem => Table14.Find(problem, column)!.Mean));
        var ours = samples.Labels
            .Select(label => Row($"{label}, ours", problem => samples.Values(problem, label).Mean));
        section.Page.Add(new Table("Table 14's means", ["algorithm", .. samples.Problems], [.. rows])
        {
            Note = "The rivals are shown as printed, and were not run.",
            Footer = [.. ours],
        });

        Cell[] Row(string name, Func<string, double> mean) =>
            [name, .. samples.Problems.Select(mean).Select(PrintedComparison.Figure)];
    }

    private static void Design(Section section)
    {
        var samples = section.Studies[0];
        section.Page.Paragraph(
            "These five problems are our choice, and reproduce nothing: our copy of the paper ends before its own five "
            + "cases. Errors are from the best known values, after 500 generations. A feasible point always beats an "
            + "infeasible one.");
        section.Page.Add(Rankings.Errors("Design problems", samples));
        section.Conclusions.Add($"On problems of our choice INFO takes {Rankings.Place(samples.Without(Variant))}.");
    }
}
