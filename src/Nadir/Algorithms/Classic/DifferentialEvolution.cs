using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Differential evolution. Storn and Price, "Differential Evolution: A Simple and Efficient Heuristic for Global
/// Optimization over Continuous Spaces", Journal of Global Optimization 11, 1997.
/// </summary>
/// <remarks>
/// The paper has no bounds after the start; here <see cref="Bounds"/> applies. A trial that ties with its parent
/// replaces it, as in the authors' program.
/// </remarks>
public sealed record DifferentialEvolution : Algorithm
{
    /// <summary>The number of members, NP. By default 10·D, the top of the range that the paper advises.</summary>
    [DefaultRule("10*D")]
    public int? Population { get; init => field = Require.AtLeast(value, 6); }

    /// <summary>The factor F on each difference of members.</summary>
    public double Weight { get; init => field = Require.Between(value, 0, 2); } = 0.5;

    /// <summary>The crossover rate CR.</summary>
    public double Crossover { get; init => field = Require.Probability(value); } = 0.9;

    /// <summary>How a mutant is built.</summary>
    public DeMutation Mutation { get; init => field = Require.Defined(value); } = DeMutation.Rand1;

    /// <summary>How a mutant is crossed with its parent.</summary>
    public DeRecombination Recombination { get; init => field = Require.Defined(value); } = DeRecombination.Binomial;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Redraw;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var members = search.UniformBatch(Population ?? 10 * search.Dimension);
        var trials = search.NewBatch(members.Count);
        yield return members;
        while (true)
        {
            Breed(search, members, trials);
            yield return trials;
            members.KeepBetter(trials);
        }
    }

    private void Breed(SearchContext search, Batch members, Batch trials)
    {
        var (random, dimension) = (search.Random, search.Dimension);
        var best = Mutation is DeMutation.Rand1 or DeMutation.Rand2 ? -1 : members.IndexOfBest();
        for (var i = 0; i < members.Count; i++)
        {
            Span<Lanes> parent = members.Row(i), trial = trials.Row(i);
            Mutate(members, i, best, trial, random);
            if (Recombination == DeRecombination.Binomial)
                Crossovers.Binomial(trial, parent, Crossover, random.Index(dimension), random);
            else
                Crossovers.Exponential(trial, parent, Crossover, dimension, random);
            search.Box.Confine(trial, parent, Bounds, random);
        }
    }

    // Equations 2 and 5: a base vector plus one or two weighted differences of members, all distinct.
    private void Mutate(Batch members, int i, int best, Span<Lanes> mutant, RandomSource random)
    {
        var count = members.Count;
        var a = random.IndexExcept(count, i);
        var b = random.IndexExcept(count, i, a);
        var origin = Mutation switch
        {
            DeMutation.Rand1 or DeMutation.Rand2 => random.IndexExcept(count, i, a, b),
            DeMutation.CurrentToBest1 => i,
            _ => best,
        };
        AddDifference(mutant, members.Row(origin), members.Row(a), members.Row(b));

        if (Mutation == DeMutation.CurrentToBest1)
        {
            AddDifference(mutant, mutant, members.Row(best), members.Row(i));
        }
        else if (Mutation is DeMutation.Rand2 or DeMutation.Best2)
        {
            var taken = Mutation == DeMutation.Rand2 ? origin : i;
            var c = random.IndexExcept(count, i, a, b, taken);
            var d = random.IndexExcept(count, i, a, b, taken, c);
            AddDifference(mutant, mutant, members.Row(c), members.Row(d));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddDifference(
        Span<Lanes> sum, ReadOnlySpan<Lanes> origin, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b)
    {
        Lanes weight = Weight;
        for (var k = 0; k < sum.Length; k++) sum[k] = origin[k] + weight * (a[k] - b[k]);
    }
}

/// <summary>
/// The base vector of <see cref="DifferentialEvolution"/>'s mutant, and how many differences are added to it.
/// </summary>
public enum DeMutation
{
    /// <summary>A random member plus one difference.</summary>
    Rand1,

    /// <summary>The best member plus one difference.</summary>
    Best1,

    /// <summary>The parent, moved towards the best member, plus one difference.</summary>
    CurrentToBest1,

    /// <summary>A random member plus two differences.</summary>
    Rand2,

    /// <summary>The best member plus two differences.</summary>
    Best2,
}

/// <summary>Which coordinates a trial of <see cref="DifferentialEvolution"/> takes from its mutant.</summary>
public enum DeRecombination
{
    /// <summary>Each by its own toss.</summary>
    Binomial,

    /// <summary>A run of neighbours.</summary>
    Exponential,
}
