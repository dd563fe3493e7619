using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Particle swarm optimization. Kennedy and Eberhart, "Particle Swarm Optimization", ICNN 1995; the falling inertia
/// and the defaults are from Shi and Eberhart, "Empirical Study of Particle Swarm Optimization", CEC 1999.
/// </summary>
/// <remarks>
/// The swarm moves in step and starts at rest. The papers have no bounds; here <see cref="Bounds"/> applies, and a
/// coordinate that is clamped loses its speed, since it would otherwise stay at the bound.
/// </remarks>
public sealed record ParticleSwarm : Algorithm
{
    /// <summary>The number of particles.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 40;

    /// <summary>Which form of the method.</summary>
    public SwarmVariant Variant { get; init => field = Require.Defined(value); } = SwarmVariant.Inertia;

    /// <summary>The inertia weight w at the start of the run.</summary>
    public double InertiaStart { get; init => field = Require.Between(value, 0, 2); } = 0.9;

    /// <summary>The inertia weight at the end of the run.</summary>
    public double InertiaEnd { get; init => field = Require.Between(value, 0, 2); } = 0.4;

    /// <summary>The pull c1 towards a particle's own best point.</summary>
    public double Cognitive { get; init => field = Require.Between(value, 0, 10); } = 2;

    /// <summary>The pull c2 towards its neighbours' best point.</summary>
    public double Social { get; init => field = Require.Between(value, 0, 10); } = 2;

    /// <summary>The greatest speed along a coordinate, as a share of the box's width.</summary>
    public double SpeedLimit { get; init => field = Require.Positive(value); } = 0.5;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var particles = search.UniformBatch(Population);
        var memories = search.NewBatch(Population);
        var velocities = search.NewRows(Population);
        while (true)
        {
            yield return particles;
            memories.KeepBetter(particles);
            Fly(search, particles, memories, velocities);
        }
    }

    private void Fly(SearchContext search, Batch particles, Batch memories, LaneArray velocities)
    {
        var inertia = Variant == SwarmVariant.Plain ? 1 : InertiaStart + (InertiaEnd - InertiaStart) * search.Progress;
        var best = memories.IndexOfBest();
        for (var i = 0; i < Population; i++)
        {
            var guide = Variant == SwarmVariant.Ring ? BestInRing(memories.Costs, i) : best;
            Move(search, particles.Row(i), velocities[i], memories.Row(i), memories.Row(guide), inertia);
            if (Bounds != BoundHandling.Clamp)
                search.Box.Confine(particles.Row(i), memories.Row(i), Bounds, search.Random);
        }
    }

    // Clamping itself is left to the search loop.
    private void Move(
        SearchContext search, Span<Lanes> x, Span<Lanes> v, Span<Lanes> own, Span<Lanes> guide, double inertia)
    {
        ReadOnlySpan<Lanes> lower = search.Box.Lower, upper = search.Box.Upper;
        ReadOnlySpan<Lanes> u = search.Random.UniformRow(2 * x.Length);
        Lanes c1 = Cognitive, c2 = Social, speedLimit = SpeedLimit, keptOutside = Bounds == BoundHandling.Clamp ? 0 : 1;
        for (var k = 0; k < x.Length; k++)
        {
            var limit = speedLimit * (upper[k] - lower[k]);
            var pull = c1 * u[2 * k] * (own[k] - x[k]) + c2 * u[2 * k + 1] * (guide[k] - x[k]);
            var speed = Lanes.Clamp(inertia * v[k] + pull, -limit, limit);
            var next = x[k] + speed;
            x[k] = next;
            v[k] = Lanes.Select(Lanes.Equal(next, Lanes.Clamp(next, lower[k], upper[k])), speed, keptOutside * speed);
        }
    }

    private static int BestInRing(ReadOnlySpan<double> costs, int i)
    {
        var (left, right) = (i == 0 ? costs.Length - 1 : i - 1, i == costs.Length - 1 ? 0 : i + 1);
        var neighbour = costs[left] <= costs[right] ? left : right;
        return costs[neighbour] < costs[i] ? neighbour : i;
    }
}

/// <summary>The forms of <see cref="ParticleSwarm"/>.</summary>
public enum SwarmVariant
{
    /// <summary>The method of 1995: no inertia weight, and every particle follows the swarm's best point.</summary>
    Plain,

    /// <summary>With an inertia weight that falls during the run.</summary>
    Inertia,

    /// <summary>
    /// As <see cref="Inertia"/>, but a particle follows the best of itself and its two neighbours in a ring.
    /// </summary>
    Ring,
}
