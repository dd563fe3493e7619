using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// CLPSO. Liang, Qin, Suganthan and Baskar, "Comprehensive Learning Particle Swarm Optimizer for Global Optimization of
/// Multimodal Functions", IEEE Transactions on Evolutionary Computation 10, 2006.
/// </summary>
/// <remarks>
/// The swarm moves in step and starts at rest. As in the paper, a particle outside the box is not evaluated; if that
/// holds for the whole swarm, all are clamped, so that the run goes on.
/// </remarks>
public sealed record ComprehensiveLearningSwarm : Algorithm
{
    /// <summary>The number of particles.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 3); } = 40;

    /// <summary>The inertia weight w at the start of the run.</summary>
    public double InertiaStart { get; init => field = Require.Between(value, 0, 2); } = 0.9;

    /// <summary>The inertia weight at the end of the run.</summary>
    public double InertiaEnd { get; init => field = Require.Between(value, 0, 2); } = 0.4;

    /// <summary>The pull c towards a particle's exemplar.</summary>
    public double Acceleration { get; init => field = Require.Between(value, 0, 10); } = 1.49445;

    /// <summary>After how many evaluations without a gain a particle chooses new teachers: the paper's m.</summary>
    public int RefreshGap { get; init => field = Require.AtLeast(value, 1); } = 7;

    /// <summary>The greatest speed along a coordinate, as a share of the box's width.</summary>
    public double SpeedLimit { get; init => field = Require.Positive(value); } = 0.2;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var memories = search.UniformBatch(Population);
        yield return memories;

        var inside = search.NewBatch(Population);
        LaneArray positions = search.NewRows(Population);
        LaneArray velocities = search.NewRows(Population), exemplar = search.NewRows(1);
        int[] owners = new int[Population], failures = [.. Enumerable.Repeat(RefreshGap, Population)];
        var teachers = Array.ConvertAll(owners, _ => new int[search.Dimension]);
        memories.Rows.CopyTo(positions.All);
        while (true)
        {
            var inertia = InertiaStart + (InertiaEnd - InertiaStart) * search.Progress;
            for (var i = 0; i < Population; i++)
            {
                if (failures[i] >= RefreshGap)
                {
                    ChooseTeachers(i, teachers[i], memories.Costs, search.Random);
                    failures[i] = 0;
                }

                for (var j = 0; j < search.Dimension; j++) exemplar.Values(0)[j] = memories[teachers[i][j]][j];
                Fly(search, positions[i], velocities[i], exemplar[0], inertia);
            }

            if (!Gather(search.Box, positions, inside, owners))
            {
                search.Box.Clamp(positions.All);
                Gather(search.Box, positions, inside, owners);
            }

            yield return inside;
            for (var n = 0; n < inside.Count; n++)
            {
                var hasGained = inside.Costs[n] < memories.Costs[owners[n]];
                if (hasGained) memories.Set(owners[n], inside, n);
                failures[owners[n]] = hasGained ? 0 : failures[owners[n]] + 1;
            }
        }
    }

    // Each coordinate learns from the better of two other particles with the chance Pc of equation 10; one always does.
    private void ChooseTeachers(int i, Span<int> teachers, ReadOnlySpan<double> costs, RandomSource random)
    {
        var chance = 0.05 + 0.45 * (Math.Exp(10.0 * i / (Population - 1)) - 1) / (Math.Exp(10) - 1);
        foreach (ref var teacher in teachers) teacher = random.Uniform() < chance ? Tournament(i, costs, random) : i;
        if (!teachers.ContainsAnyExcept(i)) teachers[random.Index(teachers.Length)] = Tournament(i, costs, random);
    }

    private static int Tournament(int i, ReadOnlySpan<double> costs, RandomSource random)
    {
        var a = random.IndexExcept(costs.Length, i);
        var b = random.IndexExcept(costs.Length, i, a);
        return costs[a] <= costs[b] ? a : b;
    }

    private void Fly(SearchContext search, Span<Lanes> x, Span<Lanes> v, ReadOnlySpan<Lanes> exemplar, double inertia)
    {
        for (var k = 0; k < x.Length; k++)
        {
            var limit = SpeedLimit * search.Box.Width[k];
            v[k] = Lanes.Clamp(
                inertia * v[k] + Acceleration * search.Random.UniformLanes() * (exemplar[k] - x[k]), -limit, limit);
            x[k] += v[k];
        }
    }

    private static bool Gather(Box box, LaneArray positions, Batch inside, Span<int> owners)
    {
        var count = 0;
        for (var i = 0; i < positions.Rows; i++)
        {
            if (!box.Contains(positions[i])) continue;
            Kernels.Copy(positions[i], inside.Row(count));
            owners[count++] = i;
        }

        inside.Count = count;
        return count > 0;
    }
}
