using OxyPlot;
using OxyPlot.Axes;

namespace Nadir.Lab.Plots;

/// <summary>
/// The frame that plots share. OxyPlot lays it out and draws it, and sees only positions from 0 to 1, so that no
/// range of costs, however wide or narrow, can upset it.
/// </summary>
internal abstract class Plot(string title, Scale x, Scale y)
{
    public string Title => title;

    public double Width { get; init; } = 520;

    public double Height { get; init; } = 330;

    protected Scale X => x;

    protected Scale Y => y;

    /// <summary>The height that a legend adds below the plot.</summary>
    protected virtual double LegendHeight => 0;

    public string ToSvg()
    {
        var model = new PlotModel
        {
            Title = SvgCanvas.Literal(title, (int)(Width / 8)),
            TitleFontSize = 13,
            TitlePadding = 4,
            ClipTitle = false,
            DefaultFontSize = SvgCanvas.FontSize,
            TextColor = SvgCanvas.Ink,
            PlotAreaBorderColor = SvgCanvas.Ink,
            PlotAreaBorderThickness = new OxyThickness(0.8),
            Padding = new OxyThickness(6, 6, 14, 6),
            Axes = { new ScaleAxis(x, AxisPosition.Bottom), new ScaleAxis(y, AxisPosition.Left) },
        };
        Fill(model);

        var canvas = new SvgCanvas(Width, Height + LegendHeight, $"{title}: {y.Title} against {x.Title}");
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, Width, Height));
        if (model.GetLastPlotException() is { } fault) throw new InvalidOperationException("A plot failed.", fault);
        DrawLegend(canvas);
        return canvas.ToString();
    }

    protected abstract void Fill(PlotModel model);

    protected virtual void DrawLegend(SvgCanvas canvas)
    {
    }

    protected DataPoint At(double xValue, double yValue) => new(x.PositionOf(xValue), y.PositionOf(yValue));

    private sealed class ScaleAxis : LinearAxis
    {
        private readonly Scale scale;

        public ScaleAxis(Scale scale, AxisPosition position)
        {
            (this.scale, Position, Key, Minimum, Maximum) = (scale, position, position.ToString(), 0, 1);
            (Title, ClipTitle, AxisTitleDistance) = (SvgCanvas.Literal(scale.Title), false, 6);
            (MajorTickSize, MinorTickSize, TicklineColor) = (5, 2.5, SvgCanvas.Ink);
            (MajorGridlineStyle, MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromRgb(0xEC, 0xEC, 0xEC));
            LabelFormatter = at => scale.Ticks.MinBy(tick => Math.Abs(tick.Position - at)).Label;
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = [.. scale.Ticks.Select(tick => tick.Position)];
            minorTickValues = [.. scale.MinorTicks];
        }
    }
}
