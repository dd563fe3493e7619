using static System.FormattableString;

namespace Nadir.Algorithms;

/// <summary>
/// Uncertainty-principle based optimization, from the paper that introduces UPBO. It throws random hulls over the
/// population, and makes new points in those whose members give the most certainty of low costs.
/// </summary>
/// <remarks>
/// The paper leaves open the unit of a radius, the sizes of the population and of a batch, and how many hulls are kept.
/// Fitness here is the greatest cost less a point's own, and elites are measured from a hull's best member, so that
/// adding a constant to the costs changes nothing. A point that is already there is replaced by a sample of its hull.
/// </remarks>
public sealed record Upbo : Algorithm
{
    /// <summary>
    /// Where hulls lie, and what their radii are measured by. For real use, choose <see cref="UpboGeometry.Adaptive"/>.
    /// </summary>
    public UpboGeometry Geometry { get; init => field = Require.Defined(value); } = UpboGeometry.Box;

    /// <summary>The shape of a hull.</summary>
    public UpboHull Hull { get; init => field = Require.Defined(value); } = UpboHull.Sphere;

    /// <summary>How a hull's certainty follows from its members.</summary>
    public UpboMetric Metric { get; init => field = Require.Defined(value); } = UpboMetric.MeanFitnessPerVolume;

    /// <summary>How a hull makes new points.</summary>
    public UpboUpdate Update { get; init => field = Require.Defined(value); } = UpboUpdate.EitherRandomlyOrThroughBest;

    /// <summary>The number of points that survive an iteration. The defaults suit budgets of 30,000 or more.</summary>
    [DefaultRule("1000 (box) or 300 (adaptive)")]
    public int? Population { get; init => field = Require.AtLeast(value, 2); }

    /// <summary>The new points that the kept hulls share in an iteration.</summary>
    public int NewPoints { get; init => field = Require.AtLeast(value, 1); } = 100;

    /// <summary>The hulls that are drawn in an iteration.</summary>
    public int Hulls { get; init => field = Require.Between(value, 1, 10_000); } = 7;

    /// <summary>How many of the most certain hulls make new points.</summary>
    public int KeptHulls { get; init => field = Require.AtLeast(value, 1); } = 3;

    /// <summary>The least radius of a hull, as a share of the frame's diagonal.</summary>
    public double LeastRadius { get; init => field = Require.Between(value, 0.0001, 100); } = 0.2;

    /// <summary>The greatest radius of a hull, as a share of the frame's diagonal.</summary>
    public double MostRadius { get; init => field = Require.Between(value, 0.0001, 100); } = 0.7;

    /// <summary>How far an elite may lie above its hull's least cost, as a share of the way to the mean cost.</summary>
    public double EliteThreshold { get; init => field = Require.AtLeast(value, 0); } = 0.3;

    /// <summary>The chance that <see cref="UpboUpdate.EitherRandomlyOrThroughBest"/> samples the hull.</summary>
    public double SampleRate { get; init => field = Require.Probability(value); } = 0.8;

    /// <summary>
    /// Whether certainty is divided by the hull's volume. Despite the metrics' names, the paper's Table 2 does not.
    /// </summary>
    public bool DivideByVolume { get; init; }

    internal bool NeedsElites =>
        Metric == UpboMetric.SumEliteFitnessPerVolume
        || Update is UpboUpdate.MeanOfElites or UpboUpdate.GetWeightedMeanOfElites;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        if (LeastRadius > MostRadius)
            throw new InputException(Invariant($"upbo: 'least-radius' is above 'most-radius', {MostRadius}."));
        var start = search.UniformBatch(Population ?? (Geometry == UpboGeometry.Box ? 1000 : 300));
        var trials = search.NewBatch(NewPoints);
        yield return start;

        var population = new UpboPopulation(search, start, NewPoints);
        var hulls = new UpboHulls(this, search);
        var census = new UpboCensus(this, population, hulls);
        var breeder = new UpboBreeder(this, search, population, hulls, census);
        while (true)
        {
            hulls.Draw(population);
            census.Take();
            breeder.Breed(census.Allot());
            population.WriteNewcomers(trials);
            yield return trials;
            population.KeepBest(trials.Costs);
        }
    }
}
