using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The normal distribution of CMA-ES, x = m + σ·s ∘ y with y of covariance C, and a generation of its samples. The
/// scale s starts as the width of the box. In diagonal mode C stays the identity and s is learned in its place.
/// </summary>
internal sealed partial class CmaDistribution
{
    private readonly SearchContext search;
    private readonly CmaConstants constants;
    private readonly BoxFold fold;
    private readonly Covariance? covariance;
    private readonly IntegerRules? integers;
    private readonly TwoPointAdaptation? twoPoints;
    private readonly int dimension, population;

    // A row per sample of z and of y. The row after the last y is the path p_c.
    private readonly LaneArray normals, steps;
    private readonly LaneArray mean, scale, live, scratch;
    private readonly bool[] supplied;

    public CmaDistribution(SearchContext search, CmaRun run, ReadOnlySpan<double> centre)
    {
        (this.search, dimension, population, Sigma) = (search, search.Dimension, run.Population, run.Step);
        (constants, fold) = (new CmaConstants(dimension, population, run.Diagonal), new BoxFold(search));
        covariance = run.Diagonal ? null : new Covariance(dimension);
        integers = search.Spacing.ContainsAnyExcept(0.0) ? new IntegerRules(search, constants) : null;
        twoPoints =
            run.Diagonal && dimension >= TwoPointAdaptation.LeastDimension ? new TwoPointAdaptation(dimension) : null;
        decompositionGap = run.Laziness / (10 * dimension * (constants.RankOneRate + constants.RankMuRate));

        steps = search.NewRows(population + 1);
        (normals, weighted) =
            run.Diagonal ? (steps, default) : (search.NewRows(population), search.NewRows(population + 1));
        (mean, scale, live, scratch) = (search.NewRows(1), search.NewRows(1), search.NewRows(1), search.NewRows(2));
        (sigmaPath, meanStep, meanNormal, spread) =
            (search.NewRows(1), search.NewRows(1), search.NewRows(1), search.NewRows(1));
        (Points, supplied) = (search.NewBatch(population), new bool[population]);

        live.Values(0).Fill(1);
        spread.Values(0).Fill(1);
        Kernels.Copy(search.Box.Width, scale[0]);
        for (var j = 0; j < dimension; j++) mean.Values(0)[j] = fold.Invert(j, centre[j], near: centre[j]);
        if (integers is not null) LimitDeviations();
    }

    /// <summary>The samples, mapped into the box.</summary>
    public Batch Points { get; }

    public double Sigma { get; private set; }

    /// <summary>The mean, which may lie outside the box.</summary>
    public ReadOnlySpan<double> Mean => mean.Values(0);

    public double Condition => covariance?.Condition ?? 1;

    /// <summary>The longest z that a point from outside may have.</summary>
    public double Reach => Math.Sqrt(dimension) + 2.0 * dimension / (dimension + 2);

    /// <summary>Draws a generation into <see cref="Points"/>.</summary>
    public void Sample()
    {
        var random = search.Random;
        ReadOnlySpan<Lanes> mask = live[0];
        for (var i = 0; i < population; i++)
        {
            var normal = normals[i];
            for (var k = 0; k < normal.Length; k++) normal[k] = random.NormalLanes() * mask[k];
        }

        covariance?.Colour(normals, steps, population);
        twoPoints?.Mirror(meanStep[0], steps[0], steps[1]);
        for (var i = 0; i < population; i++) Place(i);
        supplied.AsSpan().Clear();
    }

    /// <summary>Replaces a sample by a point of the box, or by one on the way there if it is out of reach.</summary>
    public void Supply(int index, ReadOnlySpan<double> point)
    {
        var step = steps.Values(index);
        for (var j = 0; j < dimension; j++) step[j] = (fold.Invert(j, point[j], Mean[j]) - Mean[j]) / Unit(j);
        covariance?.Whiten(steps[index], normals.Values(index));

        var shrink = Math.Min(1, Reach / Math.Sqrt(Kernels.Dot(normals[index], normals[index])));
        Scale(steps[index], shrink);
        if (covariance is not null) Scale(normals[index], shrink);
        supplied[index] = true;
        Place(index);
    }

    /// <summary>The mean, mapped into the box.</summary>
    public void Centre(Span<Lanes> point)
    {
        Kernels.Copy(mean[0], point);
        fold.Apply(point);
    }

    /// <summary>The z that leads from <paramref name="origin"/> to <paramref name="point"/>.</summary>
    public void Whiten(ReadOnlySpan<Lanes> point, ReadOnlySpan<Lanes> origin, Span<double> normal)
    {
        Span<Lanes> step = scratch[0], units = scale[0], mask = live[0];
        for (var k = 0; k < step.Length; k++) step[k] = (point[k] - origin[k]) / (Sigma * units[k] + (1 - mask[k]));
        if (covariance is null) scratch.Values(0).CopyTo(normal);
        else covariance.Whiten(step, normal);
    }

    /// <summary>Moves a point by the step whose z is the first row of <paramref name="normal"/>.</summary>
    public void Move(Span<Lanes> point, LaneArray normal)
    {
        covariance?.Colour(normal, scratch, 1);
        var step = covariance is null ? normal[0] : scratch[0];
        for (var k = 0; k < point.Length; k++) point[k] += Sigma * scale[0][k] * step[k];
    }

    /// <summary>
    /// Multiplies the variance by a factor along the unit z in the first row of <paramref name="normal"/>. It takes
    /// effect after the next update.
    /// </summary>
    public void Stretch(LaneArray normal, double factor)
    {
        covariance?.Colour(normal, scratch, 1);
        covariance?.Add(factor - 1, scratch);
    }

    /// <summary>Whether every deviation is below that share of the box, or too small to change the mean.</summary>
    public bool IsNarrowerThan(double share)
    {
        for (var k = 0; k < mean.Blocks; k++)
        {
            var resolution = Lanes.Max(share * search.Box.Width[k], 2e-16 * Lanes.Abs(mean[0][k]));
            if ((Sigma * scale[0][k] * spread[0][k] > resolution).Any) return false;
        }

        return true;
    }

    private static void Scale(Span<Lanes> row, double factor)
    {
        foreach (ref var lanes in row) lanes *= factor;
    }

    private double Unit(int j) => Sigma * scale.Values(0)[j];

    private void Place(int index)
    {
        Span<Lanes> point = Points.Row(index), step = steps[index], centre = mean[0], units = scale[0];
        for (var k = 0; k < point.Length; k++) point[k] = Lanes.MultiplyAdd(Sigma * units[k], step[k], centre[k]);
        fold.Apply(point);
    }
}
