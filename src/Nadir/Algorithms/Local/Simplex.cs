using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The vertices of <see cref="NelderMead"/>: the best, and the others as one batch. They may lie outside the box, and
/// are folded into it to be evaluated, since clamping them would flatten the simplex against a wall.
/// </summary>
internal sealed class Simplex(SearchContext search)
{
    private readonly Batch others = search.NewBatch(search.Dimension), spare = search.NewBatch(1);
    private readonly LaneArray sum = search.NewRows(1);
    private readonly Axes axes = new(search);
    private readonly BoxFold fold = new(search);
    private readonly Batch folded = search.NewBatch(search.Dimension);
    private Batch? unfolded;
    private int worst, replacements;

    public Batch Best { get; } = search.NewBatch(1);

    public double WorstCost => others.Costs[worst];

    public double SecondWorstCost { get; private set; }

    /// <summary>Takes an evaluated point of the box as the best vertex.</summary>
    public void StartFrom(Batch point)
    {
        Best.Set(0, point, 0);
        for (var j = 0; j < others.Count; j++)
            Best[0][j] = fold.Invert(j, point[0][j], near: search.Lower[j] + axes.Widths[j] / 2);
    }

    /// <summary>Hands the costs of the last batch to the vertices that it stood for, and returns the first.</summary>
    public double Collect()
    {
        folded.Costs.CopyTo(unfolded!.Costs);
        return folded.Costs[0];
    }

    /// <summary>Builds the other vertices along the axes, on the side of the box's middle.</summary>
    public Batch Surround(double size)
    {
        fold.Apply(Best.Row(0));
        StartFrom(Best);
        for (var j = 0; j < others.Count; j++)
        {
            var edge = Math.Max(size * axes.Widths[j], search.Spacing[j]);
            Kernels.Copy(Best.Row(0), others.Row(j));
            others[j][j] += Best[0][j] - search.Lower[j] < axes.Widths[j] / 2 ? edge : -edge;
        }

        return Fold(others);
    }

    public Batch Shrink(double factor)
    {
        for (var i = 0; i < others.Count; i++)
        {
            Span<Lanes> vertex = others.Row(i), best = Best.Row(0);
            for (var k = 0; k < vertex.Length; k++) vertex[k] = best[k] + factor * (vertex[k] - best[k]);
        }

        return Fold(others);
    }

    /// <summary>
    /// The point beyond the centroid of the other vertices, at this multiple of the worst one's distance.
    /// </summary>
    public Batch Along(double factor, Batch trial)
    {
        Span<Lanes> point = trial.Row(0), from = others.Row(worst), all = sum[0];
        for (var k = 0; k < point.Length; k++)
        {
            var centroid = (all[k] - from[k]) / others.Count;
            point[k] = centroid + factor * (centroid - from[k]);
        }

        return Fold(trial);
    }

    public void ReplaceWorst(Batch trial)
    {
        Span<Lanes> all = sum[0], leaving = others.Row(worst), coming = trial.Row(0);
        for (var k = 0; k < all.Length; k++) all[k] += coming[k] - leaving[k];
        others.Set(worst, trial, 0);

        // The running sum gathers rounding errors, so it is renewed now and then.
        if (++replacements > others.Count) Survey();
        else Rank();
    }

    /// <summary>Ranks the vertices and sums them afresh.</summary>
    public void Survey()
    {
        replacements = 0;
        Kernels.Copy(Best.Row(0), sum[0]);
        for (var i = 0; i < others.Count; i++) Kernels.AddScaled(sum[0], 1, others.Row(i));
        Rank();
    }

    public bool HasCollapsed()
    {
        if (replacements > 0) return false;
        if (WorstCost == Best.Costs[0]) return true;
        for (var i = 0; i < others.Count; i++)
        {
            for (var j = 0; j < others.Count; j++)
            {
                var resolution =
                    Math.Max(1e-13 * axes.Widths[j], 4 * others.Count * Norms.Epsilon * Math.Abs(Best[0][j]));
                if (Math.Abs(others[i][j] - Best[0][j]) > resolution) return false;
            }
        }

        return true;
    }

    private Batch Fold(Batch vertices)
    {
        (unfolded, folded.Count) = (vertices, vertices.Count);
        vertices.Rows.CopyTo(folded.Rows);
        for (var i = 0; i < folded.Count; i++) fold.Apply(folded.Row(i));
        return folded;
    }

    private void Rank()
    {
        var costs = others.Costs;
        var least = others.IndexOfBest();
        if (costs[least] < Best.Costs[0])
        {
            spare.Set(0, Best, 0);
            Best.Set(0, others, least);
            others.Set(least, spare, 0);
        }

        (worst, SecondWorstCost) = (0, Best.Costs[0]);
        for (var i = 1; i < costs.Length; i++)
        {
            SecondWorstCost = Math.Max(SecondWorstCost, Math.Min(costs[i], costs[worst]));
            if (costs[i] > costs[worst]) worst = i;
        }
    }
}
