using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Pages;
using Nadir.Suites;

namespace Nadir.Lab.Papers;

/// <summary>The FDO paper's four pictures of a run: search history, trajectory, mean cost and convergence.</summary>
internal static class FdoPlots
{
    private const int Scouts = 10, Iterations = 150;

    private static readonly string[] Functions = ["fdo/tf1", "fdo/tf9", "fdo/tf11"];

    public static void Report(Section section)
    {
        section.Page.Paragraph(
            "The paper's four kinds of plot, each from one run of 10 scouts for 150 iterations in two dimensions. "
            + "The functions and sizes are our choice, and the plots carry no verdict.");
        var ends = new List<string>();
        foreach (var name in Functions)
        {
            var problem = BenchmarkCatalog.Find(name).Create(2).Problem;
            var steps = new ScoutHistory(problem, Scouts, Iterations, section.Settings.Seed).Iterations;
            section.Page.Subheading(name);
            section.Page.Add(
                SearchHistory(name, problem, steps),
                Line(name, "Trajectory", "the first scout's first coordinate", steps, scouts => scouts[0].Point[0]),
                Line(name, "Mean cost", "the scouts' mean cost", steps, scouts => scouts.Average(scout => scout.Cost)),
                Line(name, "Convergence", "the best cost", steps, scouts => scouts.Min(scout => scout.Cost)));
            ends.Add($"{Numbers.Significant(steps[^1].Min(scout => scout.Cost), 3)} on {name}");
        }

        section.Conclusions.Add($"The plotted runs end at {Numbers.List(ends)}.");
    }

    private static Figure SearchHistory(string name, Problem problem, IReadOnlyList<ScoutHistory.Scout[]> steps)
    {
        var axes = problem.Variables
            .Select(variable => Scale.Linear(variable.Name, variable.Lower, variable.Upper))
            .ToList();
        Curve[] dots =
        [
            Dots("scouts", Style.Of(0) with { Colour = SvgCanvas.Ink }, [.. steps.SelectMany(all => all)], 1.5),
            Dots("best", Style.Of(1), [steps[^1].MinBy(scout => scout.Cost)!], 4),
        ];
        var map = new Landscape("Search history", axes[0], axes[1], (x, y) => problem.Evaluate(x, y), dots)
        {
            Width = 520,
            Height = 400,
        };
        return new($"search history {name}", map.ToSvg());
    }

    private static Curve Dots(string label, Style style, ScoutHistory.Scout[] scouts, double size) =>
        new(label, style, [.. scouts.Select(scout => scout.Point[0])], [.. scouts.Select(scout => scout.Point[1])])
        {
            DotSize = size,
        };

    private static Figure Line(
        string name, string title, string quantity, IReadOnlyList<ScoutHistory.Scout[]> steps,
        Func<ScoutHistory.Scout[], double> measure)
    {
        var curve =
            new Curve("", Style.Of(0).Plain, [.. steps.Select((_, i) => (double)i)], [.. steps.Select(measure)]);
        return new($"{title} {name}", LinePlot.Around(title, "iteration", quantity, [curve]).ToSvg());
    }
}
