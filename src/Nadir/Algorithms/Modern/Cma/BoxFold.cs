using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Maps all of space onto the box: reflected a little beyond each bound, and bent into a parabola near it, so that an
/// optimum on a bound becomes a smooth minimum. Integer coordinates are clamped and rounded instead.
/// </summary>
internal sealed class BoxFold(SearchContext search)
{
    private const double Margin = 0.025;

    private readonly Box box = search.Box;
    private readonly LaneArray spacing = LaneArray.Of(search.Spacing);
    private readonly bool hasIntegers = search.Spacing.ContainsAnyExcept(0.0);

    /// <summary>Maps a point into the box, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply(Span<Lanes> point)
    {
        ReadOnlySpan<Lanes> lower = box.Lower, upper = box.Upper, width = box.Width;
        for (var k = 0; k < point.Length; k++)
        {
            var margin = Margin * width[k];
            if (hasIntegers || ((point[k] < lower[k] + margin) | (point[k] > upper[k] - margin)).Any)
                Fold(ref point[k], k);
        }
    }

    /// <summary>The coordinate nearest to <paramref name="near"/> that maps to <paramref name="value"/>.</summary>
    public double Invert(int j, double value, double near)
    {
        var (lower, upper) = (box.LowerValues[j], box.UpperValues[j]);
        value = Math.Clamp(value, lower, upper);
        if (spacing.Values(0)[j] > 0) return value;

        var margin = Margin * (upper - lower);
        if (value < lower + margin) value = lower - margin + 2 * margin * Math.Sqrt((value - lower) / margin);
        else if (value > upper - margin) value = upper + margin - 2 * margin * Math.Sqrt((upper - value) / margin);

        var (period, mirrored) = (2 * (upper - lower + 2 * margin), 2 * (lower - margin) - value);
        value += period * Math.Round((near - value) / period);
        mirrored += period * Math.Round((near - mirrored) / period);
        return Math.Abs(value - near) <= Math.Abs(mirrored - near) ? value : mirrored;
    }

    private void Fold(ref Lanes x, int k)
    {
        Lanes lower = box.Lower[k], upper = box.Upper[k], margin = Margin * box.Width[k], step = spacing[0][k];
        Lanes span = box.Width[k] + 2 * margin, offset = x - (lower - margin);

        // How far the reflected point lies from each of the two mirrors.
        var above = Lanes.Abs(offset - 2 * span * Lanes.Round(offset / (2 * span)));
        var below = span - above;
        var nearest = Lanes.Min(above, below);
        var depth = Lanes.Select(nearest < 2 * margin, nearest * (nearest / (4 * margin)), nearest - margin);
        var folded = Lanes.Select(above < below, lower + depth, upper - depth);
        folded = Lanes.Select((x < lower + margin) | (x > upper - margin), folded, x);

        var index = Lanes.Floor((Lanes.Clamp(x, lower + 0.5 * step, upper - 0.5 * step) - lower) / step);
        x = Lanes.Select(step > 0, lower + (index + 0.5) * step, folded);
    }
}
