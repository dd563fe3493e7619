using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The grey wolf optimizer. Mirjalili, Mirjalili and Lewis, "Grey Wolf Optimizer", Advances in Engineering Software 69,
/// 2014.
/// </summary>
/// <remarks>
/// As in the authors' program, a leader that is overtaken is forgotten, not demoted, and leaders change between
/// generations only. Steps scale with the leaders' distance from the origin, which favours an optimum there.
/// </remarks>
public sealed record GreyWolf : Algorithm
{
    private const int LeaderCount = 3;

    /// <summary>The number of wolves.</summary>
    public int Population { get; init => field = Require.AtLeast(value, LeaderCount); } = 30;

    /// <summary>The first value of the paper's a, which falls to 0 during the run.</summary>
    public double Amplitude { get; init => field = Require.Between(value, 0, 100); } = 2;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        Batch wolves = search.UniformBatch(Population), leaders = search.UniformBatch(LeaderCount);
        while (true)
        {
            yield return wolves;
            Promote(wolves, leaders);
            Hunt(search, wolves, leaders);
        }
    }

    private static void Promote(Batch wolves, Batch leaders)
    {
        for (var i = 0; i < wolves.Count; i++)
        {
            var rank = 0;
            while (rank < LeaderCount && wolves.Costs[i] > leaders.Costs[rank]) rank++;
            if (rank < LeaderCount && wolves.Costs[i] < leaders.Costs[rank]) leaders.Set(rank, wolves, i);
        }
    }

    // Equations 3.5 to 3.7: each wolf goes to the mean of three points, one near each leader.
    private void Hunt(SearchContext search, Batch wolves, Batch leaders)
    {
        var (a, random) = (Amplitude * (1 - search.Progress), search.Random);
        ReadOnlySpan<Lanes> alpha = leaders.Row(0), beta = leaders.Row(1), delta = leaders.Row(2);
        for (var i = 0; i < wolves.Count; i++)
        {
            var x = wolves.Row(i);
            var u = random.UniformRow(6 * x.Length);
            for (var k = 0; k < x.Length; k++)
            {
                var r = u.Slice(6 * k, 6);
                x[k] = (Near(alpha[k], x[k], a, r[0], r[1]) + Near(beta[k], x[k], a, r[2], r[3])
                    + Near(delta[k], x[k], a, r[4], r[5])) * (1.0 / 3);
            }

            search.Box.Confine(x, alpha, Bounds, random);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Near(Lanes leader, Lanes x, Lanes a, Lanes r1, Lanes r2) =>
        leader - a * (2 * r1 - 1) * Lanes.Abs(2 * r2 * leader - x);
}
