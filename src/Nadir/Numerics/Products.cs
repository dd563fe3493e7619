using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nadir.Numerics;

/// <summary>Products of matrices that are stored as rows. Each sum runs over its terms in order.</summary>
internal static class Products
{
    /// <summary>result = left·right, for the first <paramref name="rows"/> rows of left.</summary>
    public static void Multiply(LaneArray result, LaneArray left, int rows, LaneArray right)
    {
        var factors = MemoryMarshal.Cast<Lanes, double>(left.All);
        var stride = left.Blocks * Lanes.Count;
        for (var block = 0; block < right.Blocks; block++)
        {
            for (var i = 0; i < rows; i += 4)
            {
                var sums =
                    SumFour(factors[(i * stride)..], stride, 1, rows - i, right.All[block..], right.Blocks, right.Rows);
                for (var r = 0; r < Math.Min(4, rows - i); r++) result[i + r][block] = sums[r];
            }
        }
    }

    /// <summary>
    /// The lower triangle of result = keep·result + leftᵀ·right, from the first <paramref name="terms"/> rows and
    /// <paramref name="size"/> columns of both.
    /// </summary>
    public static void AddOuter(LaneArray result, double keep, LaneArray left, LaneArray right, int terms, int size)
    {
        var factors = MemoryMarshal.Cast<Lanes, double>(left.All);
        for (var j = 0; j < size; j += 4)
        {
            for (var block = 0; block <= j / Lanes.Count; block++)
            {
                var sums = SumFour(
                    factors[j..], 1, left.Blocks * Lanes.Count, size - j, right.All[block..], right.Blocks, terms);
                for (var r = 0; r < Math.Min(4, size - j); r++)
                    result[j + r][block] = Lanes.MultiplyAdd(keep, result[j + r][block], sums[r]);
            }
        }
    }

    // Sum r is that over t of factors[r·sumStep + t·factorStep]·terms[t·termStep]. Four at once share each load of a
    // term and keep the adders busy; those beyond the wanted count repeat the last.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Four SumFour(
        ReadOnlySpan<double> factors, int sumStep, int factorStep, int wanted,
        ReadOnlySpan<Lanes> terms, int termStep, int count)
    {
        int second = Math.Min(1, wanted - 1) * sumStep, third = Math.Min(2, wanted - 1) * sumStep;
        var fourth = Math.Min(3, wanted - 1) * sumStep;
        ref var factor = ref MemoryMarshal.GetReference(factors[..((count - 1) * factorStep + fourth + 1)]);
        ref var firstTerm = ref MemoryMarshal.GetReference(terms[..((count - 1) * termStep + 1)]);
        Lanes a = 0, b = 0, c = 0, d = 0;
        for (nint t = 0; t < count; t++)
        {
            var term = Unsafe.Add(ref firstTerm, t * termStep);
            ref var first = ref Unsafe.Add(ref factor, t * factorStep);
            a = Lanes.MultiplyAdd(first, term, a);
            b = Lanes.MultiplyAdd(Unsafe.Add(ref first, second), term, b);
            c = Lanes.MultiplyAdd(Unsafe.Add(ref first, third), term, c);
            d = Lanes.MultiplyAdd(Unsafe.Add(ref first, fourth), term, d);
        }

        Unsafe.SkipInit(out Four sums);
        (sums[0], sums[1], sums[2], sums[3]) = (a, b, c, d);
        return sums;
    }

    [InlineArray(4)]
    private struct Four
    {
        private Lanes first;
    }
}
