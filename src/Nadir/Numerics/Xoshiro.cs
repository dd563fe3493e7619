using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Nadir.Numerics;

/// <summary>
/// Eight xoshiro256+ generators side by side (Blackman and Vigna, 2021), of which the top 52 bits are used.
/// </summary>
internal readonly struct Xoshiro
{
    private readonly ulong[] state = new ulong[4 * Lanes.Count];

    public Xoshiro(long seed)
    {
        var splitMix = (ulong)seed;
        foreach (ref var word in state.AsSpan()) word = Seeds.Next(ref splitMix);
    }

    /// <summary>Fills the span with uniform numbers in [0, 1).</summary>
    public void Fill(Span<Lanes> destination)
    {
        var words = MemoryMarshal.Cast<ulong, Vector512<ulong>>(state.AsSpan());
        var (s0, s1, s2, s3) = (words[0], words[1], words[2], words[3]);
        foreach (ref var lanes in destination)
        {
            lanes = new Lanes((((s0 + s3) >>> 12) | Vector512.Create(1.0).AsUInt64()).AsDouble()) - 1;
            var shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = (s3 << 45) | (s3 >>> 19);
        }

        (words[0], words[1], words[2], words[3]) = (s0, s1, s2, s3);
    }
}
