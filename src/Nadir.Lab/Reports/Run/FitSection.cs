using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Pages;
using Nadir.Models;
using static Nadir.Lab.Reports.Pages.Numbers;
using Table = Nadir.Lab.Reports.Pages.Table;

namespace Nadir.Lab.Reports.Run;

/// <summary>
/// How well a model fits: its parameters with their errors, the data with the curve, and the residuals.
/// </summary>
internal sealed class FitSection(Fit fit, SolveResult result)
{
    private const int CurvePoints = 400;
    private const int MostPredictors = 6;

    private static readonly Style Model = Style.Of(1).Plain;

    private readonly FitSummary summary = fit.Summarize(result.Point.AsSpan());

    public void AddTo(Page page)
    {
        page.Heading("Fit");
        page.Paragraph(
            $"Over {Count(summary.Rows, "row")}, the RMSE is {Significant(summary.Rmse, 6)} "
            + $"and R² is {Significant(summary.RSquared, 8)}.");
        foreach (var warning in summary.Warnings) page.Warning(warning);
        page.Add(fit.Predictors is [var only]
            ? [DataAgainst(only), Residuals(only.Name, only.Values)]
            : WithoutOnePredictor());
        page.Add(new Table(
            "Parameters",
            ["Name", "Value", "Standard error"],
            [.. result.Problem.Variables.Select((parameter, j) => new Cell[]
            {
                parameter.Name,
                Cell.Number(Significant(result.Point[j], 10)),
                Cell.Number(Significant(summary.StandardErrors[j], 4)),
            })]));
    }

    // The scales stay linear, as residuals are judged on that scale.
    private static Figure Draw(string title, string xTitle, string yTitle, params Curve[] curves)
    {
        var plot = new LinePlot(title, Holding(xTitle, curve => curve.X), Holding(yTitle, curve => curve.Y), curves);
        return new(title, plot.ToSvg());

        Scale Holding(string name, Func<Curve, IEnumerable<double>> axis)
        {
            var values = curves.SelectMany(axis).Where(double.IsFinite).DefaultIfEmpty();
            return Scale.Linear(name, values.Min(), values.Max(), 0.04);
        }
    }

    private Figure DataAgainst(FitColumn predictor)
    {
        // A model that also reads the measurement, as an implicit equation does, is known only at the rows.
        var grid = Scale.Linear("", predictor.Values.Min(), predictor.Values.Max()).Grid(CurvePoints);
        var model = fit.Curve(result.Point.AsSpan(), grid) is { } smooth
            ? new Curve("fitted", Model, grid, smooth)
            : ThroughRows(predictor.Values);
        return Draw(
            "Data and fitted curve",
            predictor.Name,
            fit.Response,
            Dots("measured", predictor.Values, summary.Observed),
            model);
    }

    private Curve ThroughRows(double[] predictor)
    {
        var order = Enumerable.Range(0, summary.Rows).OrderBy(row => predictor[row]).ToList();
        var stride = 1 + summary.Rows / 2000;
        var rows = order.Where((_, i) => i % stride == 0 || i == order.Count - 1).ToList();
        return new(
            "fitted", Model, rows.ConvertAll(row => predictor[row]), rows.ConvertAll(row => summary.Fitted[row]));
    }

    private IEnumerable<Figure> WithoutOnePredictor()
    {
        double[] ends = [summary.Observed.Min(), summary.Observed.Max()];
        var fitted = $"fitted {fit.Response}";
        yield return Draw(
            "Measured against fitted",
            fitted,
            $"measured {fit.Response}",
            Dots("", summary.Fitted, summary.Observed),
            new("", Model, ends, ends));
        yield return Residuals(fitted, summary.Fitted);
        foreach (var predictor in fit.Predictors.Take(MostPredictors))
            yield return Residuals(predictor.Name, predictor.Values);
    }

    private Figure Residuals(string name, IReadOnlyList<double> values) => Draw(
        "Residuals",
        name,
        "measured − fitted",
        new("", Style.Guide, [values.Min(), values.Max()], [0, 0]),
        Dots("", values, summary.Residuals));

    private Curve Dots(string label, IReadOnlyList<double> x, IReadOnlyList<double> y) =>
        new(label, Style.Of(0), x, y) { DotSize = summary.Rows <= 300 ? 2.4 : 1.5 };
}
