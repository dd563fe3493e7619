using OxyPlot;
using OxyPlot.Series;

namespace Nadir.Lab.Plots;

/// <summary>Lines, bands and dots on two scales, with a legend below.</summary>
internal class LinePlot(string title, Scale x, Scale y, IReadOnlyList<Curve> curves) : Plot(title, x, y)
{
    private const double LineWidth = 1.6;
    private const double MarkerSize = 2.8;
    private const int MarkersPerLine = 5;

    protected override double LegendHeight => new Legend(curves, Width).Height;

    /// <summary>A plot whose scales are chosen to hold the curves.</summary>
    public static LinePlot Around(string title, string xTitle, string yTitle, IReadOnlyList<Curve> curves)
    {
        var xs = curves.SelectMany(curve => curve.X).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var y = Scale.Around(yTitle, curves.SelectMany(curve => curve.Values));
        return new(title, Scale.Linear(xTitle, xs.Min(), xs.Max(), 0.02), y, curves);
    }

    protected override void Fill(PlotModel model)
    {
        foreach (var curve in curves) AddBand(model, curve);
        foreach (var (index, curve) in curves.Index())
        {
            var points = curve.X.Zip(curve.Y, (a, b) => double.IsFinite(b) ? At(a, b) : DataPoint.Undefined).ToList();
            if (curve.DotSize > 0)
            {
                AddDots(model, curve.Style, points, curve.DotSize);
                continue;
            }

            var line =
                new LineSeries { Color = curve.Style.Colour, StrokeThickness = LineWidth, Dashes = curve.Style.Dashes };
            line.Points.AddRange(points);
            line.MinimumSegmentLength = 0.5;
            model.Series.Add(line);

            // Each curve's markers are shifted, so that curves that coincide all stay visible.
            var gap = Math.Max(points.Count / MarkersPerLine, 1);
            var first = (int)((index + 0.5) / curves.Count * gap);
            AddDots(model, curve.Style, points.Where((_, i) => i % gap == first), MarkerSize);
        }
    }

    protected override void DrawLegend(SvgCanvas canvas) => new Legend(curves, Width).Draw(canvas, Height);

    private static void AddDots(PlotModel model, Style style, IEnumerable<DataPoint> points, double size)
    {
        if (style.Marker == MarkerType.None) return;

        // A ScatterSeries would take its colours from a landscape's colour axis.
        var dots = new LineSeries
        {
            LineStyle = LineStyle.None,
            MarkerType = style.Marker,
            MarkerFill = style.Colour,
            MarkerSize = style.Radius(size),
            MarkerStrokeThickness = 0,
        };

        // Dots that fall on one pixel are drawn once, which bounds the size of the picture.
        dots.Points.AddRange(points.Where(point => point.IsDefined())
            .DistinctBy(point => ((int)(point.X * 400 / size), (int)(point.Y * 300 / size))));
        model.Series.Add(dots);
    }

    private void AddBand(PlotModel model, Curve curve)
    {
        if (curve.Band is not var (lower, upper)) return;
        var area = new AreaSeries { Fill = curve.Style.Tint(0.16), StrokeThickness = 0, MinimumSegmentLength = 0.5 };
        foreach (var i in Enumerable.Range(0, curve.X.Count).Where(i => double.IsFinite(curve.Y[i])))
        {
            area.Points.Add(At(curve.X[i], lower[i]));
            area.Points2.Add(At(curve.X[i], upper[i]));
        }

        model.Series.Add(area);
    }
}
