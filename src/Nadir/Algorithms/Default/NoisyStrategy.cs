using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// One run of CMA-ES on a noisy problem. It measures how much of the spread in each generation is noise, by evaluating
/// its mean twice or more. Once noise prevails it stops narrowing and averages its means instead (Polyak and Juditsky,
/// 1992), which locates a minimum far better than any one draw can.
/// </summary>
internal sealed class NoisyStrategy
{
    private const int MostForFullMatrix = 200;

    // The share of a generation's variance that noise may have before the samples are spread further apart.
    private const double NoiseShare = 0.2;

    private readonly SearchContext search;
    private readonly CmaDistribution distribution;
    private readonly CmaRun run;
    private readonly Ranking ranking;
    private readonly Batch draws, centre;
    private readonly Tally[] tallies;
    private readonly Tally atCentre;
    private readonly double[] costs, weights, unfolded;
    private double noiseShare, averaged;

    /// <summary>Prepares a run that evaluates <paramref name="size"/> points at a time, repeats included.</summary>
    public NoisyStrategy(SearchContext search, int size, ReadOnlySpan<double> start)
    {
        var population = size - 2 - size / 30;
        run = new CmaRun { Population = population, Step = 0.2, Diagonal = search.Dimension > MostForFullMatrix };
        (this.search, distribution, ranking) =
            (search, new CmaDistribution(search, run, start), new Ranking(population));
        (draws, centre, Average, Favourite) =
            (search.NewBatch(size), search.NewBatch(1), search.NewBatch(1), search.NewBatch(1));
        tallies = [.. Enumerable.Range(0, population).Select(_ => new Tally(search.Constraints.Length))];
        atCentre = new Tally(search.Constraints.Length);
        (costs, weights) = (new double[population], [.. search.Constraints.Select(_ => 1.0)]);
        unfolded = distribution.Mean.ToArray();
        start.CopyTo(centre[0]);
        start.CopyTo(Average[0]);
        start.CopyTo(Favourite[0]);
    }

    /// <summary>The mean of the distribution.</summary>
    public ReadOnlySpan<double> Centre => centre[0];

    /// <summary>The average of the recent means, over the time that noise has prevailed.</summary>
    public Batch Average { get; }

    /// <summary>The sample that did best in the last generation, with feasible ones first.</summary>
    public Batch Favourite { get; }

    /// <summary>For how many generations in a row noise has prevailed.</summary>
    public int NoisyGenerations { get; private set; }

    public bool HasCollapsed => distribution.IsNarrowerThan(1e-13) || distribution.Condition > 1e14;

    /// <summary>
    /// Lets a surrogate save evaluations, for as long as noise is slight and <paramref name="hasRoom"/> holds.
    /// </summary>
    public IEnumerable<Batch> Rush(Func<bool> hasRoom)
    {
        var (surrogate, pair) =
            (new LqSurrogate(search, distribution, run with { Surrogate = true }), search.NewBatch(2));
        var (points, nextCheck) = (distribution.Points, 0L);
        while (hasRoom() && !HasCollapsed && noiseShare < NoiseShare)
        {
            distribution.Sample();
            if (nextCheck > 0) surrogate.SupplyOptimum();
            while (surrogate.Next() is { } some) yield return some;
            var order = ranking.Sort(points.Costs);
            var spread = (points.Costs[order[^(1 + order.Length / 4)]] - points.Costs[order[order.Length / 4]]) / 1.35;
            Kernels.Copy(points.Row(order[0]), Favourite.Row(0));
            distribution.Update(order);
            Follow(share: 1);
            if (search.Evaluations < nextCheck) continue;

            Centre.CopyTo(pair[0]);
            Centre.CopyTo(pair[1]);
            yield return pair;
            var share = Math.Pow((pair.Costs[0] - pair.Costs[1]) / spread, 2) / 2;
            if (share >= 0) noiseShare += 0.3 * (Math.Min(share, 1.5) - noiseShare);
            nextCheck = search.Evaluations + 2 * points.Count;
        }
    }

    /// <summary>Draws a generation, and returns the batch to be yielded once per repeat.</summary>
    public Batch Sample()
    {
        distribution.Sample();
        atCentre.Clear();
        foreach (var tally in tallies) tally.Clear();
        for (var i = 0; i < draws.Count; i++)
            Kernels.Copy(i < tallies.Length ? distribution.Points.Row(i) : centre.Row(0), draws.Row(i));
        return draws;
    }

    /// <summary>Takes in one evaluation of the batch.</summary>
    public void Absorb()
    {
        for (var i = 0; i < draws.Count; i++) (i < tallies.Length ? tallies[i] : atCentre).Add(draws, i);
    }

    /// <summary>Ends a generation whose batch was evaluated that many times.</summary>
    public void Update(int repeats)
    {
        var (favourite, best) = (0, (double.PositiveInfinity, double.PositiveInfinity));
        for (var i = 0; i < costs.Length; i++)
        {
            costs[i] = tallies[i].Objective;
            var standing = (Violation(search, tallies[i]), costs[i]);
            if (standing.CompareTo(best) < 0) (favourite, best) = (i, standing);
        }

        Kernels.Copy(draws.Row(favourite), Favourite.Row(0));
        var (_, spread) = Moments(-1);
        for (var k = 0; k < weights.Length; k++) Penalize(k, spread > 0 ? spread : 1);
        distribution.Update(ranking.Sort(costs));
        Listen(spread, repeats);

        // The average reaches back over about a third of the noisy stretch.
        averaged = NoisyGenerations > 0 ? averaged + repeats : averaged * 0.5;
        Follow(Math.Min(1, 2.5 * repeats / (averaged + 1)));
    }

    // Means are averaged before they are folded into the box, so that those around a bound average to that bound.
    private void Follow(double share)
    {
        distribution.Centre(centre.Row(0));
        for (var j = 0; j < unfolded.Length; j++)
            Average[0][j] = unfolded[j] += share * (distribution.Mean[j] - unfolded[j]);
        distribution.Fold(Average.Row(0));
    }

    public static double Violation(SearchContext search, Tally tally)
    {
        var sum = tally.Count == 0 ? double.PositiveInfinity : 0;
        for (var k = 0; k < tally.Constraints.Length; k++) sum += search.Constraints[k].Violation(tally.Constraints[k]);
        return sum;
    }

    private void Listen(double spread, int repeats)
    {
        var share = atCentre.Variance / repeats / (spread * spread);
        if (!double.IsNaN(share)) noiseShare += 0.2 * (Math.Min(share, 1.5) - noiseShare);
        var excess = noiseShare / NoiseShare;
        NoisyGenerations = excess > 0.5 ? NoisyGenerations + 1 : Math.Max(0, NoisyGenerations - 3);
        if (excess > 1) distribution.Widen(Math.Pow(excess, 0.15));
    }

    // The penalty is measured in the spreads of this generation. Its weight grows while the mean lies outside the
    // constraint, and fades otherwise. A little outside is best if the answer can be repaired, a little inside if not.
    private void Penalize(int k, double objectiveSpread)
    {
        var constraint = search.Constraints[k];
        var (mean, spread) = Moments(k);
        if (atCentre.Count > 0) mean = atCentre.Constraints[k];
        var margin = spread * (atCentre.HasNoisyConstraint ? 0.5 : -0.2);
        var isOutside = constraint.IsEquality ? Math.Abs(mean) > constraint.Tolerance + 0.5 * spread : mean > -margin;
        weights[k] = Math.Clamp(weights[k] * (isOutside ? 1.15 : 0.9), 0.1, 100);
        for (var i = 0; i < costs.Length; i++)
        {
            var violation = tallies[i].Count > 0 ? constraint.Violation(tallies[i].Constraints[k]) : 0;
            if (violation > 0)
                costs[i] += objectiveSpread * weights[k] * (spread > 0 ? violation / spread : Math.Min(violation, 1));
        }
    }

    // The mean and deviation over the samples of a constraint, or of the objective for −1, leaving out extreme values.
    private (double Mean, double Deviation) Moments(int k)
    {
        var (count, mean, squares) = (0, 0.0, 0.0);
        foreach (var tally in tallies)
        {
            var value = k < 0 ? tally.Objective : tally.Constraints[k];
            if (tally.Count == 0 || !(Math.Abs(value) < 1e100)) continue;
            var surprise = value - mean;
            mean += surprise / ++count;
            squares += surprise * (value - mean);
        }

        return (mean, count > 1 ? Math.Sqrt(squares / (count - 1)) : 0);
    }
}
