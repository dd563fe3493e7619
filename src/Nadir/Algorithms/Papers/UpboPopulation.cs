using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Algorithms;

/// <summary>
/// The points of an <see cref="Upbo"/> run, scaled to the unit cube and ranked by cost, with the newcomers of the
/// current iteration ranked after them.
/// </summary>
internal sealed class UpboPopulation
{
    private readonly Box box;
    private readonly LaneArray points;
    private readonly Ranking ranking;

    // By rank. A point stays in its row of the array above, and only these move.
    private readonly int[] rowOf;
    private readonly double[] costs, gaps, fitness;
    private readonly ulong[] fingerprints;

    // The newcomers that beat the last member.
    private readonly double[] contenderCosts;
    private readonly (int Row, ulong Fingerprint)[] contenders;
    private readonly int[] contenderRanks;

    public UpboPopulation(SearchContext search, Batch start, int mostNewcomers)
    {
        (box, Count) = (search.Box, start.Count);
        points = search.NewRows(Count + mostNewcomers);
        ranking = new Ranking(Math.Max(Count, mostNewcomers));
        (rowOf, fingerprints) = ([.. Enumerable.Range(0, points.Rows)], new ulong[points.Rows]);
        (costs, gaps, fitness) = (new double[Count], new double[Count], new double[Count]);
        (contenderCosts, contenderRanks) = (new double[mostNewcomers], new int[mostNewcomers]);
        contenders = new (int, ulong)[mostNewcomers];

        var order = ranking.Sort(start.Costs);
        for (var rank = 0; rank < Count; rank++)
        {
            Span<Lanes> x = start.Row(order[rank]), y = this[rank];
            for (var k = 0; k < y.Length; k++)
                y[k] = Lanes.Select(box.Width[k] > 0, (x[k] - box.Lower[k]) / box.Width[k], 0);
            (costs[rank], fingerprints[rank]) = (start.Costs[order[rank]], Lanes.Fingerprint(y));
        }

        Grade();
    }

    /// <summary>The number of members, without the newcomers.</summary>
    public int Count { get; }

    public int Newcomers { get; private set; }

    /// <summary>
    /// Each member's cost above the least, on the scale of <see cref="Fitness"/>. Failed points come last, and have
    /// none.
    /// </summary>
    public ReadOnlySpan<double> Gaps => gaps.AsSpan(0, Succeeded);

    /// <summary>
    /// Each member's cost below the greatest, and 0 for a failed point. It is scaled to stay below 2.
    /// </summary>
    public ReadOnlySpan<double> Fitness => fitness;

    /// <summary>Where the next newcomer is built.</summary>
    public Span<Lanes> Draft { [MethodImpl(AggressiveInlining)] get => this[Count + Newcomers]; }

    private int Succeeded { get; set; }

    public Span<Lanes> this[int rank] { [MethodImpl(AggressiveInlining)] get => points[rowOf[rank]]; }

    [MethodImpl(AggressiveInlining)]
    public ReadOnlySpan<double> Coordinates(int rank) => points.Values(rowOf[rank]);

    [MethodImpl(AggressiveInlining)]
    public void AddDraft()
    {
        fingerprints[Count + Newcomers] = Lanes.Fingerprint(Draft);
        Newcomers++;
    }

    /// <summary>
    /// Whether the draft equals an earlier newcomer, or a member of one of these ranks, which are in order.
    /// </summary>
    public bool IsDraftKnown(ReadOnlySpan<int> ranks)
    {
        var (draft, fingerprint) = (Count + Newcomers, Lanes.Fingerprint(Draft));
        for (var rank = 0; fingerprints.AsSpan(rank, draft - rank).IndexOf(fingerprint) is >= 0 and var skipped; rank++)
        {
            rank += skipped;
            if ((rank >= Count || ranks.BinarySearch(rank) >= 0) && Coordinates(rank).SequenceEqual(Coordinates(draft)))
                return true;
        }

        return false;
    }

    /// <summary>Fills a batch with the newcomers, in the coordinates of the search.</summary>
    public void WriteNewcomers(Batch batch)
    {
        ReadOnlySpan<Lanes> lower = box.Lower, width = box.Width;
        batch.Count = Newcomers;
        for (var i = 0; i < Newcomers; i++)
        {
            Span<Lanes> x = batch.Row(i), y = this[Count + i];
            for (var k = 0; k < x.Length; k++) x[k] = lower[k] + y[k] * width[k];
        }
    }

    /// <summary>Keeps the best of members and newcomers. Members win ties.</summary>
    public void KeepBest(ReadOnlySpan<double> newcomerCosts)
    {
        var count = 0;
        for (var i = 0; i < newcomerCosts.Length; i++)
        {
            (contenderCosts[count], contenderRanks[count]) = (newcomerCosts[i], Count + i);
            count += newcomerCosts[i] < costs[^1] ? 1 : 0;
        }

        // The best contender meets the last member, the second best the last but one, and so on.
        // A loser's row goes to a future newcomer.
        var order = ranking.Sort(contenderCosts.AsSpan(0, count));
        var winners = 0;
        for (; winners < Math.Min(count, Count) && contenderCosts[order[winners]] < costs[^(winners + 1)]; winners++)
        {
            var rank = contenderRanks[order[winners]];
            contenders[winners] = (rowOf[rank], fingerprints[rank]);
            rowOf[rank] = rowOf[Count - 1 - winners];
        }

        Merge(order[..winners]);
        Newcomers = 0;
        if (winners > 0) Grade();
    }

    // From the back, so that each member moves once.
    private void Merge(ReadOnlySpan<int> winners)
    {
        var member = Count - 1 - winners.Length;
        for (var winner = winners.Length - 1; winner >= 0; winner--)
        {
            var (cost, place) = (contenderCosts[winners[winner]], member + winner + 1);
            for (; member >= 0 && costs[member] > cost; member--, place--)
                (costs[place], rowOf[place], fingerprints[place]) =
                    (costs[member], rowOf[member], fingerprints[member]);
            (costs[place], (rowOf[place], fingerprints[place])) = (cost, contenders[winner]);
        }
    }

    // Powers of two keep sums and squares finite whatever the costs, and round nothing.
    private void Grade()
    {
        Succeeded = costs.AsSpan().LastIndexOfAnyExcept(double.PositiveInfinity) + 1;
        if (Succeeded == 0) return;
        double least = costs[0] / 2, greatest = costs[Succeeded - 1] / 2;
        var scale = Math.ScaleB(1, -Math.ILogB(Math.Max(greatest - least, 1e-300)));
        for (var rank = 0; rank < Succeeded; rank++)
            (gaps[rank], fitness[rank]) = ((costs[rank] / 2 - least) * scale, (greatest - costs[rank] / 2) * scale);
    }
}
