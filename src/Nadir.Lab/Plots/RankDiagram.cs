using OxyPlot;
using static System.FormattableString;

namespace Nadir.Lab.Plots;

/// <summary>
/// The critical difference diagram of Demšar (2006): mean ranks, with bars over those too close to tell apart.
/// </summary>
internal static class RankDiagram
{
    private const double AxisY = 62, AxisLength = 480, RowHeight = 19, BarGap = 7;

    public static string ToSvg(
        IReadOnlyList<(string Label, Style Style, double Rank)> algorithms, double criticalDifference)
    {
        var sorted = algorithms.OrderBy(entry => entry.Rank)
            .Select(entry =>
                (Label: Invariant($"{SvgCanvas.Literal(entry.Label)} ({entry.Rank:F2})"), entry.Style, entry.Rank))
            .ToList();
        var groups = Groups([.. sorted.Select(entry => entry.Rank)], criticalDifference);
        var (count, onLeft) = (sorted.Count, (sorted.Count + 1) / 2);
        var margin = sorted.Max(entry => SvgCanvas.WidthOf(entry.Label)) + 30;
        var unit = AxisLength / Math.Max(count - 1, criticalDifference);
        var firstRow = AxisY + 24 + groups.Count * BarGap;
        var canvas = new SvgCanvas(
            2 * margin + AxisLength, firstRow + onLeft * RowHeight, "Critical difference diagram");

        var (start, end) = (XOf(1), XOf(1 + criticalDifference));
        Line(
            SvgCanvas.Ink, 1, new(start, 19), new(start, 27), new(start, 23), new(end, 23), new(end, 19), new(end, 27));
        Text(Invariant($"CD = {criticalDifference:F2}"), (start + end) / 2, 12, HorizontalAlignment.Center);
        Line(SvgCanvas.Ink, 1, new(XOf(1), AxisY), new(XOf(count), AxisY));
        for (var rank = 1; rank <= count; rank += 1 + count / 26)
        {
            Line(SvgCanvas.Ink, 1, new(XOf(rank), AxisY), new(XOf(rank), AxisY - 6));
            Text(Invariant($"{rank}"), XOf(rank), AxisY - 15, HorizontalAlignment.Center);
        }

        foreach (var (place, (label, style, rank)) in sorted.Index())
        {
            var (side, row) = place < onLeft ? (-1, place) : (1, count - 1 - place);
            var (x, y) = (XOf(side < 0 ? 1 : count) + 14 * side, firstRow + row * RowHeight);
            ScreenPoint[] elbow = [new(XOf(rank), AxisY), new(XOf(rank), y), new(x, y)];
            canvas.DrawLine(elbow, style.Colour, 1.4, default, style.Dashes, default);
            canvas.DrawMarker(
                elbow[0], style.Marker, null, style.Radius(3), style.Colour, OxyColors.Undefined, 0, default);
            Text(label, x + 5 * side, y, side < 0 ? HorizontalAlignment.Right : HorizontalAlignment.Left);
        }

        foreach (var (row, (first, last)) in groups.Index())
        {
            var y = AxisY + 13 + row * BarGap;
            Line(SvgCanvas.Ink, 3.5, new(XOf(sorted[first].Rank) - 4, y), new(XOf(sorted[last].Rank) + 4, y));
        }

        return canvas.ToString();

        double XOf(double rank) => margin + (rank - 1) * unit;

        void Line(OxyColor colour, double thickness, params ScreenPoint[] points) =>
            canvas.DrawLine(points, colour, thickness, default, null, default);

        void Text(string text, double x, double y, HorizontalAlignment alignment) => canvas.DrawText(
            new(x, y), text, SvgCanvas.Ink, null, SvgCanvas.FontSize, FontWeights.Normal, 0, alignment,
            VerticalAlignment.Middle, null);
    }

    /// <summary>The longest stretches of the sorted ranks that span less than the critical difference.</summary>
    public static List<(int First, int Last)> Groups(double[] sorted, double criticalDifference)
    {
        var groups = new List<(int First, int Last)>();
        for (var first = 0; first < sorted.Length; first++)
        {
            var last = Array.FindLastIndex(sorted, rank => rank - sorted[first] < criticalDifference);
            if (last > first && (groups.Count == 0 || last > groups[^1].Last)) groups.Add((first, last));
        }

        return groups;
    }
}
