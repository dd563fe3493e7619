using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The state of <see cref="LSrtde"/>: the newest successful points, the best points so far, the success rate and the
/// memory of CR. A generation is <see cref="Begin"/>, then a <see cref="Breed"/> and a <see cref="Judge"/> per member,
/// then <see cref="End"/>.
/// </summary>
internal sealed class SrtdePopulation
{
    /// <summary>The least size: a trial needs four different indices.</summary>
    public const int LeastSize = 4;

    private readonly SearchContext search;
    private readonly RankedBatch newest;
    private readonly SortedBatch best;
    private readonly double[] rateMemory = [1, 1, 1, 1, 1];
    private readonly LaneArray donorRanks;
    private readonly (int Position, double Cost, double Share)[] parents;
    private double successRate = 0.5, meanWeight;
    private int elite, slot, cursor, unusedRanks;
    private LehmerMean shares;

    /// <summary>Takes over a batch of evaluated points.</summary>
    public SrtdePopulation(SearchContext search, Batch first)
    {
        this.search = search;
        best = new SortedBatch(search, first);
        for (var rank = 0; rank < first.Count; rank++) first.Set(rank, best.Points, best[rank]);
        newest = new RankedBatch(first);
        newest.KeepBest(first.Count);
        donorRanks = new LaneArray(1, 64);
        parents = new (int, double, double)[first.Count];
    }

    /// <summary>The best points so far.</summary>
    public SortedBatch Best => best;

    public int Size => newest.Points.Count;

    public void Begin()
    {
        meanWeight = 0.4 + 0.25 * Math.Tanh(5 * successRate);
        elite = Math.Max(2, (int)(0.7 * Size * Math.Exp(-7 * successRate)));
        shares = default;
    }

    /// <summary>Writes a trial, from newest_i + F·(best_p − newest_i) + F·(newest_a − best_b).</summary>
    public void Breed(Batch trials, int index)
    {
        var (random, members, size) = (search.Random, newest.Points, Size);
        var i = random.Index(size);
        var centre = rateMemory[random.Index(rateMemory.Length)];
        var p = random.IndexExcept(elite, i);
        int a;
        do a = newest[(int)(NextDonorRank() * size)];
        while (a == p);
        var b = random.IndexExcept(size, p, a);

        // F has a deviation of 0.02 about 0.4 to 0.65, so the paper's redrawing outside [0, 1] never applies.
        var weight = meanWeight + 0.02 * random.Normal();
        var rate = centre + 0.05 * random.Normal();
        var (forced, dimension, taken) = (random.Index(search.Dimension), search.Dimension, 0);

        Span<Lanes> trial = trials.Row(index), parent = members.Row(i);
        ReadOnlySpan<Lanes> towards = best.Points.Row(best[p]), plus = members.Row(a), minus = best.Points.Row(best[b]);
        var tosses = random.UniformRow(trial.Length);
        var coordinate = Lanes.Indices;
        for (var k = 0; k < trial.Length; k++, coordinate += Lanes.Count)
        {
            var take = ((tosses[k] < rate) & (coordinate < dimension)) | Lanes.Equal(coordinate, forced);
            trial[k] =
                Lanes.Select(take, parent[k] + weight * (towards[k] - parent[k] + (plus[k] - minus[k])), parent[k]);
            taken += take.Count;
        }

        search.Box.Confine(trial, parent, BoundHandling.Redraw, random);
        parents[index] = (i, members.Costs[i], (double)taken / dimension);
    }

    /// <summary>
    /// Keeps an evaluated trial that is no worse than its parent was. It replaces the oldest success.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Judge(Batch trials, int index)
    {
        var (parent, cost) = (parents[index], trials.Costs[index]);
        if (cost > parent.Cost) return;

        best.Add(trials, index);
        if (cursor < Size) newest.Points.Set(cursor, trials, index);

        // The authors measure the gain after that write.
        shares.Add(parent.Share, cursor == parent.Position ? 0 : parent.Cost - cost);
        cursor = cursor + 1 < Size ? cursor + 1 : (cursor + 1) % Size;
    }

    /// <summary>Learns from the generation, and goes on with at most that many members.</summary>
    public void End(int size)
    {
        successRate = (double)shares.Count / Size;
        if (shares.Count > 0)
        {
            rateMemory[slot] = (rateMemory[slot] + (shares.Value ?? 1)) / 2;
            slot = (slot + 1) % rateMemory.Length;
        }

        if (shares.Count > 0 || size < Size) newest.KeepBest(size);
        best.KeepBest(Size);
    }

    // A share q of the way down the ranks, with a density in proportion to exp(−3q).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double NextDonorRank()
    {
        if (unusedRanks == 0) DrawDonorRanks();
        return donorRanks.Values(0)[--unusedRanks];
    }

    private void DrawDonorRanks()
    {
        const double Mass = 0.950212931632136;
        foreach (ref var ranks in donorRanks.All)
            ranks = Lanes.Min(Lanes.LogOfNormal(1 - Mass * search.Random.UniformLanes()) * (-1.0 / 3), 1 - 1e-12);
        unusedRanks = donorRanks.Columns;
    }
}
