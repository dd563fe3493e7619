namespace Nadir.Algorithms;

/// <summary>Turns costs into weights.</summary>
internal static class Shares
{
    /// <summary>
    /// Shares that sum to 1, in proportion to how far each cost lies below the worst. A failed point gets none, and if
    /// no cost stands out the shares are equal.
    /// </summary>
    public static void OfGainOverWorst(ReadOnlySpan<double> costs, Span<double> shares)
    {
        var worst = double.MinValue;
        foreach (var cost in costs) worst = double.IsFinite(cost) ? Math.Max(worst, cost) : worst;

        // Scaled first, so that neither a difference nor the sum can overflow.
        var (scale, sum) = (0.25 / costs.Length, 0.0);
        for (var i = 0; i < costs.Length; i++) sum += shares[i] = Math.Max(0, worst * scale - costs[i] * scale);
        for (var i = 0; i < costs.Length; i++) shares[i] = sum > 0 ? shares[i] / sum : 1.0 / costs.Length;
    }
}
