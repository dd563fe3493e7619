using Nadir.Lab.Statistics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Nadir.Lab.Plots;

/// <summary>A row of a <see cref="BoxPlot"/>. A row without values keeps its label.</summary>
internal sealed record BoxRow(string Label, Style Style, IReadOnlyList<double> Values);

/// <summary>
/// Tukey's boxes, the first on top: quartiles, whiskers to the last value within 1.5 boxes, and outliers.
/// </summary>
internal sealed class BoxPlot(string title, Scale values, IReadOnlyList<BoxRow> rows)
    : Plot(title, values, Scale.Named("", [.. rows.Reverse().Select(row => row.Label)]))
{
    protected override void Fill(PlotModel model)
    {
        model.Axes[1].MajorGridlineStyle = LineStyle.None;
        foreach (var (index, row) in rows.Reverse().Index().Where(entry => entry.Item.Values.Count > 0))
        {
            var summary = new Summary(row.Values);
            var (lower, upper) = (X.PositionOf(summary.Quantile(0.25)), X.PositionOf(summary.Quantile(0.75)));

            // Whiskers are measured along the scale, so that on a logarithmic one they suit the picture.
            var reach = 1.5 * (upper - lower);
            var inside = row.Values.Select(X.PositionOf).ToLookup(at => at >= lower - reach && at <= upper + reach);
            var box = new BoxPlotItem(
                Y.PositionOf(index), inside[true].Append(lower).Min(), lower, X.PositionOf(summary.Median), upper,
                inside[true].Append(upper).Max())
            {
                Outliers = [.. inside[false].DistinctBy(at => (int)(at * 400))],
            };
            model.Series.Add(new BoxPlotSeries
            {
                XAxisKey = nameof(AxisPosition.Left),
                YAxisKey = nameof(AxisPosition.Bottom),
                BoxWidth = Math.Min(0.62 / rows.Count, 0.16),
                Fill = row.Style.Tint(0.3),
                Stroke = row.Style.Colour,
                StrokeThickness = 1.1,
                MedianThickness = 2,
                OutlierSize = 1.8,
                Items = { box },
            });
        }
    }
}
