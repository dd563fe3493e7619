using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The bat algorithm. Yang, "A New Metaheuristic Bat-Inspired Algorithm", Nature Inspired Cooperative Strategies for
/// Optimization, 2010.
/// </summary>
/// <remarks>
/// As in the author's program, a bat accepts a point that beats its own, where the paper asks it to beat the best.
/// The local walk is as long as the mean loudness in the variables' own units, so the method depends on them.
/// </remarks>
public sealed record BatAlgorithm : Algorithm
{
    /// <summary>The number of bats.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 1); } = 40;

    /// <summary>Each bat's first loudness A: its chance of accepting a better point.</summary>
    public double Loudness { get; init => field = Require.Between(value, 0, 100); } = 1;

    /// <summary>
    /// The pulse rate r that a bat approaches: its chance of flying on, not walking near the best point.
    /// </summary>
    public double PulseRate { get; init => field = Require.Probability(value); } = 0.5;

    /// <summary>The factor α on a bat's loudness at each accepted point.</summary>
    public double LoudnessDecay { get; init => field = Require.Probability(value); } = 0.9;

    /// <summary>How quickly the pulse rate rises with the generations: the paper's γ.</summary>
    public double PulseGrowth { get; init => field = Require.Positive(value); } = 0.9;

    /// <summary>The least frequency.</summary>
    public double FrequencyMin { get; init => field = Require.Between(value, 0, 1000); }

    /// <summary>The greatest frequency.</summary>
    public double FrequencyMax { get; init => field = Require.Between(value, 0, 1000); } = 2;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    public override Algorithm? ForWorkers(int workers) => null;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var random = search.Random;
        Batch bats = search.UniformBatch(Population), best = search.NewBatch(1), trial = search.NewBatch(1);
        var velocities = search.NewRows(Population);
        double[] loudness = [.. Enumerable.Repeat(Loudness, Population)];
        double[] pulseRates = [.. Enumerable.Repeat(PulseRate, Population)];
        yield return bats;

        best.Set(0, bats, bats.IndexOfBest());
        for (var generation = 1L; ; generation++)
        {
            var meanLoudness = loudness.Average();
            for (var i = 0; i < Population; i++)
            {
                Fly(bats.Row(i), velocities[i], best.Row(0), trial.Row(0), random);
                if (random.Uniform() > pulseRates[i]) Walk(best.Row(0), meanLoudness, trial.Row(0), random);
                search.Box.Confine(trial.Row(0), bats.Row(i), Bounds, random);
                yield return trial;

                best.KeepBetter(trial);
                if (trial.Costs[0] >= bats.Costs[i] || random.Uniform() >= loudness[i]) continue;
                bats.Set(i, trial, 0);
                loudness[i] *= LoudnessDecay;
                pulseRates[i] = PulseRate * (1 - Math.Exp(-PulseGrowth * generation));
            }
        }
    }

    // Equations 2 to 4.
    private void Fly(
        ReadOnlySpan<Lanes> x, Span<Lanes> v, ReadOnlySpan<Lanes> best, Span<Lanes> trial, RandomSource random)
    {
        var frequency = FrequencyMin + (FrequencyMax - FrequencyMin) * random.Uniform();
        for (var k = 0; k < x.Length; k++)
        {
            v[k] += frequency * (x[k] - best[k]);
            trial[k] = x[k] + v[k];
        }
    }

    // Equation 5.
    private static void Walk(ReadOnlySpan<Lanes> best, double reach, Span<Lanes> trial, RandomSource random)
    {
        for (var k = 0; k < trial.Length; k++) trial[k] = best[k] + reach * (2 * random.UniformLanes() - 1);
    }
}
