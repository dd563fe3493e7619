using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Numerics;

/// <summary>
/// Operations on whole rows. Sums keep one order on every processor, and count a row's padding, which is zero.
/// </summary>
internal static class Kernels
{
    /// <summary>Copies a row. For short rows this beats <see cref="Span{T}.CopyTo"/>, which is a call.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Copy(ReadOnlySpan<Lanes> from, Span<Lanes> to)
    {
        for (var k = 0; k < to.Length; k++) to[k] = from[k];
    }

    /// <summary>sum += factor·x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void AddScaled(Span<Lanes> sum, double factor, ReadOnlySpan<Lanes> x)
    {
        for (var k = 0; k < sum.Length; k++) sum[k] = Lanes.MultiplyAdd(factor, x[k], sum[k]);
    }

    [MethodImpl(AggressiveInlining)]
    public static double Dot(ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b)
    {
        Lanes sum = 0;
        for (var k = 0; k < a.Length; k++) sum = Lanes.MultiplyAdd(a[k], b[k], sum);
        return sum.Sum();
    }

    /// <summary>The dot product of spans of any length.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = Dot(MemoryMarshal.Cast<double, Lanes>(a), MemoryMarshal.Cast<double, Lanes>(b));
        for (var j = a.Length - a.Length % Lanes.Count; j < a.Length; j++) sum += a[j] * b[j];
        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    public static double SquaredDistance(ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b)
    {
        Lanes sum = 0;
        for (var k = 0; k < a.Length; k++)
        {
            var difference = a[k] - b[k];
            sum = Lanes.MultiplyAdd(difference, difference, sum);
        }

        return sum.Sum();
    }

    /// <summary>The position of the first least value.</summary>
    public static int IndexOfMin(ReadOnlySpan<double> values)
    {
        var (best, least) = (0, values[0]);
        for (var i = 1; i < values.Length; i++)
        {
            if (values[i] < least) (best, least) = (i, values[i]);
        }

        return best;
    }
}
