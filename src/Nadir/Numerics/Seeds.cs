namespace Nadir.Numerics;

/// <summary>Seeds, and SplitMix64 (Steele, Lea and Flood, 2014), which turns one seed into many.</summary>
internal static class Seeds
{
    /// <summary>2^53, the last whole number that JSON readers keep exactly.</summary>
    public const long Largest = 1L << 53;

    /// <summary>A seed for a run that was given none, short enough to be typed again.</summary>
    public static long Fresh() => Random.Shared.NextInt64(1_000_000_000);

    /// <summary>A seed that depends only on the two arguments, and is unrelated to those of other arguments.</summary>
    public static long Derive(long seed, long index)
    {
        var state = (ulong)seed;
        state = Next(ref state) ^ (ulong)index;
        return (long)(Next(ref state) >> 11);
    }

    public static ulong Next(ref ulong state)
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
