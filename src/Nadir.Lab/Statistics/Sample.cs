using static System.FormattableString;

namespace Nadir.Lab.Statistics;

/// <summary>What the statistics share: checked input, quantiles, and the rule that NaN is the worst value.</summary>
internal static class Sample
{
    /// <summary>A copy of the values in which NaN, a run without a result, is positive infinity.</summary>
    public static double[] From(IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        double[] copy = [.. values.Select(value => double.IsNaN(value) ? double.PositiveInfinity : value)];
        return copy.Length > 0 ? copy : throw new InputException("A sample needs at least one value.");
    }

    /// <summary>The differences of paired values. Two equal infinities differ by zero.</summary>
    public static double[] Differences(IEnumerable<double> first, IEnumerable<double> second)
    {
        var (a, b) = (From(first), From(second));
        if (a.Length != b.Length)
            throw new InputException(Invariant($"Paired samples need equal sizes, not {a.Length} and {b.Length}."));
        return [.. a.Zip(b, (x, y) => x == y ? 0 : x - y)];
    }

    /// <summary>Interpolates between sorted values: definition 7 of Hyndman and Fan (1996), NumPy's default.</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double share)
    {
        var position = share * (sorted.Length - 1);
        var (below, above) = (sorted[(int)position], sorted[(int)Math.Ceiling(position)]);
        return below == above ? below : double.Lerp(below, above, position - (int)position);
    }

    /// <summary>The mean, summed relative to the first value so that equal values give exactly that value.</summary>
    public static double Mean(ReadOnlySpan<double> values)
    {
        var origin = double.IsFinite(values[0]) ? values[0] : 0;
        var sum = 0.0;
        foreach (var value in values) sum += (value - origin) / values.Length;
        return origin + sum;
    }

    /// <summary>
    /// The sample standard deviation, scaled first: the squares of errors like 1e-200 would underflow.
    /// </summary>
    public static double StandardDeviation(double[] values)
    {
        if (values.Length < 2) return double.NaN;
        var mean = Mean(values);
        var scale = values.Max(value => Math.Abs(value - mean));
        if (scale == 0) return 0;
        return scale * Math.Sqrt(values.Sum(value => Math.Pow((value - mean) / scale, 2)) / (values.Length - 1));
    }
}
