using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Suites.Functions;

/// <summary>
/// A point on its way through a benchmark's transforms, read eight coordinates at a time. It lives in the thread's
/// <see cref="Workspace"/>, so a transform can return a new one without allocating.
/// </summary>
internal readonly ref struct Coordinates
{
    private readonly ref double first;
    private readonly Workspace workspace;

    [MethodImpl(AggressiveInlining)]
    private Coordinates(ref double first, int length, Workspace workspace)
    {
        this.first = ref first;
        (Length, this.workspace) = (length, workspace);
    }

    public int Length { get; }

    public int Blocks { [MethodImpl(AggressiveInlining)] get => (Length + Lanes.Count - 1) >> 3; }

    public Span<double> Values { [MethodImpl(AggressiveInlining)] get => MemoryMarshal.CreateSpan(ref first, Length); }

    private static ReadOnlySpan<long> OnesThenZeros => [-1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>Eight coordinates, for a block below <see cref="Blocks"/>. Those past the end read as zero.</summary>
    public Lanes this[int block]
    {
        [MethodImpl(AggressiveInlining)]
        get => Trim(block, new Lanes(Vector512.LoadUnsafe(ref first, (uint)(block * Lanes.Count))));

        [MethodImpl(AggressiveInlining)]
        set => value.Vector.StoreUnsafe(ref first, (uint)(block * Lanes.Count));
    }

    /// <summary>Begins an evaluation, which ends the life of this thread's earlier coordinates.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Coordinates Start(ReadOnlySpan<double> point)
    {
        var workspace = Workspace.Begin();
        var x = new Coordinates(ref workspace.Take(Lanes.Blocks(point.Length)), point.Length, workspace);
        point.CopyTo(x.Values);
        return x;
    }

    /// <summary>The positions of a block's coordinates, counted from 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Ordinals(int block) => Lanes.Indices + (block * Lanes.Count + 1);

    /// <summary>A block's terms, with zero in the lanes that lie past the end.</summary>
    [MethodImpl(AggressiveInlining)]
    public Lanes Trim(int block, Lanes terms)
    {
        var beyond = (uint)Math.Max(0, (block + 1) * Lanes.Count - Length);
        return new(
            terms.Vector & Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(OnesThenZeros), beyond).AsDouble());
    }

    /// <summary>Room for a result of the same length.</summary>
    [MethodImpl(AggressiveInlining)]
    public Coordinates Blank() => Blank(Length);

    [MethodImpl(AggressiveInlining)]
    public Coordinates Blank(int length) => new(ref workspace.Take((length + Lanes.Count - 1) >> 3), length, workspace);

    /// <summary>A part of these coordinates, for reading only.</summary>
    [MethodImpl(AggressiveInlining)]
    public Coordinates Slice(int start, int length) =>
        new(ref MemoryMarshal.GetReference(Values.Slice(start, length)), length, workspace);

    [MethodImpl(AggressiveInlining)]
    public Coordinates WithoutFirst() => Slice(1, Length - 1);

    [MethodImpl(AggressiveInlining)]
    public Coordinates WithoutLast() => Slice(0, Length - 1);

    /// <summary>A copy with the first coordinate repeated at the end, for sums that wrap around.</summary>
    [MethodImpl(Compile.AsKernel)]
    public Coordinates Closed()
    {
        var ring = Blank(Length + 1);
        for (var b = 0; b < Blocks; b++) ring[b] = this[b];
        ring.Values[Length] = first;
        return ring;
    }

    [MethodImpl(Compile.AsKernel)]
    public bool AreFinite()
    {
        Lanes zeroUnlessFaulty = 0;
        for (var b = 0; b < Blocks; b++) zeroUnlessFaulty += this[b] * 0;
        return Lanes.Equal(zeroUnlessFaulty, 0).All;
    }
}
