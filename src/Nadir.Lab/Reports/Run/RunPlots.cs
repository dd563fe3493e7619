using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Pages;
using OxyPlot;

namespace Nadir.Lab.Reports.Run;

/// <summary>The pictures of one run that found a point.</summary>
internal sealed class RunPlots(SolveResult result, Trail trail, Probe probe)
{
    private const int SlicePoints = 121;

    private static readonly Style Line = Style.Of(0).Plain;
    private static readonly Style Best = Style.Of(1) with { Marker = MarkerType.Diamond };

    /// <summary>The best value against evaluations, as a staircase that ends where the run did.</summary>
    public Figure Convergence()
    {
        var curves = Staircases(value => value);
        var y = Scale.Around("best value so far", curves.SelectMany(curve => curve.Y));
        return new("convergence", new LinePlot("Convergence", Evaluations(), y, curves).ToSvg());
    }

    /// <summary>The same as a distance from the final value, which shows the digits that were gained late.</summary>
    public Figure Gap()
    {
        var curves = Staircases(value => value == result.Value ? double.NaN : Math.Abs(value - result.Value));
        var y = Scale.Around("distance from the final value", curves.SelectMany(curve => curve.Y));
        return new("gap", new LinePlot("Approach to the final value", Evaluations(), y, curves).ToSvg());
    }

    /// <summary>Where each of these variables lies between its bounds.</summary>
    public Figure Positions(IReadOnlyList<int> variables)
    {
        var shown = variables.Reverse()
            .Select(j => (Variable: result.Problem.Variables[j], Value: result.Point[j]))
            .ToList();
        var percents = shown.ConvertAll(entry => 100 * Fraction(entry.Variable, entry.Value));
        var dots = new Curve("", Best, percents, [.. shown.Select((_, row) => (double)row)]) { DotSize = 3.5 };
        var x = Scale.Linear("from the lower bound to the upper (%)", 0, 100, 0.02);
        var y = Scale.Named("", shown.ConvertAll(entry => entry.Variable.Name));
        var plot = new LinePlot("The best point within its bounds", x, y, [dots]) { Height = 90 + 20 * shown.Count };
        return new("position", plot.ToSvg());
    }

    public Figure Slice(int j)
    {
        var (variable, best) = (result.Problem.Variables[j], result.Point[j]);
        var x = ScaleOf(variable, 0.03);
        var grid = variable.Choices.Length is > 0 and <= SlicePoints
            ? [.. variable.Choices]
            : ScaleOf(variable).Grid(SlicePoints);
        var xs = grid.Select(variable.Nearest).Append(best).Distinct().Order().ToList();
        var outcomes = xs.ConvertAll(at => at == best ? (result.Value, result.IsFeasible) : probe.At((j, at)));
        var dotSize = variable.Kind == VariableKind.Choice || xs.Count < 40 ? 2.5 : 0;
        var marker = dotSize > 0 ? MarkerType.Circle : MarkerType.None;
        var values = outcomes.ConvertAll(at => at.Value);
        var feasible = outcomes.ConvertAll(at => at.IsFeasible ? at.Value : double.NaN);

        // The whole slice is drawn in grey, and its feasible parts over that.
        Curve[] curves =
        [
            new("", Style.Guide with { Marker = marker }, xs, values) { DotSize = dotSize },
            new("", Line with { Marker = marker }, xs, feasible) { DotSize = dotSize },
            new("", Best, [best], [result.Value]) { DotSize = 3.5 },
        ];
        var y = Scale.Around("value", values);
        return new($"slice {variable.Name}", new LinePlot("", x, y, curves) { Width = 345, Height = 215 }.ToSvg());
    }

    /// <summary>
    /// The objective over two variables, with the points that were tried, as the FDO paper draws its search history,
    /// and the path of the best point.
    /// </summary>
    public Figure Map(int first, int second, List<(double X, double Y)> tried)
    {
        var (xs, ys) = (trail.Steps.Select(step => step.X).ToList(), trail.Steps.Select(step => step.Y).ToList());
        var ink = new Style(OxyColor.FromAColor(150, SvgCanvas.Ink), Marker: MarkerType.Circle);
        Curve[] search =
        [
            new(tried.Count > 0 ? "tried" : "", ink, tried.ConvertAll(at => at.X), tried.ConvertAll(at => at.Y))
            {
                DotSize = 1.4,
            },
            new("best so far", Best.Plain, xs, ys),
            new("", Best with { Marker = MarkerType.Circle }, xs, ys) { DotSize = 2 },
            new("start", Best with { Marker = MarkerType.Square }, [.. xs.Take(1)], [.. ys.Take(1)]) { DotSize = 4 },
            new("best", Best, [result.Point[first]], [result.Point[second]]) { DotSize = 5 },
        ];
        var (variables, goal) = (result.Problem.Variables, result.Problem.Goal);

        // An equality holds on no area, so it would turn the whole map grey.
        var greys = !result.Problem.Constraints.Any(constraint => constraint.IsEquality);
        var map = new Landscape(
            "Landscape", ScaleOf(variables[first]), ScaleOf(variables[second]), ValueAt, search, goal);
        return new(
            "landscape", map.ToSvg(),
            "Lighter is better, and each shade covers an equal area. "
            + (greys ? "Grey is infeasible or has no value." : "Grey has no value; the constraints are not shown.")
            + (tried.Count > 0 && tried.Count < result.Evaluations
                ? $" The dots are {Numbers.Count(tried.Count, "point")} of those tried: the first "
                + $"{SearchHistory.AlwaysKept}, and ever fewer of the later ones."
                : ""));

        double ValueAt(double x, double y) =>
            probe.At((first, x), (second, y)) is var (value, isFeasible) && (isFeasible || !greys)
                ? value
                : double.NaN;
    }

    private static bool IsLog(Variable variable) => variable.Kind is VariableKind.Log or VariableKind.LogInteger;

    private static double Fraction(Variable variable, double value) => IsLog(variable)
        ? (Log(value) - Log(variable.Lower)) / (Log(variable.Upper) - Log(variable.Lower))
        : (value - variable.Lower) / (variable.Upper - variable.Lower);

    private static double Log(double value) => Math.Log(Math.Abs(value));

    private static Scale ScaleOf(Variable variable, double margin = 0) =>
        !variable.Labels.IsEmpty ? Scale.Named(variable.Name, variable.Labels)
        : IsLog(variable) && variable.Lower > 0 ? Scale.Log(variable.Name, variable.Lower, variable.Upper, margin)
        : Scale.Linear(variable.Name, variable.Lower, variable.Upper, margin);

    private Scale Evaluations() => result.Evaluations > 300
        ? Scale.Log("evaluations", 1, result.Evaluations)
        : Scale.Linear("evaluations", 0, result.Evaluations);

    private List<Curve> Staircases(Func<double, double> height)
    {
        var starts = trail.Steps.Select(step => step.Progress).ToList();
        var ends = starts.Skip(1).Select(progress => progress.Evaluations).Append(result.Evaluations);
        var treads = starts.Zip(ends).ToLookup(tread => tread.First.IsFeasible);
        return [.. treads.Select(part => new Curve(
            treads.Contains(false) ? (part.Key ? "feasible" : "infeasible") : "",
            part.Key ? Line : Style.Guide,
            [.. part.SelectMany(tread => new double[] { tread.First.Evaluations, tread.Second })],
            [.. part.SelectMany(tread => Enumerable.Repeat(height(tread.First.Value), 2))]))];
    }
}
