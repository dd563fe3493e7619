using Nadir.Lab.Statistics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Nadir.Lab.Plots;

/// <summary>
/// A map of a function of two variables, with a search drawn over it. Each shade covers an equal share of the area,
/// which shows the shape of the basins whatever the range of the values. The best values are the lightest.
/// </summary>
internal sealed class Landscape : LinePlot
{
    /// <summary>The function is evaluated at the centres of this many cells along each side.</summary>
    public const int Cells = 100;

    private const int Shades = 16;

    private readonly double[,] shades = new double[Cells, Cells];
    private readonly double[] sorted;
    private readonly Goal goal;

    /// <summary>Evaluates the function over the scales. Where it gives no finite number, the map is grey.</summary>
    public Landscape(
        string title, Scale x, Scale y, Func<double, double, double> function, IReadOnlyList<Curve> search,
        Goal goal = Goal.Minimize)
        : base(title, x, y, search)
    {
        (this.goal, Width, Height) = (goal, 560, 480);
        var cells = Enumerable.Range(0, Cells * Cells)
            .Select(n => (I: n / Cells, J: n % Cells))
            .Select(cell => (
                cell.I, cell.J, Value: function(x.ValueAt((cell.I + 0.5) / Cells), y.ValueAt((cell.J + 0.5) / Cells))))
            .ToLookup(cell => double.IsFinite(cell.Value));
        double[] values = [.. cells[true].Select(cell => cell.Value)];
        foreach (var (cell, rank) in cells[true].Zip(Ranks.ByKey(values)))
            shades[cell.I, cell.J] = (rank - 0.5) / values.Length;
        foreach (var cell in cells[false]) shades[cell.I, cell.J] = double.NaN;
        sorted = [.. values.Order()];
    }

    protected override void Fill(PlotModel model)
    {
        var palette = OxyPalette.Interpolate(
            Shades,
            OxyColor.Parse("#FFFFF2"), OxyColor.Parse("#BFE3D4"), OxyColor.Parse("#79B4D2"), OxyColor.Parse("#4A6FAF"));
        foreach (var axis in model.Axes) axis.MajorGridlineStyle = LineStyle.None;
        if (sorted.Length > 0)
        {
            model.Axes.Add(new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Palette = goal == Goal.Minimize ? palette : palette.Reverse(),
                InvalidNumberColor = OxyColor.Parse("#BBBBBB"),
                Minimum = 0,
                Maximum = 1,
                MajorStep = 0.25,
                MajorTickSize = 14,
                TicklineColor = OxyColors.Transparent,
                LabelFormatter = share => Scale.Label(Sample.Quantile(sorted, Math.Clamp(share, 0, 1)), 4),
            });
            model.Series.Add(new HeatMapSeries { X0 = 0, X1 = 1, Y0 = 0, Y1 = 1, Data = shades, Interpolate = true });
        }

        base.Fill(model);
    }
}
