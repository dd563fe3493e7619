using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>One run of <see cref="CmaEs"/>, until it converges.</summary>
internal sealed record CmaRun : Algorithm
{
    public required int Population { get; init; }

    /// <summary>The first step size, as a share of each variable's range.</summary>
    public double Step { get; init; } = 0.2;

    /// <summary>The first mean, which is not evaluated. Without it the start, or else a random point.</summary>
    public double[]? Centre { get; init; }

    public bool Diagonal { get; init; }

    public bool Surrogate { get; init; }

    /// <summary>
    /// Whether the covariance also learns from the surrogate's Hessian, which is no part of lq-CMA-ES.
    /// </summary>
    public bool LearnsFromModel { get; init; }

    /// <summary>The surrogate has its samples evaluated in multiples of this.</summary>
    public int Batch { get; init; } = 1;

    /// <summary>A factor on the number of generations between decompositions of the covariance matrix.</summary>
    public double Laziness { get; init; } = 1;

    /// <summary>A factor on the number of generations without progress that end the run.</summary>
    public double Patience { get; init; } = 1;

    public long MostEvaluations { get; init; } = long.MaxValue;

    /// <summary>The cost to beat: the run ends once it is clear that it will not.</summary>
    public double Rival { get; init; } = double.PositiveInfinity;

    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var distribution =
            new CmaDistribution(search, this, Centre ?? (search.Start.IsEmpty ? DrawCentre(search) : search.Start));
        var surrogate = Surrogate ? new LqSurrogate(search, distribution, this) : null;
        var (stopping, ranking) = (new CmaStopping(search, this), new Ranking(Population));
        var points = distribution.Points;

        distribution.Sample();
        if (!search.Start.IsEmpty) distribution.Supply(0, search.Start);
        while (true)
        {
            if (surrogate is null) yield return points;
            while (surrogate?.Next() is { } some) yield return some;

            var order = ranking.Sort(points.Costs);
            distribution.Update(order);
            if (stopping.IsDone(distribution, points.Costs, order)) yield break;

            distribution.Sample();
            surrogate?.SupplyOptimum();
        }
    }

    // Uniform over the middle 80% of the box, as Hansen benchmarks it.
    private static double[] DrawCentre(SearchContext search) =>
    [
        .. Enumerable.Range(0, search.Dimension)
            .Select(j => search.Lower[j] + (0.1 + 0.8 * search.Random.Uniform()) * (search.Upper[j] - search.Lower[j])),
    ];
}
