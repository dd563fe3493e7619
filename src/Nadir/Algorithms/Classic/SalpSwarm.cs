using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The salp swarm algorithm. Mirjalili, Gandomi, Mirjalili, Saremi, Faris and Mirjalili, "Salp Swarm Algorithm: A
/// Bio-inspired Optimizer for Engineering Design Problems", Advances in Engineering Software 114, 2017.
/// </summary>
/// <remarks>
/// As in the authors' program, the first half of the chain leads, and a leader goes either way with equal chance.
/// A leader's step is as long as a random point of the box is far from the origin, so the method depends on where the
/// box lies.
/// </remarks>
public sealed record SalpSwarm : Algorithm
{
    /// <summary>The number of salps.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 30;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        Batch chain = search.UniformBatch(Population), food = search.NewBatch(1);
        while (true)
        {
            yield return chain;
            food.KeepBestOf(chain);
            Drift(search, chain, food.Row(0));
        }
    }

    private void Drift(SearchContext search, Batch chain, ReadOnlySpan<Lanes> food)
    {
        var (random, box, t) = (search.Random, search.Box, search.Progress);
        var c1 = 2 * Math.Exp(-16 * t * t);
        for (var i = 0; i < Population / 2; i++)
        {
            // Equation 3.1.
            var x = chain.Row(i);
            for (var k = 0; k < x.Length; k++)
            {
                var step = c1 * (box.Width[k] * random.UniformLanes() + box.Lower[k]);
                x[k] = food[k] + Lanes.Select(random.UniformLanes() < 0.5, step, -step);
            }
        }

        for (var i = Population / 2; i < Population; i++)
        {
            // Equation 3.4.
            Span<Lanes> x = chain.Row(i), ahead = chain.Row(i - 1);
            for (var k = 0; k < x.Length; k++) x[k] = (x[k] + ahead[k]) * 0.5;
        }

        for (var i = 0; i < Population; i++) box.Confine(chain.Row(i), food, Bounds, random);
    }
}
