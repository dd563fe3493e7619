using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The whale optimization algorithm. Mirjalili and Lewis, "The Whale Optimization Algorithm", Advances in Engineering
/// Software 95, 2016.
/// </summary>
/// <remarks>
/// As in the authors' program, A and C are one number per whale, a searching whale follows another whale in each
/// coordinate, and the spiral's l reaches down to −2 by the end. Steps scale with the distance from the origin, which
/// favours an optimum there.
/// </remarks>
public sealed record Whale : Algorithm
{
    /// <summary>The number of whales.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 1); } = 30;

    /// <summary>The paper's b: how quickly the spiral widens.</summary>
    public double Spiral { get; init => field = Require.Between(value, 0, 10); } = 1;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        Batch whales = search.UniformBatch(Population), prey = search.NewBatch(1), stranger = search.NewBatch(1);
        while (true)
        {
            yield return whales;
            prey.KeepBestOf(whales);
            Swim(search, whales, prey.Row(0), stranger);
        }
    }

    private void Swim(SearchContext search, Batch whales, ReadOnlySpan<Lanes> prey, Batch stranger)
    {
        var (random, t) = (search.Random, search.Progress);
        for (var i = 0; i < Population; i++)
        {
            var x = whales.Row(i);
            if (random.Uniform() < 0.5)
            {
                // Equations 2.1 to 2.4, 2.7 and 2.8: close in on the prey, or search around other whales.
                var (a, c) = (2 * (1 - t) * (2 * random.Uniform() - 1), 2 * random.Uniform());
                var guide = Math.Abs(a) < 1 ? prey : Mix(whales, stranger, random);
                for (var k = 0; k < x.Length; k++) x[k] = guide[k] - a * Lanes.Abs(c * guide[k] - x[k]);
            }
            else
            {
                // Equation 2.5.
                var l = 1 - (2 + t) * random.Uniform();
                var turn = Math.Exp(Spiral * l) * Math.Cos(2 * Math.PI * l);
                for (var k = 0; k < x.Length; k++) x[k] = prey[k] + turn * Lanes.Abs(prey[k] - x[k]);
            }

            search.Box.Confine(x, prey, Bounds, random);
        }
    }

    private static ReadOnlySpan<Lanes> Mix(Batch whales, Batch stranger, RandomSource random)
    {
        var point = stranger[0];
        for (var j = 0; j < point.Length; j++) point[j] = whales[random.Index(whales.Count)][j];
        return stranger.Row(0);
    }
}
