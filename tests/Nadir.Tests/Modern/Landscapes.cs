namespace Nadir.Tests.Modern;

/// <summary>Objectives that need more than a search along the axes. Their least value is 0.</summary>
internal static class Landscapes
{
    /// <summary>Condition 1e6, least where every coordinate is 1.</summary>
    public static double Ellipsoid(ReadOnlySpan<double> x)
    {
        var (sum, weight, ratio) = (0.0, 1.0, Math.Pow(1e6, 1.0 / Math.Max(1, x.Length - 1)));
        foreach (var value in x) (sum, weight) = (sum + weight * (value - 1) * (value - 1), weight * ratio);
        return sum;
    }

    /// <summary>The function after two sweeps of plane rotations.</summary>
    public static Func<ReadOnlySpan<double>, double> Rotated(Func<ReadOnlySpan<double>, double> function) => x =>
    {
        Span<double> y = stackalloc double[x.Length];
        x.CopyTo(y);
        for (var turn = 0; turn < 2 * y.Length && y.Length > 1; turn++)
        {
            var (j, k) = (turn % y.Length, (turn + 1) % y.Length);
            (y[j], y[k]) = (0.6 * y[j] + 0.8 * y[k], 0.6 * y[k] - 0.8 * y[j]);
        }

        return function(y);
    };
}
