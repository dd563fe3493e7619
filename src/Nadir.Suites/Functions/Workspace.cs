using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Suites.Functions;

/// <summary>
/// One thread's memory for the intermediate vectors of an evaluation. The next evaluation uses it again.
/// </summary>
internal sealed class Workspace
{
    [ThreadStatic]
    private static Workspace? current;

    private LaneArray memory = new(1, 512 * Lanes.Count);
    private int used;

    /// <summary>This thread's workspace, with all that was taken from it given back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Workspace Begin()
    {
        var workspace = current ??= new Workspace();
        workspace.used = 0;
        return workspace;
    }

    /// <summary>
    /// Room for that many blocks. One more block may be read, so that a load can start at any coordinate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Take(int blocks)
    {
        if (used + blocks >= memory.Blocks) Grow(blocks);
        ref var first = ref memory.All[used];
        used += blocks;
        return ref Unsafe.As<Lanes, double>(ref first);
    }

    // Vectors in the old memory stay valid, since they keep it alive.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int blocks) => memory = new LaneArray(1, 2 * (used + blocks) * Lanes.Count);
}
