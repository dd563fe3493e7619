using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Numerics;

internal readonly partial struct Lanes
{
    /// <summary>Three numbers in the first lanes, and the last of them again in the others.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes OfThree(double first, double second, double third) =>
        Select(Indices < 1, first, Select(Indices < 2, second, third));

    /// <summary>A hash of a row's bits, which tells apart rows that differ only in the last place.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Fingerprint(ReadOnlySpan<Lanes> row)
    {
        var hash = Vector512<ulong>.Zero;
        foreach (var block in row) hash += (hash << 5) + block.values.AsUInt64();
        return Vector512.Sum(hash * Vector512.Create(1UL, 1009, 1000003, 7919, 104729, 15485863, 611953, 32452843));
    }
}
