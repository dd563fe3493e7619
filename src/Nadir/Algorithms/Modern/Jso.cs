namespace Nadir.Algorithms;

/// <summary>
/// jSO: <see cref="LShade"/> with limits on F and CR, and a pull towards the best members, that change as the budget is
/// spent. Brest, Sepesy Maučec and Bošković, "Single Objective Real-Parameter Optimization: Algorithm jSO", CEC 2017.
/// </summary>
/// <remarks>
/// It follows the authors' program, in which the elite share falls from 0.25 to 0.125; the paper has it rise. The rule
/// for the first population gives 0 for one variable, so that size is at least 20.
/// </remarks>
public sealed record Jso : Algorithm
{
    private const int Slots = 5;
    private const double TerminalMark = -1;

    /// <summary>The size of the first population, which falls to 4.</summary>
    [DefaultRule("25*sqrt(D)*log(D)")]
    public int? Population { get; init => field = Require.AtLeast(value, ShadePopulation.FinalSize); }

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var size =
            Population ?? Math.Max(20, (int)Math.Round(25 * Math.Sqrt(search.Dimension) * Math.Log(search.Dimension)));
        var population = new ShadePopulation(search, size, archiveRate: 1);
        var memory = Enumerable.Repeat((Weight: 0.3, Rate: 0.8), Slots).ToArray();
        var (slot, eliteShare) = (0, 0.25);
        yield return population.Members;

        population.Rank();
        while (true)
        {
            // The last slot takes its turn to be written, but is always read as 0.9.
            memory[^1] = (0.9, 0.9);
            Breed(population, memory, eliteShare, search.Progress, search.Random);
            yield return population.Trials;

            var (weights, rates) = population.Select();
            if (weights.Value is { } weight)
            {
                memory[slot] =
                    ((memory[slot].Weight + weight) / 2, (memory[slot].Rate + (rates.Value ?? TerminalMark)) / 2);
                slot = (slot + 1) % Slots;
            }

            if (population.Shrink(search.Progress)) eliteShare = 0.25 * (1 - search.Progress / 2);
        }
    }

    private static void Breed(
        ShadePopulation population, (double Weight, double Rate)[] memory, double eliteShare, double t,
        RandomSource random)
    {
        var elite = Math.Max(2, (int)Math.Round(eliteShare * population.Size, MidpointRounding.AwayFromZero));
        var leastRate = t < 0.25 ? 0.7 : t < 0.5 ? 0.6 : 0;
        var mostWeight = t < 0.6 ? 0.7 : 1;
        var pull = t < 0.2 ? 0.7 : t < 0.4 ? 0.8 : 1.2;
        for (var i = 0; i < population.Size; i++)
        {
            var centre = memory[random.Index(Slots)];
            var rate = ShadePopulation.DrawRate(random, centre.Rate, leastRate);
            var weight = ShadePopulation.DrawWeight(random, centre.Weight, mostWeight);
            int guide;
            do guide = population.WithRank(random.Index(elite));
            while (guide == i && t < 0.5);
            population.Breed(i, guide, pull * weight, weight, rate);
        }
    }
}
