using System.Runtime.CompilerServices;
using Nadir.Numerics;
using Nadir.Suites.Functions;

namespace Nadir.Suites.Bbob;

/// <summary>Gallagher's Gaussian peaks, kept with a row per coordinate so that eight are measured at once.</summary>
internal sealed class Peaks
{
    private readonly LaneArray centres, axes;
    private readonly Lanes[] logHeights;
    private readonly double top;

    /// <summary>A peak has the height Height·exp(−Σ Axes·(z − Centre)²).</summary>
    public Peaks((double[] Centre, double[] Axes, double Height)[] peaks)
    {
        var dimension = peaks[0].Centre.Length;
        (centres, axes) = (new(dimension, peaks.Length), new(dimension, peaks.Length));
        for (var i = 0; i < dimension; i++)
        {
            for (var p = 0; p < peaks.Length; p++)
                (centres.Values(i)[p], axes.Values(i)[p]) = (peaks[p].Centre[i], peaks[p].Axes[i]);
        }

        // Heights are relative to the top one, which so comes out exact. The padding has none.
        top = peaks.Max(peak => peak.Height);
        logHeights = Coefficients.Table(
            centres.Blocks * Lanes.Count, p => Math.Log(p < peaks.Length ? peaks[p].Height / top : 0));
    }

    [MethodImpl(Compile.AsKernel)]
    public double HeightAt(Coordinates point)
    {
        Span<Lanes> centre = centres.All, axis = axes.All;
        var z = point.Values;
        Lanes highest = double.NegativeInfinity;
        for (int b = 0, stride = logHeights.Length; b < stride; b++)
        {
            var logHeight = logHeights[b];
            for (int i = 0, at = b; i < z.Length; i++, at += stride)
                logHeight -= axis[at] * LaneMath.Square(z[i] - centre[at]);
            highest = Lanes.Max(logHeight, highest);
        }

        return top * Math.Exp(LaneMath.Largest(highest));
    }
}
