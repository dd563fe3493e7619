using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nadir.Numerics;

/// <summary>
/// Rows of doubles in one block. Each row starts on a cache line and is padded with zeros to whole
/// <see cref="Lanes"/>, so that vector loops need no scalar tail.
/// </summary>
internal readonly struct LaneArray
{
    private readonly double[] storage;
    private readonly nint offset, stride;

    public unsafe LaneArray(int rows, int columns)
    {
        (Rows, Columns, Blocks) = (rows, columns, Lanes.Blocks(columns));
        var length = ((long)rows * Blocks + 1) * Lanes.Count;
        if (rows < 0 || columns < 0 || length > Array.MaxLength)
            throw new InputException(
                $"{rows} points of {columns} variables do not fit in memory; use a smaller population.");

        // Pinned, because the collector would otherwise move it off the cache line.
        storage = GC.AllocateArray<double>((int)length, pinned: true);
        offset = -(nint)Unsafe.AsPointer(ref storage[0]) & 63;
        stride = (nint)Blocks * Lanes.Count * sizeof(double);
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The length of a row in <see cref="Lanes"/>.</summary>
    public int Blocks { get; }

    /// <summary>Every row, one after another.</summary>
    public Span<Lanes> All
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref First, Rows * Blocks);
    }

    private ref Lanes First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, Lanes>(
            ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(storage), offset));
    }

    /// <summary>A row with its padding.</summary>
    public Span<Lanes> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref StartOf(row), Blocks);
    }

    /// <summary>A row without its padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Values(int row) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<Lanes, double>(ref StartOf(row)), Columns);

    /// <summary>A single row that holds a copy of <paramref name="values"/>.</summary>
    public static LaneArray Of(ReadOnlySpan<double> values)
    {
        var array = new LaneArray(1, values.Length);
        values.CopyTo(array.Values(0));
        return array;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Lanes StartOf(int row)
    {
        if ((uint)row >= (uint)Rows) ThrowOutside(row);
        return ref Unsafe.AddByteOffset(ref First, (nint)(uint)row * stride);
    }

    private static void ThrowOutside(int row) =>
        throw new ArgumentOutOfRangeException(nameof(row), row, "No such row.");
}
