using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir;

/// <summary>
/// Points in search coordinates, with what is known of them. An algorithm yields a batch to have its points evaluated,
/// and reuses it afterwards. Batches come from <see cref="SearchContext.NewBatch"/>.
/// </summary>
public sealed class Batch
{
    private readonly LaneArray points, residuals;
    private readonly double[] costs;

    // Per point of a constrained problem: the objective, then each constraint's value.
    private readonly double[] outcomes;
    private readonly int outcomeLength;

    internal Batch(int capacity, int dimension, int constraintCount, int residualCount)
    {
        points = new LaneArray(capacity, dimension);
        costs = new double[capacity];
        costs.AsSpan().Fill(double.PositiveInfinity);
        outcomeLength = constraintCount == 0 ? 0 : constraintCount + 1;
        outcomes = new double[checked(capacity * outcomeLength)];
        if (residualCount > 0) residuals = new LaneArray(capacity, residualCount);
        Count = capacity;
    }

    /// <summary>How many points the batch can hold.</summary>
    public int Capacity => costs.Length;

    /// <summary>How many of its first points are in use. At first, all.</summary>
    public int Count
    {
        get;
        set => field = (uint)value <= (uint)Capacity ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>
    /// One number per point, of which less is better, also when maximizing. It is never NaN: a failed point costs +∞.
    /// An infeasible point costs 1e100 or more, in order of its violation.
    /// </summary>
    public Span<double> Costs { [MethodImpl(AggressiveInlining)] get => costs.AsSpan(0, Count); }

    /// <summary>The rows in use, one after another.</summary>
    internal Span<Lanes> Rows { [MethodImpl(AggressiveInlining)] get => points.All[..(Count * points.Blocks)]; }

    /// <summary>The coordinates of a point.</summary>
    public Span<double> this[int index] { [MethodImpl(AggressiveInlining)] get => points.Values(index); }

    /// <summary>A point's cost without regard to the constraints.</summary>
    public double Objective(int index) => outcomeLength == 0 ? costs[index] : outcomes[index * outcomeLength];

    /// <summary>The value at a point of each of <see cref="SearchContext.Constraints"/>, which may be NaN.</summary>
    public Span<double> Constraints(int index) =>
        outcomeLength == 0 ? [] : outcomes.AsSpan(index * outcomeLength + 1, outcomeLength - 1);

    /// <summary>A fit's residuals at a point; empty unless the batch was made to hold them.</summary>
    public Span<double> Residuals(int index) => residuals.Rows == 0 ? [] : residuals.Values(index);

    /// <summary>The position of the first point of least cost.</summary>
    public int IndexOfBest() => Kernels.IndexOfMin(Costs);

    /// <summary>Overwrites a point, and all that is known of it, with one of <paramref name="source"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Set(int index, Batch source, int sourceIndex)
    {
        Kernels.Copy(source.Row(sourceIndex), Row(index));
        costs[index] = source.costs[sourceIndex];
        if ((outcomeLength | residuals.Rows) != 0) SetDetails(index, source, sourceIndex);
    }

    /// <summary>Replaces each point by the trial at its position, if that is at least as good.</summary>
    public void KeepBetter(Batch trials)
    {
        var trialCosts = trials.Costs;
        for (var i = 0; i < trialCosts.Length; i++)
        {
            if (trialCosts[i] <= costs[i]) Set(i, trials, i);
        }
    }

    /// <summary>
    /// Replaces the first point by the best of <paramref name="candidates"/>, if that is at least as good.
    /// </summary>
    internal void KeepBestOf(Batch candidates)
    {
        var best = candidates.IndexOfBest();
        if (candidates.costs[best] <= costs[0]) Set(0, candidates, best);
    }

    /// <summary>A point with its padding, for vector code.</summary>
    [MethodImpl(AggressiveInlining)]
    internal Span<Lanes> Row(int index) => points[index];

    internal void SetObjective(int index, double objective) => outcomes[index * outcomeLength] = objective;

    private void SetDetails(int index, Batch source, int sourceIndex)
    {
        source.outcomes.AsSpan(sourceIndex * outcomeLength, outcomeLength)
            .CopyTo(outcomes.AsSpan(index * outcomeLength));
        if (residuals.Rows != 0) source.Residuals(sourceIndex).CopyTo(Residuals(index));
    }
}
