using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir;

/// <summary>
/// The bounds of a search as padded rows. Padding has the bounds [0, 0], so confining a row also clears it.
/// </summary>
internal sealed class Box
{
    private readonly LaneArray rows;

    public Box(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        rows = new LaneArray(3, lower.Length);
        lower.CopyTo(rows.Values(0));
        upper.CopyTo(rows.Values(1));
        for (var k = 0; k < rows.Blocks; k++) rows[2][k] = Upper[k] - Lower[k];
    }

    public ReadOnlySpan<Lanes> Lower { [MethodImpl(AggressiveInlining)] get => rows[0]; }

    public ReadOnlySpan<Lanes> Upper { [MethodImpl(AggressiveInlining)] get => rows[1]; }

    public ReadOnlySpan<Lanes> Width { [MethodImpl(AggressiveInlining)] get => rows[2]; }

    public ReadOnlySpan<double> LowerValues => rows.Values(0);

    public ReadOnlySpan<double> UpperValues => rows.Values(1);

    /// <summary>Draws a point uniformly.</summary>
    public void Sample(Span<Lanes> point, RandomSource random)
    {
        ReadOnlySpan<Lanes> lower = Lower, width = Width, u = random.UniformRow(point.Length);
        for (var k = 0; k < point.Length; k++) point[k] = lower[k] + u[k] * width[k];
    }

    /// <summary>Clamps every row of a block of points. NaN goes to the lower bound.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Clamp(Span<Lanes> points)
    {
        ReadOnlySpan<Lanes> lower = Lower, upper = Upper[..lower.Length];
        for (; !points.IsEmpty; points = points[lower.Length..])
        {
            var point = points[..lower.Length];
            for (var k = 0; k < lower.Length; k++) point[k] = Lanes.Clamp(point[k], lower[k], upper[k]);
        }
    }

    /// <summary>
    /// Brings back the coordinates of <paramref name="point"/> that left the box on their way from
    /// <paramref name="origin"/>.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Confine(Span<Lanes> point, ReadOnlySpan<Lanes> origin, BoundHandling handling, RandomSource random)
    {
        if (!Contains(point)) Repair(point, origin, handling, random);
    }

    [MethodImpl(AggressiveInlining)]
    public bool Contains(ReadOnlySpan<Lanes> point)
    {
        ReadOnlySpan<Lanes> lower = Lower, upper = Upper;
        Lanes excess = 0;
        for (var k = 0; k < point.Length; k++)
            excess += Lanes.Abs(point[k] - Lanes.Clamp(point[k], lower[k], upper[k]));
        return Lanes.Equal(excess, 0).All;
    }

    private void Repair(Span<Lanes> point, ReadOnlySpan<Lanes> origin, BoundHandling handling, RandomSource random)
    {
        ReadOnlySpan<Lanes> lowers = Lower, uppers = Upper;
        ReadOnlySpan<Lanes> u = random.UniformRow(handling == BoundHandling.Redraw ? point.Length : 0);
        for (var k = 0; k < point.Length; k++)
        {
            Lanes x = point[k], lower = lowers[k], upper = uppers[k], width = upper - lower;
            var clamped = Lanes.Clamp(x, lower, upper);
            var repaired = handling switch
            {
                BoundHandling.Reflect => upper - Lanes.Abs(Modulo(x - lower, 2 * width) - width),
                BoundHandling.Periodic =>
                    Lanes.Select(x < lower, upper - Modulo(lower - x, width), lower + Modulo(x - upper, width)),
                BoundHandling.Redraw => lower + u[k] * width,
                BoundHandling.Midpoint => (clamped + origin[k]) * 0.5,
                _ => clamped,
            };
            point[k] = Lanes.Select(Lanes.Equal(x, clamped), x, Lanes.Clamp(repaired, lower, upper));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes Modulo(Lanes x, Lanes period) => Lanes.MultiplyAdd(-period, Lanes.Floor(x / period), x);
}
