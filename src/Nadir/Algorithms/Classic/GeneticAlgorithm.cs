using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// A real-coded genetic algorithm: binary tournaments, simulated binary crossover, polynomial mutation, and survival of
/// the best among parents and children. Deb and Agrawal, "Simulated Binary Crossover for Continuous Search Space",
/// Complex Systems 9, 1995; the defaults are those of Deb's NSGA-II (2002).
/// </summary>
/// <remarks>Children are bred without regard to the box, and then <see cref="Bounds"/> applies.</remarks>
public sealed record GeneticAlgorithm : Algorithm
{
    /// <summary>The number of members.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 100;

    /// <summary>The chance that two parents are crossed.</summary>
    public double Crossover { get; init => field = Require.Probability(value); } = 0.9;

    /// <summary>The chance that a coordinate of a child mutates. By default 1/D.</summary>
    [DefaultRule("1/D")]
    public double? Mutation { get; init => field = Require.Between(value, 0, 1); }

    /// <summary>The children of a generation, as a share of the population.</summary>
    public double Replacement { get; init => field = Require.Probability(value); } = 1;

    /// <summary>The distribution index of crossover: the greater, the nearer children stay to their parents.</summary>
    public double CrossoverIndex { get; init => field = Require.AtLeast(value, 0); } = 20;

    /// <summary>The distribution index of mutation: the greater, the smaller the steps.</summary>
    public double MutationIndex { get; init => field = Require.AtLeast(value, 0); } = 20;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var members = search.UniformBatch(Population);
        var children = search.NewBatch(2 * Math.Max(1, (int)Math.Round(Replacement * Population / 2)));
        var ranking = new Ranking(Population + children.Count);
        var costs = new double[Population + children.Count];
        var survivors = search.NewBatch(Population);
        yield return members;
        while (true)
        {
            for (var i = 0; i < children.Count; i += 2) Breed(search, members, children.Row(i), children.Row(i + 1));
            yield return children;

            // Children come first, so that they win ties and the population can drift across a plateau.
            children.Costs.CopyTo(costs);
            members.Costs.CopyTo(costs.AsSpan(children.Count));
            ranking.Sort(costs);
            for (var rank = 0; rank < Population; rank++)
            {
                if (ranking[rank] < children.Count) survivors.Set(rank, children, ranking[rank]);
                else survivors.Set(rank, members, ranking[rank] - children.Count);
            }

            (members, survivors) = (survivors, members);
        }
    }

    private void Breed(SearchContext search, Batch members, Span<Lanes> first, Span<Lanes> second)
    {
        var random = search.Random;
        Span<Lanes> mother = members.Row(Tournament(members.Costs, random));
        Span<Lanes> father = members.Row(Tournament(members.Costs, random));
        Kernels.Copy(mother, first);
        Kernels.Copy(father, second);
        if (random.Uniform() < Crossover) Cross(first, second, random);
        Mutate(search, first, mother);
        Mutate(search, second, father);
    }

    private static int Tournament(ReadOnlySpan<double> costs, RandomSource random)
    {
        var a = random.Index(costs.Length);
        var b = random.IndexExcept(costs.Length, a);
        return costs[a] <= costs[b] ? a : b;
    }

    // Half of the coordinates are spread about their mean by the factor β, and half of those change sides.
    private void Cross(Span<Lanes> first, Span<Lanes> second, RandomSource random)
    {
        for (var k = 0; k < first.Length; k++)
        {
            Lanes u = random.UniformLanes(), coin = random.UniformLanes();
            var beta = Root(Lanes.Select(u <= 0.5, 2 * u, 0.5 / (1 - u)), CrossoverIndex + 1);
            Lanes mean = (first[k] + second[k]) * 0.5;
            Lanes spread = Lanes.Select(coin < 0.25, -beta, beta) * (first[k] - second[k]) * 0.5;
            first[k] = Lanes.Select(coin < 0.5, mean + spread, first[k]);
            second[k] = Lanes.Select(coin < 0.5, mean - spread, second[k]);
        }
    }

    private void Mutate(SearchContext search, Span<Lanes> child, ReadOnlySpan<Lanes> parent)
    {
        for (var k = 0; k < child.Length; k++)
        {
            var mutates = search.Random.UniformLanes() < (Mutation ?? 1.0 / search.Dimension);
            if (!mutates.Any) continue;
            var u = search.Random.UniformLanes();
            var size = 1 - Root(2 * Lanes.Min(u, 1 - u), MutationIndex + 1);
            child[k] += Lanes.Select(mutates, Lanes.Select(u < 0.5, -size, size) * search.Box.Width[k], 0);
        }

        search.Box.Confine(child, parent, Bounds, search.Random);
    }

    private static Lanes Root(Lanes x, double degree) => Lanes.Exp(Lanes.Log(x) / degree);
}
