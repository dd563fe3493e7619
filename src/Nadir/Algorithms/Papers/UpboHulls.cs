using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Algorithms;

/// <summary>
/// The hulls of an <see cref="Upbo"/> iteration, in the unit cube. A sphere has both foci at its centre.
/// </summary>
internal sealed class UpboHulls
{
    private readonly Upbo settings;
    private readonly RandomSource random;
    private readonly int dimension;

    // The corners of the frame, and the far corner of the cube, which is 0 in the padding.
    private readonly LaneArray low, high, ones;

    // A row per hull: its centre, and the unit vector from one focus to the other.
    private readonly LaneArray centres, axes;

    // A lane per hull, so that one pass over a point tests it against eight hulls. The foci have a row per coordinate.
    private readonly LaneArray firstFoci, secondFoci, radii, longRadii;
    private double diagonal;

    public UpboHulls(Upbo settings, SearchContext search)
    {
        (this.settings, random, dimension, Count) = (settings, search.Random, search.Dimension, settings.Hulls);
        (low, high, ones) = (search.NewRows(1), search.NewRows(1), search.NewRows(1));
        (centres, axes) = (search.NewRows(Count), search.NewRows(Count));
        firstFoci = new(Lanes.Blocks(Count), dimension * Lanes.Count);
        secondFoci = new(firstFoci.Rows, firstFoci.Columns);
        (radii, longRadii) = (new(1, Count), new(1, Count));
        ones.Values(0).Fill(1);
        high.Values(0).Fill(1);
    }

    public int Count { get; }

    private bool AreSpheres => settings.Hull == UpboHull.Sphere;

    public void Draw(UpboPopulation population)
    {
        if (settings.Geometry == UpboGeometry.Adaptive) FitFrame(population);
        diagonal = Math.Max(Math.Sqrt(Kernels.SquaredDistance(low[0], high[0])), 1e-15);
        for (var hull = 0; hull < Count; hull++)
        {
            DrawFocus(hull, centres, firstFoci);
            var share = settings.LeastRadius + (settings.MostRadius - settings.LeastRadius) * random.Uniform();
            radii.Values(0)[hull] = longRadii.Values(0)[hull] = share * diagonal;
            if (!AreSpheres) Stretch(hull);
        }
    }

    /// <summary>Which of the eight hulls of a block hold the point.</summary>
    [MethodImpl(AggressiveInlining)]
    public LaneMask Contain(int block, ReadOnlySpan<double> point)
    {
        var (squared, reach) = (SquaredDistances(firstFoci[block], point), longRadii[0][block]);
        return AreSpheres
            ? squared <= reach * reach
            : Lanes.Sqrt(squared) + Lanes.Sqrt(SquaredDistances(secondFoci[block], point)) <= 2 * reach;
    }

    /// <summary>The logarithm of a hull's volume, but for a term that all hulls share.</summary>
    public double LogVolume(int hull) =>
        (dimension - 1) * Math.Log(radii.Values(0)[hull] / diagonal) + Math.Log(longRadii.Values(0)[hull] / diagonal);

    /// <summary>Fills the span with distances from the centre of uniform points in the unit ball.</summary>
    public void DrawDepths(Span<Lanes> depths)
    {
        foreach (ref var depth in depths) depth = Lanes.Exp(Lanes.LogOfNormal(1 - random.UniformLanes()) / dimension);
    }

    /// <summary>
    /// Draws a point of a hull in a random direction. A coordinate outside the cube is drawn anew within it.
    /// </summary>
    public void Sample(int hull, double depth, Span<Lanes> point)
    {
        Span<Lanes> centre = centres[hull], axis = axes[hull], real = ones[0];
        for (var k = 0; k < point.Length; k++) point[k] = random.NormalLanes() * real[k];

        var radius = radii.Values(0)[hull];
        Lanes length = radius * depth / Math.Sqrt(Kernels.Dot(point, point));
        if (!AreSpheres)
            Kernels.AddScaled(point, (longRadii.Values(0)[hull] / radius - 1) * Kernels.Dot(point, axis), axis);

        var fresh = random.UniformRow(point.Length);
        for (var k = 0; k < point.Length; k++)
        {
            var y = centre[k] + length * point[k];
            point[k] = Lanes.Select((y >= 0) & (y <= 1), y, fresh[k] * real[k]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes SquaredDistances(ReadOnlySpan<Lanes> foci, ReadOnlySpan<double> point)
    {
        // Four sums, so that each addition need not wait for the one before.
        Lanes a = 0, b = 0, c = 0, d = 0;
        for (; point.Length >= 4 && foci.Length >= 4; point = point[4..], foci = foci[4..])
        {
            (a, b) = (AddSquare(a, foci[0] - point[0]), AddSquare(b, foci[1] - point[1]));
            (c, d) = (AddSquare(c, foci[2] - point[2]), AddSquare(d, foci[3] - point[3]));
        }

        for (var j = 0; j < point.Length; j++) a = AddSquare(a, foci[j] - point[j]);
        return a + b + (c + d);
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes AddSquare(Lanes sum, Lanes x) => Lanes.MultiplyAdd(x, x, sum);

    private void FitFrame(UpboPopulation population)
    {
        Span<Lanes> least = low[0], most = high[0];
        Kernels.Copy(population[0], least);
        Kernels.Copy(population[0], most);
        for (var rank = 1; rank < population.Count; rank++)
        {
            var y = population[rank];
            for (var k = 0; k < y.Length; k++)
                (least[k], most[k]) = (Lanes.Min(least[k], y[k]), Lanes.Max(most[k], y[k]));
        }
    }

    private void DrawFocus(int hull, LaneArray rows, LaneArray foci)
    {
        Span<Lanes> focus = rows[hull], from = low[0], to = high[0];
        for (var k = 0; k < focus.Length; k++) focus[k] = from[k] + random.UniformLanes() * (to[k] - from[k]);

        Span<double> values = rows.Values(hull), lane = foci.Values(hull / Lanes.Count)[(hull % Lanes.Count)..];
        for (var j = 0; j < values.Length; j++) lane[j * Lanes.Count] = values[j];
    }

    // With the foci 2h apart, a long semi-axis of √(r² + h²) leaves all the others at r.
    private void Stretch(int hull)
    {
        DrawFocus(hull, axes, secondFoci);
        Span<Lanes> centre = centres[hull], axis = axes[hull];
        var (separation, radius) = (Math.Sqrt(Kernels.SquaredDistance(centre, axis)), radii.Values(0)[hull]);
        longRadii.Values(0)[hull] = Math.Sqrt(radius * radius + separation * separation / 4);
        for (var k = 0; k < axis.Length; k++)
            (centre[k], axis[k]) =
                ((centre[k] + axis[k]) * 0.5, separation > 0 ? (axis[k] - centre[k]) / separation : 0);
    }
}
