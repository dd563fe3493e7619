using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>A population that knows the order of its costs, and can drop its worst members.</summary>
internal sealed class RankedBatch(Batch points)
{
    private readonly Ranking ranking = new(points.Count);
    private readonly int[] order = new int[points.Count];

    public Batch Points => points;

    /// <summary>The position of the member of that rank, from 0.</summary>
    public int this[int rank] { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => order[rank]; }

    /// <summary>Ranks the members and keeps the best. Survivors from the end move into the gaps, best first.</summary>
    public void KeepBest(int count)
    {
        ranking.Sort(points.Costs).CopyTo(order);
        if (count >= points.Count) return;

        for (int rank = 0, dropped = count; rank < count; rank++)
        {
            if (order[rank] < count) continue;
            while (order[dropped] >= count) dropped++;
            points.Set(order[dropped], points, order[rank]);
            order[rank] = order[dropped++];
        }

        points.Count = count;
    }
}
