using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The dragonfly algorithm. Mirjalili, "Dragonfly Algorithm: A New Meta-heuristic Optimization Technique for Solving
/// Single-objective, Discrete, and Multi-objective Problems", Neural Computing and Applications 27, 2016.
/// </summary>
/// <remarks>
/// The schedules of the weights and of the radius are those of the author's program, as is the rule that a dragonfly
/// out of sight of the food only swarms. Bound handling is ours.
/// </remarks>
public sealed record Dragonfly : Algorithm
{
    /// <summary>The number of dragonflies.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 30;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var swarm = new Swarm(search, Population, Bounds);
        while (true)
        {
            yield return swarm.Flies;
            swarm.Fly();
        }
    }

    private readonly record struct Weights(
        double Inertia, double Separation, double Alignment, double Cohesion, double Food, double Enemy)
    {
        public static Weights At(double t, RandomSource random)
        {
            var social = Math.Max(0, 0.1 - 0.2 * t);
            return new(0.9 - 0.5 * t, Draw(social), Draw(social), Draw(social), Draw(1), social);

            double Draw(double mean) => 2 * mean * random.Uniform();
        }
    }

    private sealed class Swarm(SearchContext search, int size, BoundHandling bounds)
    {
        private readonly Batch food = search.NewBatch(1);
        private readonly LaneArray velocities = search.NewRows(size), rows = search.NewRows(3);
        private double enemyCost = double.NegativeInfinity, radius;

        public Batch Flies { get; } = search.UniformBatch(size);

        private Span<Lanes> Enemy => rows[0];

        // Summed over the neighbours of the dragonfly in hand.
        private Span<Lanes> Offsets => rows[1];

        private Span<Lanes> Headings => rows[2];

        public void Fly()
        {
            food.KeepBestOf(Flies);
            for (var i = 0; i < size; i++)
            {
                if (Flies.Costs[i] <= enemyCost) continue;
                enemyCost = Flies.Costs[i];
                Kernels.Copy(Flies.Row(i), Enemy);
            }

            radius = 0.25 + 2 * search.Progress;
            var weights = Weights.At(search.Progress, search.Random);
            for (var i = 0; i < size; i++)
            {
                Span<Lanes> x = Flies.Row(i), v = velocities[i];
                var neighbours = SumNeighbours(i);
                if (neighbours > 0 || Sees(x, food.Row(0))) Steer(x, v, neighbours, weights);
                else Wander(x, v);
                search.Box.Confine(x, food.Row(0), bounds, search.Random);
            }
        }

        private bool Sees(ReadOnlySpan<Lanes> x, ReadOnlySpan<Lanes> other)
        {
            var width = search.Box.Width;
            for (var k = 0; k < x.Length; k++)
            {
                if ((Lanes.Abs(other[k] - x[k]) > radius * width[k]).Any) return false;
            }

            return true;
        }

        private int SumNeighbours(int i)
        {
            Span<Lanes> x = Flies.Row(i), offsets = Offsets, headings = Headings;
            offsets.Clear();
            headings.Clear();
            var count = 0;
            for (var j = 0; j < size; j++)
            {
                Span<Lanes> other = Flies.Row(j), heading = velocities[j];
                if (j == i || !Sees(x, other)) continue;
                for (var k = 0; k < x.Length; k++)
                    (offsets[k], headings[k]) = (offsets[k] + (other[k] - x[k]), headings[k] + heading[k]);
                count++;
            }

            return count;
        }

        // Equations 3.1 to 3.7.
        private void Steer(Span<Lanes> x, Span<Lanes> v, int neighbours, Weights weights)
        {
            var (seesFood, random) = (Sees(x, food.Row(0)), search.Random);
            var enemyWeight = Sees(x, Enemy) ? weights.Enemy : 0;
            for (var k = 0; k < x.Length; k++)
            {
                var separation = -Offsets[k];
                var alignment = neighbours > 0 ? Headings[k] / neighbours : v[k];
                var cohesion = Offsets[k] / Math.Max(neighbours, 1);
                var push = seesFood
                    ? weights.Separation * separation + weights.Alignment * alignment + weights.Cohesion * cohesion
                        + weights.Food * (food.Row(0)[k] - x[k]) + enemyWeight * (Enemy[k] + x[k])
                    : random.UniformLanes() * separation + random.UniformLanes() * alignment
                        + random.UniformLanes() * cohesion;
                var limit = 0.1 * search.Box.Width[k];
                v[k] = Lanes.Clamp(weights.Inertia * v[k] + push, -limit, limit);
                x[k] += v[k];
            }
        }

        // Equation 3.8.
        private void Wander(Span<Lanes> x, Span<Lanes> v)
        {
            for (var k = 0; k < x.Length; k++) x[k] += Levy.Step(search.Random) * x[k];
            v.Clear();
        }
    }
}
