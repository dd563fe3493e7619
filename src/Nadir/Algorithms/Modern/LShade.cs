namespace Nadir.Algorithms;

/// <summary>
/// L-SHADE: differential evolution that learns F and CR from its successes, in a population that shrinks with the
/// budget. Tanabe and Fukunaga, "Improving the Search Performance of SHADE Using Linear Population Size Reduction",
/// CEC 2014.
/// </summary>
/// <remarks>
/// The constants are the paper's. As in the authors' program, and unlike the paper, a memory slot's terminal mark lasts
/// only until that slot's next update.
/// </remarks>
public sealed record LShade : Algorithm
{
    private const double TerminalMark = -1;

    /// <summary>The size of the first population, which falls to 4.</summary>
    [DefaultRule("18*D")]
    public int? Population { get; init => field = Require.AtLeast(value, ShadePopulation.FinalSize); }

    /// <summary>The number of memory slots, H.</summary>
    public int Memory { get; init => field = Require.Between(value, 1, 10_000); } = 6;

    /// <summary>The archive's size as a multiple of the population's.</summary>
    public double Archive { get; init => field = Require.Between(value, 0, 100); } = 2.6;

    /// <summary>The share p of the population, from the best down, that trials move towards.</summary>
    public double Elite { get; init => field = Require.Probability(value); } = 0.11;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var population = new ShadePopulation(search, Population ?? 18 * search.Dimension, Archive);
        var memory = Enumerable.Repeat((Weight: 0.5, Rate: 0.5), Memory).ToArray();
        yield return population.Members;

        population.Rank();
        for (var slot = 0; ; population.Shrink(search.Progress))
        {
            Breed(population, memory, search.Random);
            yield return population.Trials;

            var (weights, rates) = population.Select();
            if (weights.Value is not { } weight) continue;
            memory[slot] = (weight, rates.Value ?? TerminalMark);
            slot = (slot + 1) % Memory;
        }
    }

    private void Breed(ShadePopulation population, (double Weight, double Rate)[] memory, RandomSource random)
    {
        var elite = Math.Max(2, (int)Math.Round(Elite * population.Size, MidpointRounding.AwayFromZero));
        for (var i = 0; i < population.Size; i++)
        {
            var centre = memory[random.Index(memory.Length)];
            var rate = ShadePopulation.DrawRate(random, centre.Rate, least: 0);
            var weight = ShadePopulation.DrawWeight(random, centre.Weight, most: 1);
            population.Breed(i, population.WithRank(random.Index(elite)), weight, weight, rate);
        }
    }
}
