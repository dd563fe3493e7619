using System.Collections.Immutable;
using Nadir.Numerics;

namespace Nadir;

/// <summary>
/// What an <see cref="Algorithm"/> knows of its run: a box of real coordinates to minimize over, random numbers, and
/// how far the budget has gone.
/// </summary>
public sealed class SearchContext
{
    private readonly SearchLoop loop;
    private readonly double[] start;
    private readonly long firstEvaluation;

    // The part of the time limit that this context spans, which counts when there is no budget of evaluations.
    private readonly double firstMoment, lastMoment;

    internal SearchContext(SearchLoop loop, double[] start, long? budget, double lastMoment)
    {
        (this.loop, this.start, Budget, this.lastMoment) = (loop, start, budget, lastMoment);
        (Box, Random, firstEvaluation) = (loop.Space.Box, loop.Random, loop.Evaluations);
        firstMoment = budget is null ? loop.Clock.ShareUsed : 0;
    }

    /// <summary>The number of coordinates, at least 1. Fixed variables have none.</summary>
    public int Dimension => Variables.Length;

    /// <summary>The least value of each coordinate.</summary>
    public ReadOnlySpan<double> Lower => Box.LowerValues;

    /// <summary>The greatest value of each coordinate.</summary>
    public ReadOnlySpan<double> Upper => Box.UpperValues;

    /// <summary>
    /// The variable behind each coordinate. A log variable's coordinate is its logarithm, a choice's its position.
    /// </summary>
    public ImmutableArray<Variable> Variables => loop.Space.Free;

    /// <summary>
    /// For a coordinate that is rounded to evenly spaced values, their distance; otherwise 0. The first such value lies
    /// half that distance above <see cref="Lower"/>.
    /// </summary>
    public ReadOnlySpan<double> Spacing => loop.Space.Spacing;

    /// <summary>The constraints whose values a <see cref="Batch"/> holds.</summary>
    public ImmutableArray<Constraint> Constraints => loop.Problem.Constraints;

    /// <summary>For a fit, the number of residuals whose squares sum to the objective; otherwise 0.</summary>
    public int ResidualCount => loop.Problem.Goal == Goal.Minimize ? loop.Problem.Objective.ResidualCount : 0;

    /// <summary>Whether the same point may give another cost.</summary>
    public bool IsNoisy => loop.Problem.IsNoisy;

    /// <summary>Whether evaluations are slow or paid for.</summary>
    public bool IsCostly => loop.Problem.Objective.IsCostly;

    /// <summary>The only source of chance that keeps a run repeatable.</summary>
    public RandomSource Random { get; }

    /// <summary>The evaluations that the algorithm may use; null if only time limits it.</summary>
    public long? Budget { get; }

    /// <summary>The evaluations that the algorithm has used.</summary>
    public long Evaluations => loop.Evaluations - firstEvaluation;

    /// <summary>The share of the budget that is used, from 0 to 1. Without a budget, the share of the time.</summary>
    public double Progress => Math.Min(1, Budget is { } budget ? (double)Evaluations / budget : ShareOfTime);

    /// <summary>
    /// Where to start; empty if anywhere will do. It takes the place of the first point that is yielded.
    /// </summary>
    public ReadOnlySpan<double> Start => start;

    /// <summary>
    /// The best point of the whole run so far, as a batch of one. Its cost is +∞ while there is none. Do not change it.
    /// </summary>
    public Batch Best => loop.Best.Batch;

    internal Box Box { get; }

    private double ShareOfTime => (loop.Clock.ShareUsed - firstMoment) / Math.Max(lastMoment - firstMoment, 1e-12);

    /// <summary>A batch of points at the origin.</summary>
    /// <param name="count">How many points it holds.</param>
    /// <param name="withResiduals">Whether evaluating it also gives a fit's residuals.</param>
    public Batch NewBatch(int count, bool withResiduals = false) =>
        new(count, Dimension, Constraints.Length, withResiduals ? ResidualCount : 0);

    /// <summary>A batch of points drawn uniformly from the box.</summary>
    public Batch UniformBatch(int count)
    {
        var batch = NewBatch(count);
        Sample(batch);
        return batch;
    }

    /// <summary>Draws every point of a batch anew, uniformly from the box.</summary>
    public void Sample(Batch batch)
    {
        for (var i = 0; i < batch.Count; i++) Box.Sample(batch.Row(i), Random);
    }

    /// <summary>
    /// Runs another algorithm as a part of this one. Yield each of its batches in turn. It ends by itself, or after the
    /// batch that uses up its share.
    /// </summary>
    /// <param name="algorithm">The part.</param>
    /// <param name="share">Its share of what is left of the budget, which it sees as its whole budget.</param>
    /// <param name="start">Its <see cref="Start"/>.</param>
    public IEnumerable<Batch> Run(Algorithm algorithm, double share = 1, ReadOnlySpan<double> start = default)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        if (!start.IsEmpty && start.Length != Dimension)
            throw new InputException($"The start has {start.Length} coordinates, but the search has {Dimension}.");
        return RunPart(algorithm, Require.Between(share, 0, 1, nameof(share)), start.ToArray());
    }

    /// <summary>Zeroed rows as long as a point, for an algorithm's own vectors.</summary>
    internal LaneArray NewRows(int count) => new(count, Dimension);

    /// <summary>
    /// Makes the run's result a point that the algorithm names, valued by its mean, in place of the best draw.
    /// </summary>
    /// <param name="capacity">The most repeats that one batch may hold.</param>
    internal NoisyAnswer AnswerByMean(int capacity) => loop.AnswerByMean(capacity);

    private IEnumerable<Batch> RunPart(Algorithm algorithm, double share, double[] partStart)
    {
        var now = Budget is null ? loop.Clock.ShareUsed : 0;
        long? budget = Budget is { } whole ? Math.Max(1, (long)(share * (whole - Evaluations))) : null;
        var part = new SearchContext(loop, partStart, budget, now + share * (lastMoment - now));
        foreach (var batch in algorithm.Begin(part))
        {
            if (part.Evaluations == 0 && batch.Count > 0) part.Start.CopyTo(batch[0]);
            yield return batch;
            if (part.Progress >= 1) yield break;
        }
    }
}
