using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Sets the step size by trying the mean's last move forwards and backwards (Hansen, arXiv 0805.0231). With many
/// variables it reacts much sooner than the path does.
/// </summary>
internal sealed class TwoPointAdaptation(int dimension)
{
    public const int LeastDimension = 300;

    private double trend;
    private bool isMirrored;

    /// <summary>Turns two fresh samples into that pair, at the length of the first.</summary>
    public void Mirror(ReadOnlySpan<Lanes> lastMove, Span<Lanes> forwards, Span<Lanes> backwards)
    {
        var factor = Math.Sqrt(Kernels.Dot(forwards, forwards) / Kernels.Dot(lastMove, lastMove));
        isMirrored = double.IsFinite(factor);
        if (!isMirrored) return;
        for (var k = 0; k < forwards.Length; k++)
            (forwards[k], backwards[k]) = (factor * lastMove[k], -factor * lastMove[k]);
    }

    /// <summary>
    /// The logarithm of the factor on the step size, given the samples' positions from best to worst.
    /// </summary>
    public double Growth(ReadOnlySpan<int> order)
    {
        var lead = isMirrored ? (order.IndexOf(1) - order.IndexOf(0)) / (order.Length - 1.0) : 0;
        trend = 0.7 * trend + 0.3 * Math.CopySign(Math.Sqrt(Math.Abs(lead)), lead);
        return trend / (0.7 + 2 * Math.Log(dimension));
    }
}
