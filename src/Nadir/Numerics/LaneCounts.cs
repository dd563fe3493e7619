using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Numerics;

/// <summary>How often a comparison held, in each lane.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct LaneCounts(Vector512<long> counts)
{
    // A true lane has all bits set, which is −1.
    [MethodImpl(AggressiveInlining)]
    public LaneCounts Add(LaneMask condition) => new(counts - condition.Bits.AsInt64());
}
