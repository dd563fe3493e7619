using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// SSODE, simplified swarm optimization with differential mutation, as in Tables IV and V of Chang and He,
/// "Macroscopic Indeterminacy Swarm Optimization (MISO) algorithm for real-parameter search".
/// </summary>
/// <remarks>
/// The paper gives no settings, so the defaults are ours. Table IV lets every trial replace its particle, which does
/// not converge; here only a better one does, unless <see cref="Greedy"/> is off.
/// </remarks>
public sealed record Ssode : Algorithm
{
    /// <summary>The number of particles, NP.</summary>
    [DefaultRule("10*D")]
    public int? Population { get; init => field = Require.AtLeast(value, 5); }

    /// <summary>gm, the share of the worst particles, which move away from another.</summary>
    public double ShareA { get; init => field = Require.Probability(value); } = 0.25;

    /// <summary>cp, the share of the next, which move along differences of personal bests.</summary>
    public double ShareB { get; init => field = Require.Probability(value); } = 0.25;

    /// <summary>
    /// gr, the share of the next, which start from the best point. The rest move towards another particle.
    /// </summary>
    public double ShareC { get; init => field = Require.Probability(value); } = 0.25;

    /// <summary>The crossover rate CR. No coordinate is forced to change.</summary>
    public double Crossover { get; init => field = Require.Probability(value); } = 0.9;

    /// <summary>Whether a trial must be better than its particle to replace it.</summary>
    public bool Greedy { get; init; } = true;

    /// <summary>What happens to a coordinate that leaves the box. The paper's equation 5 is periodic.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Periodic;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var groups = Partition.Of(ShareA, ShareB, ShareC, "ssode: 'share-a', 'share-b' and 'share-c'");
        var particles = search.UniformBatch(Population ?? 10 * search.Dimension);
        var trials = search.NewBatch(particles.Count);
        var (ranking, negatedCosts) = (new Ranking(particles.Count), new double[particles.Count]);
        yield return particles;

        var memory = new SwarmMemory(search, particles);
        while (true)
        {
            for (var i = 0; i < particles.Count; i++) negatedCosts[i] = -particles.Costs[i];
            Breed(search, groups, worstFirst: ranking.Sort(negatedCosts), particles, memory, trials);
            yield return trials;
            for (var i = 0; i < particles.Count; i++)
            {
                if (!Greedy || trials.Costs[i] < particles.Costs[i]) particles.Set(i, trials, i);
                memory.Note(i, trials, i);
            }
        }
    }

    // Table V: a particle's rank, counted from 1, picks its mutation.
    private void Breed(
        SearchContext search, Partition groups, ReadOnlySpan<int> worstFirst, Batch x, SwarmMemory memory, Batch trials)
    {
        var (random, count, personal) = (search.Random, x.Count, memory.Personal);
        var (endOfA, endOfB, endOfC) = groups.Among(count);
        for (var rank = 1; rank <= count; rank++)
        {
            var i = worstFirst[rank - 1];
            var r1 = random.IndexExcept(count, i);
            var r2 = random.IndexExcept(count, i, r1);
            var r3 = random.IndexExcept(count, i, r1, r2);
            var r4 = random.IndexExcept(count, i, r1, r2, r3);

            Span<Lanes> own = x.Row(i), trial = trials.Row(i), best = memory.Global.Row(0);
            if (rank < endOfA) Mutate(trial, own, x, (groups.First, i, r1), (groups.First, r2, r3));
            else if (rank < endOfB) Mutate(trial, own, personal, (groups.Second, r1, r2), (groups.Second, r3, r4));
            else if (rank < endOfC) Mutate(trial, best, x, (groups.Third, r1, r2), (groups.Third, r3, r4));
            else Mutate(trial, own, x, (random.Uniform(), r1, i), (random.Uniform(), r2, r3));

            Crossovers.Binomial(trial, own, Crossover, forced: -1, random);
            search.Box.Confine(trial, own, Bounds, random);
        }
    }

    private static void Mutate(
        Span<Lanes> mutant,
        ReadOnlySpan<Lanes> origin,
        Batch points,
        (double Factor, int Head, int Tail) first,
        (double Factor, int Head, int Tail) second)
    {
        Span<Lanes> a = points.Row(first.Head), b = points.Row(first.Tail);
        Span<Lanes> c = points.Row(second.Head), d = points.Row(second.Tail);
        for (var k = 0; k < mutant.Length; k++)
            mutant[k] = origin[k] + first.Factor * (a[k] - b[k]) + second.Factor * (c[k] - d[k]);
    }
}
