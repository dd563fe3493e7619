using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The sine cosine algorithm. Mirjalili, "SCA: A Sine Cosine Algorithm for Solving Optimization Problems",
/// Knowledge-Based Systems 96, 2016.
/// </summary>
/// <remarks>Steps scale with the best point's distance from the origin, which favours an optimum there.</remarks>
public sealed record SineCosine : Algorithm
{
    /// <summary>The number of agents.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 1); } = 30;

    /// <summary>The paper's a: the first amplitude of a step, which falls to 0 during the run.</summary>
    public double Amplitude { get; init => field = Require.Between(value, 0, 100); } = 2;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        Batch agents = search.UniformBatch(Population), destination = search.NewBatch(1);
        while (true)
        {
            yield return agents;
            destination.KeepBestOf(agents);
            var amplitude = Amplitude * (1 - search.Progress);
            for (var i = 0; i < Population; i++) Move(search, agents.Row(i), destination.Row(0), amplitude);
        }
    }

    // Equation 3.3, with the cosine as a sine a quarter turn on.
    private void Move(SearchContext search, Span<Lanes> x, ReadOnlySpan<Lanes> destination, double amplitude)
    {
        var random = search.Random;
        for (var k = 0; k < x.Length; k++)
        {
            var angle = 2 * Math.PI * random.UniformLanes() + Lanes.Select(random.UniformLanes() < 0.5, 0, Math.PI / 2);
            x[k] += amplitude * Lanes.Sin(angle) * Lanes.Abs(2 * random.UniformLanes() * destination[k] - x[k]);
        }

        search.Box.Confine(x, destination, Bounds, random);
    }
}
