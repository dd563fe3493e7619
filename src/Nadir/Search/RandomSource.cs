using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir;

/// <summary>
/// A run's random numbers. They are made in bulk and handed out one by one, and a seed gives the same ones on every
/// processor. Not safe for use from several threads.
/// </summary>
public sealed class RandomSource
{
    private const int PoolBlocks = 32;
    private const int PoolLength = PoolBlocks * Lanes.Count;

    private readonly Xoshiro generator, rowGenerator;
    private readonly LaneArray pools = new(4, PoolLength);

    // How many entries of each pool are still unused. A pool is read from its end.
    private int uniforms, normals, cauchys, normalBlocks;

    // Uniform lanes have a generator of their own, so they are the same whether drawn singly or by the row.
    private LaneArray uniformRows = new(1, 2 * PoolLength);
    private int nextUniformBlock = 2 * PoolBlocks;

    /// <summary>Creates the sequence that belongs to a seed.</summary>
    public RandomSource(long seed) => (generator, rowGenerator) = (new Xoshiro(seed), new Xoshiro(~seed));

    private enum Pool
    {
        Uniform,
        Normal,
        Cauchy,
        NormalLanes,
    }

    /// <summary>A uniform number from 0, included, to 1, excluded.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Uniform() => Take<double>(Pool.Uniform, ref uniforms);

    /// <summary>A standard normal number.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Normal() => Take<double>(Pool.Normal, ref normals);

    /// <summary>A standard Cauchy number.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Cauchy() => Take<double>(Pool.Cauchy, ref cauchys);

    /// <summary>A uniform whole number from 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Index(int count) => double.ConvertToIntegerNative<int>(Uniform() * count);

    /// <summary>
    /// A uniform whole number from 0 to <paramref name="count"/> − 1 that is none of <paramref name="taken"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">There may be no such number.</exception>
    [MethodImpl(AggressiveInlining)]
    public int IndexExcept(int count, params ReadOnlySpan<int> taken)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(count, taken.Length);
        while (true)
        {
            var index = Index(count);
            var clashes = false;
            foreach (var other in taken) clashes |= index == other;
            if (!clashes) return index;
        }
    }

    /// <summary>Puts the items in a uniformly random order.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var other = Index(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    // The same draws as the general form, whose loop over the span the compiler does not unroll.
    [MethodImpl(AggressiveInlining)]
    internal int IndexExcept(int count, int a) => Redraw(count, a, a, a, taken: 1);

    [MethodImpl(AggressiveInlining)]
    internal int IndexExcept(int count, int a, int b) => Redraw(count, a, b, b, taken: 2);

    [MethodImpl(AggressiveInlining)]
    internal int IndexExcept(int count, int a, int b, int c) => Redraw(count, a, b, c, taken: 3);

    [MethodImpl(AggressiveInlining)]
    internal Lanes UniformLanes() => UniformRow(1)[0];

    /// <summary>That many <see cref="UniformLanes"/> at once. The span is valid until more are drawn.</summary>
    [MethodImpl(AggressiveInlining)]
    internal ReadOnlySpan<Lanes> UniformRow(int blocks)
    {
        if ((uint)blocks > (uint)(uniformRows.Blocks - nextUniformBlock)) RefillUniformRows(blocks);
        var first = nextUniformBlock;
        nextUniformBlock = first + blocks;
        return MemoryMarshal.CreateReadOnlySpan(
            ref Unsafe.Add(ref MemoryMarshal.GetReference(uniformRows.All), (uint)first), blocks);
    }

    [MethodImpl(AggressiveInlining)]
    internal Lanes NormalLanes() => Take<Lanes>(Pool.NormalLanes, ref normalBlocks);

    [MethodImpl(AggressiveInlining)]
    private int Redraw(int count, int a, int b, int c, int taken)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(count, taken);
        int index;
        do index = Index(count);
        while (index == a || index == b || index == c);
        return index;
    }

    [MethodImpl(AggressiveInlining)]
    private T Take<T>(Pool pool, ref int unused)
        where T : struct
    {
        var next = unused - 1;
        if (next < 0)
        {
            Refill(pool);
            next = PoolLength * sizeof(double) / Unsafe.SizeOf<T>() - 1;
        }

        unused = next;
        ref var first = ref Unsafe.Add(ref MemoryMarshal.GetReference(pools.All), (int)pool * PoolBlocks);
        return Unsafe.Add(ref Unsafe.As<Lanes, T>(ref first), (uint)next);
    }

    [MethodImpl(NoInlining)]
    private void Refill(Pool pool)
    {
        var numbers = pools[(int)pool];
        generator.Fill(numbers);
        if (pool is Pool.Normal or Pool.NormalLanes) ToNormal(numbers);
        if (pool is Pool.Cauchy) ToCauchy(numbers);
    }

    [MethodImpl(NoInlining)]
    private void RefillUniformRows(int wanted)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(wanted);
        var unused = uniformRows.All[nextUniformBlock..];
        if (wanted > uniformRows.Blocks) uniformRows = new LaneArray(1, wanted * Lanes.Count);
        unused.CopyTo(uniformRows.All);
        rowGenerator.Fill(uniformRows.All[unused.Length..]);
        nextUniformBlock = 0;
    }

    // Box and Muller (1958). The angle covers half a turn, and the integer part of its uniform number picks the half.
    private static void ToNormal(Span<Lanes> numbers)
    {
        for (var k = 0; k + 1 < numbers.Length; k += 2)
        {
            var radius = Lanes.Sqrt(-2 * Lanes.LogOfNormal(1 - numbers[k]));
            var turn = 2 * numbers[k + 1];
            var half = Lanes.Floor(turn);
            var angle = (turn - half - 0.5) * Math.PI;
            numbers[k] = radius * Lanes.SinOfSmall(angle);
            numbers[k + 1] = radius * (1 - 2 * half) * Lanes.CosOfSmall(angle);
        }
    }

    private static void ToCauchy(Span<Lanes> numbers)
    {
        foreach (ref var number in numbers)
        {
            var angle = (number - 0.5) * Math.PI;
            number = Lanes.SinOfSmall(angle) / Lanes.Max(Lanes.CosOfSmall(angle), 1e-17);
        }
    }
}
