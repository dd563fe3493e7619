namespace Nadir.Algorithms;

/// <summary>
/// The covariance matrix adaptation evolution strategy, with active updates. Hansen, "The CMA Evolution Strategy: A
/// Tutorial", arXiv 1604.00772, with the constants of his pycma 4.4. Restarts: Auger and Hansen, CEC 2005 (IPOP), and
/// Hansen, GECCO 2009 (BIPOP). Integer variables: Marty, Hansen, Auger, Semet and Héron, PPSN 2024.
/// </summary>
/// <remarks>
/// Unlike pycma it measures its margins at the bounds and its tolerances against the box and the costs it has seen, so
/// that units do not matter. It also ends a run that cannot catch up with an earlier one, and mirrors no samples.
/// </remarks>
public sealed record CmaEs : Algorithm
{
    // Beyond this the covariance matrix and its working copies take hundreds of megabytes.
    private const int MostForFullMatrix = 2000;

    // Restarts double the population this often, and then begin again from the first size.
    private const int MostDoublings = 9;

    /// <summary>
    /// The number of samples in a generation of the first run, λ. Integer variables raise the default.
    /// </summary>
    [DefaultRule("4+3*log(D)")]
    public int? Population { get; init => field = Require.Between(value, 4, 1_000_000); }

    /// <summary>The first step size σ, as a share of each variable's range.</summary>
    public double Step { get; init => field = Require.Between(value, 1e-12, 1); } = 0.2;

    /// <summary>What follows when a run has converged.</summary>
    public CmaRestarts Restarts { get; init => field = Require.Defined(value); } = CmaRestarts.Ipop;

    /// <summary>Whether to learn only a scale per variable, in time and memory linear in their number.</summary>
    [DefaultRule("D>2000")]
    public bool? Diagonal { get; init; }

    /// <summary>
    /// Whether a quadratic model ranks the samples while it agrees with the objective, which saves evaluations and
    /// costs time (lq-CMA-ES: Hansen, GECCO 2019). Beyond 40 variables the model has no products of two of them.
    /// </summary>
    public bool Surrogate { get; init; }

    /// <inheritdoc/>
    public override Algorithm? ForWorkers(int workers) => Surrogate ? this with { Surrogate = false } : this;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        if (Surrogate && search.Dimension > MostForFullMatrix)
            throw new InputException(
                $"cmaes: the surrogate takes at most {MostForFullMatrix} variables, not {search.Dimension}.");

        var size = Population ?? CmaConstants.DefaultPopulation(search);
        var usual = new CmaRun
        {
            Population = (int)size,
            Step = Step,
            Diagonal = Diagonal ?? search.Dimension > MostForFullMatrix,
            Surrogate = Surrogate,
        };
        var (run, record, isSmall) = (usual, double.PositiveInfinity, true);
        for (long largeRuns = 0, spentSmall = 0, spentLarge = 0; ;)
        {
            var before = search.Evaluations;
            foreach (var batch in search.Run(run with { Rival = record }, start: before == 0 ? search.Start : []))
            {
                yield return batch;
                record = Math.Min(record, batch.Costs[batch.IndexOfBest()]);
            }

            if (Restarts == CmaRestarts.None) yield break;
            (isSmall ? ref spentSmall : ref spentLarge) += search.Evaluations - before;
            isSmall = Restarts == CmaRestarts.Bipop && spentSmall < spentLarge;
            run = isSmall
                ? SmallRun(usual, size, (int)Math.Min(largeRuns, MostDoublings), spentLarge, search.Random)
                : usual with { Population = (int)Math.ScaleB(size, (int)(++largeRuns % (MostDoublings + 1))) };
        }
    }

    private static CmaRun SmallRun(CmaRun usual, double size, int doublings, long spentLarge, RandomSource random) =>
        usual with
        {
            Population = (int)(size * Math.Pow(2, doublings * Math.Pow(random.Uniform(), 2))),
            Step = usual.Step * Math.Pow(10, -2 * random.Uniform()),
            MostEvaluations = spentLarge / 2,
        };
}

/// <summary>How <see cref="CmaEs"/> goes on when a run has converged.</summary>
public enum CmaRestarts
{
    /// <summary>It ends.</summary>
    None,

    /// <summary>It starts again elsewhere with twice the population.</summary>
    Ipop,

    /// <summary>It spends as much on runs with small populations and steps as on those of <see cref="Ipop"/>.</summary>
    Bipop,
}
