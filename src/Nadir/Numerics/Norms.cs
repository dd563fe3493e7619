namespace Nadir.Numerics;

/// <summary>Lengths of vectors, and their scaling.</summary>
internal static class Norms
{
    /// <summary>The distance from 1 to the next double.</summary>
    public const double Epsilon = 2.220446049250313e-16;

    /// <summary>The largest magnitude; NaN if any value is.</summary>
    public static double Largest(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values) largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    /// <summary>The Euclidean length, also where its square would overflow or vanish.</summary>
    public static double Length(ReadOnlySpan<double> values)
    {
        var squares = Kernels.Dot(values, values);
        if (squares is > 1e-280 and < 1e280) return Math.Sqrt(squares);

        var (largest, sum) = (Largest(values), 0.0);
        if (largest == 0 || !double.IsFinite(largest)) return largest;
        foreach (var value in values) sum += value / largest * (value / largest);
        return largest * Math.Sqrt(sum);
    }

    public static void Scale(Span<Lanes> row, double factor)
    {
        foreach (ref var lanes in row) lanes *= factor;
    }
}
