using System.Runtime.CompilerServices;

namespace Nadir.Algorithms;

/// <summary>The mean Σ Δ·v² / Σ Δ·v of the settings v that succeeded, each weighted by its gain Δ in cost.</summary>
internal struct LehmerMean
{
    // A gain over a failed point is infinite. Capped, it still outweighs the others, and the sums stay finite.
    private const double LargestGain = 1e298;

    private double squares, values;

    /// <summary>How many values were added.</summary>
    public int Count { get; private set; }

    /// <summary>The mean; null if every value or every gain was 0.</summary>
    public readonly double? Value => values > 0 ? squares / values : null;

    /// <summary>Adds a value. A gain of NaN, from one failed point to another, counts as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value, double gain)
    {
        var weighted = (gain > 0 ? Math.Min(gain, LargestGain) : 0) * value;
        squares += weighted * value;
        values += weighted;
        Count++;
    }
}
