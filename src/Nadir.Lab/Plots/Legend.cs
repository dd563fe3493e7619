using OxyPlot;

namespace Nadir.Lab.Plots;

/// <summary>The names of curves, in columns below a plot. It adds to the picture, so the plot keeps its size.</summary>
internal sealed class Legend
{
    private const double RowHeight = 17, SampleWidth = 26, Gap = 14;

    private readonly List<Curve> curves;
    private readonly double left, columnWidth;
    private readonly int columns;

    public Legend(IEnumerable<Curve> all, double width)
    {
        curves = [.. all.Where(curve => curve.Label != "")
            .Select(curve => curve with { Label = SvgCanvas.Literal(curve.Label) })];
        columnWidth = SampleWidth + 5 + Gap
            + curves.Select(curve => SvgCanvas.WidthOf(curve.Label)).DefaultIfEmpty().Max();
        var rows = Math.Ceiling(curves.Count / Math.Max(Math.Floor((width - 10) / columnWidth), 1));
        columns = rows == 0 ? 1 : (int)Math.Ceiling(curves.Count / rows);
        left = Math.Max((width - columns * columnWidth + Gap) / 2, 4);
        Height = rows == 0 ? 0 : rows * RowHeight + 6;
    }

    public double Height { get; }

    public void Draw(SvgCanvas canvas, double top)
    {
        foreach (var (i, curve) in curves.Index())
        {
            var (x, y, style) = (left + i % columns * columnWidth, top + (i / columns + 0.5) * RowHeight, curve.Style);
            ScreenPoint[] sample = [new(x, y), new(x + SampleWidth, y)];
            if (curve.DotSize == 0) canvas.DrawLine(sample, style.Colour, 1.6, default, style.Dashes, default);
            canvas.DrawMarker(
                new(x + SampleWidth / 2, y), style.Marker, null, style.Radius(Math.Max(curve.DotSize, 2.8)),
                style.Colour, OxyColors.Undefined, 0, default);
            canvas.DrawText(
                new(x + SampleWidth + 5, y), curve.Label, SvgCanvas.Ink, null, SvgCanvas.FontSize, FontWeights.Normal,
                0, HorizontalAlignment.Left, VerticalAlignment.Middle, null);
        }
    }
}
