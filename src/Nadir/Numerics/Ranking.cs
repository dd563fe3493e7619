using System.Runtime.InteropServices;

namespace Nadir.Numerics;

/// <summary>
/// Orders positions by their costs, best first and stably, without allocating. Costs must not be NaN.
/// </summary>
internal sealed class Ranking(int capacity)
{
    // Up to here, comparing every pair eight at a time beats a sort, whose branches cannot be predicted.
    private const int MostToCount = 512;

    private readonly LaneArray keys = new(1, capacity);
    private readonly int[] order = new int[capacity];

    /// <summary>The position that had this rank, from 0, in the last <see cref="Sort"/>.</summary>
    public int this[int rank] => order[rank];

    /// <summary>Returns the positions in order of rising cost. The span is valid until the next call.</summary>
    public ReadOnlySpan<int> Sort(ReadOnlySpan<double> costs)
    {
        costs.CopyTo(keys.Values(0));
        if (costs.Length <= MostToCount) CountPredecessors(costs);
        else SortKeys(keys.Values(0)[..costs.Length], order.AsSpan(0, costs.Length));
        return order.AsSpan(0, costs.Length);
    }

    private void CountPredecessors(ReadOnlySpan<double> costs)
    {
        for (var first = 0; first < costs.Length; first += Lanes.Count)
        {
            var end = Math.Min(first + Lanes.Count, costs.Length);
            var own = keys[0][first / Lanes.Count];
            var ranks = default(LaneCounts);
            foreach (var cost in costs[..first]) ranks = ranks.Add(cost <= own);
            for (var j = first; j < end; j++)
                ranks = ranks.Add((costs[j] < own) | ((costs[j] <= own) & (j - first < Lanes.Indices)));
            foreach (var cost in costs[end..]) ranks = ranks.Add(cost < own);

            var stored = ranks;
            var rankOf = MemoryMarshal.Cast<LaneCounts, long>(new ReadOnlySpan<LaneCounts>(in stored));
            for (var i = first; i < end; i++) order[rankOf[i - first]] = i;
        }
    }

    private static void SortKeys(Span<double> costs, Span<int> positions)
    {
        for (var i = 0; i < positions.Length; i++) positions[i] = i;
        costs.Sort(positions);

        // That sort is not stable, so each run of equal costs is put back in order.
        for (int first = 0, end = 1; end <= costs.Length; end++)
        {
            if (end < costs.Length && costs[end] == costs[first]) continue;
            if (end - first > 1) positions[first..end].Sort();
            first = end;
        }
    }
}
