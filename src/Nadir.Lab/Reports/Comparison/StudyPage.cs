using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Pages;
using static System.FormattableString;
using static Nadir.Lab.Reports.Pages.Numbers;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>Lays out a study's report: the conclusion, the evidence, each problem, and how to run it again.</summary>
internal static class StudyPage
{
    public static Page Build(StudyResults results, Standings standings, CancellationToken cancellation)
    {
        var budgets = List(results.Problems.Select(Budget).Distinct(), 4, "or");
        var page = new Page(
            $"Study {Path.GetFileNameWithoutExtension(results.Path)}",
            $"{Count(standings.Labels.Count, "algorithm")}, {Count(standings.Contests.Count, "problem")}, "
            + $"{Count(standings.Runs, "run")}. Each run had {budgets}.");
        var conclusion = Conclusion.Of(standings);
        page.Lead(conclusion.Headline);
        page.Paragraph(conclusion.Evidence);
        foreach (var caveat in Caveats.Of(standings)) page.Warning(caveat);

        if (standings.Runs > 0)
        {
            page.Heading("Results");
            foreach (var table in StudyTables.Main(standings)) page.Add(table);
            AddPlots(page, results, standings, cancellation);
        }

        AddRecipe(page, results);
        return page;
    }

    private static void AddPlots(Page page, StudyResults results, Standings standings, CancellationToken cancellation)
    {
        // The plot of targets comes first on the page, but needs every problem's traces, which are read only once.
        var (problems, targets) = (new Page("", ""), new TargetsPlot(standings));
        foreach (var contest in standings.Contests.Where(contest => contest.Sets.Any(set => set.Count > 0)))
        {
            cancellation.ThrowIfCancellationRequested();
            var plots = new ContestPlots(results, standings, contest);
            targets.Add(contest, plots.Histories);
            AddContest(problems, standings, contest, plots);
        }

        if (standings.Friedman is { } friedman)
        {
            page.Heading("Critical difference");
            var ranks = standings.Labels.Select((label, a) => (label, Style.Of(a), standings.MeanRanks[a]));
            page.Add(new Figure(
                "critical difference",
                RankDiagram.ToSvg([.. ranks], friedman.CriticalDifference(Standings.Alpha)),
                "Mean ranks, best on the left. A bar joins algorithms that are closer than Nemenyi's critical "
                + "difference (CD) at 0.05. That test sees only mean ranks, so it can differ from the direct tests of "
                + "two algorithms."));
        }

        if (standings.WithOptimum.Count > 0)
        {
            page.Heading("Targets reached");
            page.Add(targets.Draw());
        }

        page.Heading("Each problem");
        page.Paragraph(
            "Lines show the median over runs of the best feasible result so far, and bands the middle half of the runs"
            + (standings.Labels.Count > ContestPlots.MostBands
                ? $" of the problem's best {ContestPlots.MostBands} algorithms"
                : "")
            + ". Boxes show the quartiles of the final results, with whiskers of up to 1.5 boxes; where runs failed or "
            + "ended infeasible, the label says how many remain."
            + (standings.Tolerance > 0
                ? $" Errors below {Significant(standings.Tolerance, 3)} are drawn at that level."
                : ""));
        page.Append(problems);
    }

    private static void AddContest(Page page, Standings standings, Contest contest, ContestPlots plots)
    {
        var isTimed = contest.Problem.TimeLimit is not null;
        page.Subheading(contest.Title);
        if (contest.Sets.All(set => set.Valid is null))
        {
            page.Paragraph("No run ended with a feasible point, so there is nothing to draw.");
            return;
        }

        page.Add(isTimed ? plots.OverTime() : plots.OverEvaluations(), plots.Boxes());
        page.Folded($"Statistics, and convergence over {(isTimed ? "evaluations" : "time")}", () =>
        {
            page.Add(ContestTables.Spread(standings, contest));
            page.Add(ContestTables.Tests(standings, contest));
            if (contest.HasOptimum) page.Add(ContestTables.RunningTimes(standings, contest, plots.Histories));
            page.Add(isTimed ? plots.OverEvaluations() : plots.OverTime());
        });
    }

    private static void AddRecipe(Page page, StudyResults results)
    {
        page.Heading("Run it again");
        var settings = results.Settings;
        page.Paragraph(
            Invariant($"Made by Nadir {List(settings.Versions)} with seed {settings.Seed}, on {settings.Machine}."));
        page.Paragraph(
            "Save the text below as again.toml in the study's folder, and run "
            + "'nadir compare again.toml --out again.db'. Unless time limits them, the runs repeat exactly.");
        page.Code(results.ToStudyFile());
    }

    private static string Budget(ProblemFacts problem)
    {
        string?[] limits =
        [
            problem.MaxEvaluations is { } most ? Count(most, "evaluation") : null,
            problem.TimeLimit is { } time ? $"{Significant(time.TotalSeconds, 6)} s" : null,
        ];
        return string.Join(" within ", limits.OfType<string>());
    }
}
