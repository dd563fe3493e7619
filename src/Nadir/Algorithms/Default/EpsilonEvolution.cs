using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Adaptive differential evolution under constraints. A point counts as feasible while its violation is under a level
/// ε, which falls to zero (Takahama and Sakai, 2006), so the population can cross the gaps between feasible regions and
/// close in on thin ones. Each constraint is measured against its spread in the first population. It ends once
/// converged.
/// </summary>
internal sealed record EpsilonEvolution : Algorithm
{
    private const int Slots = 6;
    private const double Barrier = 1e150;

    public required int Population { get; init; }

    /// <summary>The share of its budget after which only feasible points count as such.</summary>
    public double Lenience { get; init; }

    /// <summary>Receives the best member after each generation.</summary>
    public required Batch Champion { get; init; }

    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var population = new ShadePopulation(search, Population, archiveRate: 1);
        var (members, random) = (population.Members, search.Random);
        var memory = Enumerable.Repeat((Weight: 0.5, Rate: 0.8), Slots).ToArray();
        yield return members;

        var scales = ScalesOf(members, search.Constraints.Length);
        var violations = Enumerable.Range(0, members.Count).Select(i => Violation(search, members, i, scales));
        var firstLevel = violations.Where(double.IsFinite).Order().Take(members.Count / 5 + 1).LastOrDefault();
        for (var (slot, generation) = (0, 1); ; generation++)
        {
            var level = search.Progress < Lenience ? firstLevel * Math.Pow(1 - search.Progress / Lenience, 6) : 0;
            Grade(search, members, scales, level);
            population.Shrink(search.Progress);
            Champion.Set(0, members, population.WithRank(0));
            if (level == 0 && generation % 8 == 0 && HasConverged(search, members, population.WithRank(0))) yield break;

            var elite = Math.Max(2, (int)((0.25 - 0.15 * search.Progress) * population.Size));
            for (var i = 0; i < population.Size; i++)
            {
                var centre = memory[random.Index(Slots)];
                var weight = ShadePopulation.DrawWeight(random, centre.Weight, 1);
                var guide = population.WithRank(random.Index(elite));
                population.Breed(i, guide, weight, weight, ShadePopulation.DrawRate(random, centre.Rate, 0));
            }

            yield return population.Trials;
            Grade(search, population.Trials, scales, level);
            var (weights, rates) = population.Select();
            if (weights.Value is not { } mean) continue;
            memory[slot] = ((memory[slot].Weight + mean) / 2, (memory[slot].Rate + (rates.Value ?? 0)) / 2);
            slot = (slot + 1) % (Slots - 1);
        }
    }

    // Each constraint's median distance from its median, or failing that its largest magnitude.
    private static double[] ScalesOf(Batch points, int count) =>
    [
        .. Enumerable.Range(0, count).Select(k =>
        {
            var values = Enumerable.Range(0, points.Count).Select(i => points.Constraints(i)[k])
                .Where(double.IsFinite).Order().ToArray();
            if (values.Length == 0) return 1;
            var spread = values[3 * values.Length / 4] - values[values.Length / 4];
            return spread is > 0 and < double.MaxValue ? spread : Math.Max(Norms.Largest(values), 1e-30);
        }),
    ];

    private static double Violation(SearchContext search, Batch points, int i, double[] scales)
    {
        var values = points.Constraints(i);
        var (constraints, sum) = (search.Constraints, 0.0);
        for (var k = 0; k < values.Length; k++) sum += constraints[k].Violation(values[k]) / scales[k];
        return points.Objective(i) < double.PositiveInfinity ? sum : double.PositiveInfinity;
    }

    private static void Grade(SearchContext search, Batch points, double[] scales, double level)
    {
        for (var i = 0; i < points.Count; i++)
        {
            var violation = Violation(search, points, i, scales);
            points.Costs[i] = violation <= level ? points.Objective(i) : Barrier * Math.Max(violation, 1e-50);
        }
    }

    private static bool HasConverged(SearchContext search, Batch members, int best)
    {
        var (isLevel, isClose) = (true, true);
        for (var i = 0; i < members.Count && (isLevel || isClose); i++)
        {
            isLevel &= members.Costs[i] == members.Costs[best];
            for (var j = 0; j < search.Dimension && isClose; j++)
                isClose = Math.Abs(members[i][j] - members[best][j]) <= 1e-11 * (search.Upper[j] - search.Lower[j]);
        }

        return isLevel || isClose;
    }
}
