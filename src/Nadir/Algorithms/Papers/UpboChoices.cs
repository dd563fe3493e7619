namespace Nadir.Algorithms;

/// <summary>The frame in which <see cref="Upbo"/> draws its hulls, and whose diagonal measures their radii.</summary>
public enum UpboGeometry
{
    /// <summary>The whole box, as the paper reads. It stalls early and favours the centre.</summary>
    Box,

    /// <summary>The smallest box around the population, so that hulls shrink as it converges.</summary>
    Adaptive,
}

/// <summary>The shapes of <see cref="Upbo"/>'s hulls.</summary>
public enum UpboHull
{
    /// <summary>The points within a radius of a random centre.</summary>
    Sphere,

    /// <summary>A sphere stretched between two random foci.</summary>
    Ellipsoid,
}

/// <summary><see cref="Upbo"/>'s measures of a hull's certainty, under the paper's names.</summary>
public enum UpboMetric
{
    /// <summary>The sum of its members' fitness.</summary>
    SumFitnessPerVolume,

    /// <summary>The sum of its elites' fitness.</summary>
    SumEliteFitnessPerVolume,

    /// <summary>The mean of its members' fitness.</summary>
    MeanFitnessPerVolume,

    /// <summary>The fitness of its best member.</summary>
    BestFitnessPerVolume,

    /// <summary>The variance of its members' fitness.</summary>
    VarFitnessPerVolume,
}

/// <summary>
/// How a hull of <see cref="Upbo"/> makes new points, under the paper's names. A mean makes only one.
/// </summary>
public enum UpboUpdate
{
    /// <summary>A uniform sample of the hull, or else <see cref="MoveThroughBest"/>.</summary>
    EitherRandomlyOrThroughBest,

    /// <summary>A point between a random member and the best.</summary>
    MoveThroughBest,

    /// <summary>A point between two random members.</summary>
    Select2SolsChooseOneBetween,

    /// <summary>The mean of the members.</summary>
    ClusterMean,

    /// <summary>The mean of the elites.</summary>
    MeanOfElites,

    /// <summary>The mean of the members, weighted by fitness.</summary>
    GetWeightedMeanOfSols,

    /// <summary>The mean of the elites, weighted by fitness.</summary>
    GetWeightedMeanOfElites,
}
