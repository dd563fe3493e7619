using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>The best points so far, in order. Newcomers are merged in by their positions, so no row is moved.</summary>
internal sealed class SortedBatch
{
    private readonly Ranking ranking;
    private readonly double[] newCosts;

    // The positions of the members by rank, then those of the newcomers, then the free ones.
    private int[] order, merged;
    private int count, added;

    /// <summary>
    /// Copies the first members. Up to as many again may be added before each <see cref="KeepBest"/>.
    /// </summary>
    public SortedBatch(SearchContext search, Batch first)
    {
        Points = search.NewBatch(2 * first.Count);
        (ranking, newCosts) = (new Ranking(first.Count), new double[first.Count]);
        (order, merged) = ([.. Enumerable.Range(0, Points.Count)], [.. Enumerable.Range(0, Points.Count)]);
        for (var i = 0; i < first.Count; i++) Add(first, i);
        KeepBest(first.Count);
    }

    public Batch Points { get; }

    /// <summary>The position in <see cref="Points"/> of the member of that rank, from 0.</summary>
    public int this[int rank] { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => order[rank]; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Batch source, int index)
    {
        Points.Set(order[count + added], source, index);
        newCosts[added++] = source.Costs[index];
    }

    /// <summary>Keeps the best of the members and the newcomers. In a tie the member comes first.</summary>
    public void KeepBest(int size)
    {
        var costs = Points.Costs;
        var (from, to) = (0, 0);
        foreach (var newcomer in ranking.Sort(newCosts.AsSpan(0, added)))
        {
            while (from < count && costs[order[from]] <= newCosts[newcomer]) merged[to++] = order[from++];
            merged[to++] = order[count + newcomer];
        }

        order.AsSpan(from..count).CopyTo(merged.AsSpan(to));
        order.AsSpan((count + added)..(2 * Math.Max(count, size))).CopyTo(merged.AsSpan(count + added));
        (order, merged, count, added) = (merged, order, size, 0);
    }
}
