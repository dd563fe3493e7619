using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Measures slopes by finite differences that stay in the box. After <see cref="Begin"/>, yield <see cref="Probes"/>
/// for as long as <see cref="Next"/> is true. A probe that fails is repeated on the other side.
/// </summary>
internal sealed class Differences
{
    // Bounds the memory of the probes, so that it stays linear in the number of variables or residuals.
    private const int MostNumbers = 1 << 20;

    private readonly Axes axes;
    private readonly Outputs outputs;
    private readonly Batch origin;
    private readonly (int Axis, double Position, double Fallback)[] plan;
    private readonly double[] values, offsets;
    private int planned, sent, absorbed;

    /// <summary>
    /// Prepares to measure around the first point of <paramref name="origin"/>, wherever that is at the time.
    /// </summary>
    public Differences(SearchContext search, Axes axes, Outputs outputs, Batch origin, int workers)
    {
        (this.axes, this.outputs, this.origin) = (axes, outputs, origin);
        var n = search.Dimension;
        var rounds = Math.Max(1, MostNumbers / (n + outputs.Count) / workers);
        Probes = search.NewBatch(Math.Min(2 * n, rounds * workers), outputs.NeedsResiduals);
        Slopes = new LaneArray(n, outputs.Count);
        (Steps, offsets, values) = (new double[n], new double[n], new double[outputs.Count]);
        Bends = new double[n];
        plan = new (int, double, double)[2 * n];
    }

    /// <summary>To be set: how far to move each coordinate. Where it is 0 the slopes are left as they are.</summary>
    public double[] Steps { get; }

    /// <summary>A row per coordinate with the slope of each output; 0 where no probe worked.</summary>
    public LaneArray Slopes { get; }

    /// <summary>To be set: a weight for each output, for <see cref="Bends"/>.</summary>
    public double[] Weights { get; init; } = [];

    /// <summary>
    /// The second derivative of the weighted outputs along each coordinate that had two probes; otherwise 0.
    /// </summary>
    public double[] Bends { get; }

    public Batch Probes { get; }

    /// <summary>
    /// Plans one probe per coordinate, or two if <paramref name="central"/>. A discrete one always gets two.
    /// </summary>
    public void Begin(bool central)
    {
        (planned, sent, absorbed) = (0, 0, 0);
        outputs.Read(origin, 0).CopyTo(values);
        Bends.AsSpan().Clear();
        for (var j = 0; j < Steps.Length; j++)
        {
            if (!(Steps[j] > 0)) continue;
            Slopes[j].Clear();
            offsets[j] = 0;
            Plan(j, central || axes.IsDiscrete(j));
        }
    }

    /// <summary>Takes in the last probes and prepares the next; false when the slopes are complete.</summary>
    public bool Next()
    {
        for (var i = 0; absorbed < sent; i++) Absorb(plan[absorbed++], outputs.ReadNear(origin, Probes, i));
        Probes.Count = Math.Min(Probes.Capacity, planned - sent);
        for (var i = 0; i < Probes.Count; i++, sent++)
        {
            Kernels.Copy(origin.Row(0), Probes.Row(i));
            Probes[i][plan[sent].Axis] = plan[sent].Position;
        }

        return Probes.Count > 0;
    }

    private void Plan(int j, bool central)
    {
        var x = axes.Snap(j, origin[0][j]);
        var (near, far) = (axes.Move(j, x, Steps[j]), axes.Move(j, x, -Steps[j]));
        if (near - x < 0.5 * (x - far)) (near, far) = (far, near);
        if (near == x) return;

        // Against a bound, both probes go inward.
        if (central && !axes.IsDiscrete(j) && Math.Abs(far - x) < 0.1 * Math.Abs(near - x))
            far = axes.Clamp(j, 2 * near - x);
        var hasSecond = far != x && far != near;
        plan[planned++] = (j, near, hasSecond && !central ? far : double.NaN);
        if (hasSecond && central) plan[planned++] = (j, far, double.NaN);
    }

    private void Absorb((int Axis, double Position, double Fallback) probe, ReadOnlySpan<double> probed)
    {
        var j = probe.Axis;
        if (probed.IsEmpty)
        {
            if (!double.IsNaN(probe.Fallback)) plan[planned++] = (j, probe.Fallback, double.NaN);
            return;
        }

        // Secants over the offsets a and b give the slope of their parabola at 0 with the weights b : −a.
        var (a, b) = (offsets[j], probe.Position - axes.Snap(j, origin[0][j]));
        var (kept, added) = a == 0 ? (0, 1 / b) : (b / (b - a), a / (a - b) / b);
        var slopes = Slopes.Values(j);
        for (var k = 0; a != 0 && k < Weights.Length; k++)
            Bends[j] += Weights[k] * 2 * ((probed[k] - values[k]) / b - slopes[k]) / (b - a);
        for (var k = 0; k < slopes.Length; k++)
        {
            var slope = kept * slopes[k] + added * (probed[k] - values[k]);
            slopes[k] = double.IsFinite(slope) ? slope : 0;
        }

        offsets[j] = b;
    }
}
