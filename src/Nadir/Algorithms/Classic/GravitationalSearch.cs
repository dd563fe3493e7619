using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The gravitational search algorithm. Rashedi, Nezamabadi-pour and Saryazdi, "GSA: A Gravitational Search Algorithm",
/// Information Sciences 179, 2009.
/// </summary>
/// <remarks>
/// As in the authors' program, each coordinate has its own random factors, and the attracting share falls to 2%.
/// <see cref="Gravity"/> is in the variables' own units, so the method depends on them.
/// </remarks>
public sealed record GravitationalSearch : Algorithm
{
    private const double Softening = 2.220446049250313e-16;

    /// <summary>The number of masses.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 50;

    /// <summary>The first gravitational constant, G0.</summary>
    public double Gravity { get; init => field = Require.Positive(value); } = 100;

    /// <summary>The α in G = G0·exp(−α·t/T).</summary>
    public double Decay { get; init => field = Require.AtLeast(value, 0); } = 20;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Redraw;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        Batch bodies = search.UniformBatch(Population), moved = search.NewBatch(Population);
        var velocities = search.NewRows(Population);
        var (masses, ranking) = (new double[Population], new Ranking(Population));
        while (true)
        {
            yield return bodies;
            Shares.OfGainOverWorst(bodies.Costs, masses);
            var attracting = Math.Max(1, (int)Math.Round(Population * (1 - 0.98 * search.Progress)));
            Move(search, bodies, masses, ranking.Sort(bodies.Costs)[..attracting], velocities, moved);
            (bodies, moved) = (moved, bodies);
        }
    }

    // Equations 7 to 12 and 21. A body's own mass cancels between force and acceleration.
    private void Move(
        SearchContext search,
        Batch bodies,
        double[] masses,
        ReadOnlySpan<int> heaviest,
        LaneArray velocities,
        Batch moved)
    {
        var (gravity, random) = (Gravity * Math.Exp(-Decay * search.Progress), search.Random);
        for (var i = 0; i < bodies.Count; i++)
        {
            Span<Lanes> x = bodies.Row(i), v = velocities[i], next = moved.Row(i);
            for (var k = 0; k < x.Length; k++) v[k] *= random.UniformLanes();
            foreach (var j in heaviest)
            {
                if (j == i) continue;
                var other = bodies.Row(j);
                var pull = gravity * masses[j] / (Math.Sqrt(Kernels.SquaredDistance(x, other)) + Softening);
                var u = random.UniformRow(x.Length);
                for (var k = 0; k < x.Length; k++) v[k] += pull * u[k] * (other[k] - x[k]);
            }

            for (var k = 0; k < x.Length; k++) next[k] = x[k] + v[k];
            search.Box.Confine(next, x, Bounds, random);
        }
    }
}
