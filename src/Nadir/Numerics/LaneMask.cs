using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Numerics;

/// <summary>The outcome of comparing <see cref="Lanes"/>: true or false in each lane.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct LaneMask(Vector512<double> bits)
{
    public Vector512<double> Bits { [MethodImpl(AggressiveInlining)] get => bits; }

    public bool Any { [MethodImpl(AggressiveInlining)] get => bits.ExtractMostSignificantBits() != 0; }

    public bool All { [MethodImpl(AggressiveInlining)] get => bits.ExtractMostSignificantBits() == 0xFF; }

    public int Count { [MethodImpl(AggressiveInlining)] get => (int)ulong.PopCount(bits.ExtractMostSignificantBits()); }

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator &(LaneMask a, LaneMask b) => new(a.Bits & b.Bits);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator |(LaneMask a, LaneMask b) => new(a.Bits | b.Bits);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator !(LaneMask a) => new(~a.Bits);
}
