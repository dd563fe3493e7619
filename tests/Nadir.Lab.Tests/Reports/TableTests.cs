using Nadir.Lab.Reports.Comparison;
using Nadir.Lab.Reports.Pages;
using static Nadir.Lab.Tests.Reports.Staged;

namespace Nadir.Lab.Tests.Reports;

public class TableTests
{
    [Fact]
    public void The_results_mark_the_best_and_each_test()
    {
        var standings = new Staged().AddLevels("a", 1, 1, 3).AddLevels("b", 2, 1.005, 2).Rank();

        Assert.EndsWith(
            """
            | Problem | D | a | b |
            | --- | ---: | ---: | ---: |
            | p0 | 2 | **1.05e+00** ± 3.03e-02 | 2.05e+00 ± 3.03e-02 − |
            | p1 | 2 | **1.05e+00** ± 3.03e-02 | 1.05e+00 ± 3.03e-02 ≈ |
            | p2 | 2 | 3.05e+00 ± 3.03e-02 | **2.05e+00** ± 3.03e-02 + |
            | Mean rank |  | **1.33** | 1.67 |
            | + / ≈ / − |  |  | 1 / 1 / 1 |

            """,
            MarkdownTable.Write(StudyTables.Results(standings)));
    }

    [Fact]
    public void The_ranking_matches_figures_worked_by_hand()
    {
        var standings = new Staged()
            .Add("b", Problem(1), 7, 7).Add("b", Problem(2), 1, 1)
            .Add("a", Problem(1), 0, 0).Add("a", Problem(2), 1, 1)
            .Rank();

        // G of b is √(8·2) − 1. An error of 7 reaches 6 of the 51 targets, and one of 1 reaches 11.
        Assert.EndsWith(
            """
            | a | **1.25** | **2** | **1** | **0.414** | **50%** | **61%** |
            | b | 1.75 | 1 | 0 | 3 | 0% | 17% |

            """,
            MarkdownTable.Write(StudyTables.Ranking(standings)));
    }

    [Fact]
    public void Failed_and_infeasible_runs_rank_last_and_stay_in_the_table()
    {
        var standings = new Staged()
            .Add("crashes", Problem(1), 1)
            .Add("crashes", Problem(1), run => run with { Stop = StopReason.Failed, Failure = "Boom." }, 0)
            .Add("cheats", Problem(1), run => run with { Violation = 1 }, 0, 0)
            .Add("honest", Problem(1), 900, 900)
            .Rank();

        Assert.Equal([2, 3, 1], standings.MeanRanks);
        Assert.Contains(
            "| 1.00e+00, 1 of 2 failed ≈ | none, 2 of 2 infeasible ≈ | **9.00e+02** ± 0 |",
            MarkdownTable.Write(StudyTables.Results(standings)));
        Assert.Equal(0, standings.Contests[0].Sets[0].SuccessRate);
        Assert.Contains(
            "1 run failed. 2 runs ended infeasible. Such runs rank last. The first failure: Boom.",
            Caveats.Of(standings));
    }

    [Fact]
    public void A_problem_that_an_algorithm_has_not_run_is_shown_but_not_ranked()
    {
        var standings = new Staged().AddLevels("a", 2, 1).AddLevels("b", 1).Rank();

        Assert.Equal([2, 1], standings.MeanRanks);
        Assert.Contains("not run", MarkdownTable.Write(StudyTables.Results(standings)));
        Assert.Contains(Caveats.Of(standings), caveat => caveat.Contains("holds 30 of 40 runs"));
    }

    [Fact]
    public void Instances_are_pooled_but_generated_ones_stay_apart_from_official_ones()
    {
        var generated = Problem(1) with { Origin = ProblemOrigin.Generated };
        var standings = new Staged()
            .Add("a", Problem(1) with { Origin = ProblemOrigin.Official }, 5)
            .Add("a", generated with { Instance = 1, Optimum = 100 }, 101)
            .Add("a", generated with { Instance = 2, Optimum = -100 }, -97)
            .Rank();

        Assert.Equal(
            [("p1", 5.0), ("p1†", 2.0)],
            standings.Contests.Select(contest => (contest.Name, contest.Sets[0].Mean)));
    }

    [Fact]
    public void The_reference_can_be_chosen()
    {
        var study = new Staged().AddLevels("best", 1, 1).AddLevels("mine", 2, 2);

        Assert.Contains(
            "| best | 2 / 0 / 0 |",
            MarkdownTable.Write(StudyTables.Main(study.Rank(new() { Reference = "mine" })).ElementAt(1)));
        Assert.Contains(
            "'mine'", Assert.Throws<InputException>(() => study.Rank(new() { Reference = "mien" })).Message);
    }

    [Fact]
    public void A_large_table_is_cut_into_parts_that_lose_nothing()
    {
        string[] header = ["key", .. Enumerable.Range(1, 15).Select(j => $"c{j}")];
        var rows = Enumerable.Range(1, 29).Select(i => header.Select(title => (Cell)$"{title}r{i}").ToArray()).ToList();

        var parts = (new Table("T", header, rows) { KeyColumns = 1, Footer = [rows[0]] }).Split(8, 20).ToList();

        Assert.Equal(
            [(9, 15, 0), (9, 14, 1), (8, 15, 0), (8, 14, 1)],
            parts.Select(part => (part.Header.Count, part.Rows.Count, part.Footer.Count)));
        Assert.Equal(
            rows.SelectMany(row => row).ToHashSet(),
            parts.SelectMany(part => part.Rows.SelectMany(row => row)).ToHashSet());
    }

    [Fact]
    public void Greek_letters_become_commands_that_pdfLaTeX_knows() =>
        Assert.Equal(@"($\mu$,$\lambda$)-ES $\Omega$", LatexTable.Escape("(μ,λ)-ES Ω"));

    [Theory]
    [InlineData(@"\input{x}", @"\textbackslash{}input\{x\}", @"\\input{x}")]
    [InlineData("a_b & 5% #1 $x$", @"a\_b \& 5\% \#1 \$x\$", @"a\_b \& 5% #1 \$x\$")]
    [InlineData("[a](b)*|", @"{[}a{]}(b){*}\textbar{}", @"\[a\](b)\*\|")]
    [InlineData(
        "<b>^^5c--\n", @"\textless{}b\textgreater{}\textasciicircum{}\textasciicircum{}5c-{}- ", @"\<b\>^^5c-- ")]
    public void Names_stay_text(string name, string latex, string markdown)
    {
        var table = new Table(name, [name], [[name]]) { Note = name };

        Assert.Equal(3, LatexTable.Write(table with { Note = "" }).Split(latex).Length - 1);
        Assert.Equal(3, MarkdownTable.Write(table with { Note = "" }).Split(markdown).Length - 1);
        Assert.DoesNotContain(name, LatexTable.Write(table) + MarkdownTable.Write(table).Replace(markdown.Trim(), ""));
    }
}
