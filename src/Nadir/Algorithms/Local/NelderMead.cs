using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The simplex method. Nelder and Mead, "A Simplex Method for Function Minimization", The Computer Journal 7, 1965, with
/// the coefficients of Gao and Han (2012), which suit the dimension and equal the original ones in two.
/// </summary>
/// <remarks>
/// Points are clamped to the box. That can flatten the simplex, so one that has collapsed is rebuilt around its best
/// vertex until this brings no gain; only then does the search restart elsewhere.
/// </remarks>
public sealed record NelderMead : Algorithm
{
    private const int MostVariables = 5000;

    /// <summary>The length of a new simplex's edges, as a share of each variable's range.</summary>
    public double Size { get; init => field = Require.Between(value, 1e-12, 0.5); } = 0.2;

    /// <summary>How many times it begins again from a random point. By default, until the budget is used.</summary>
    [DefaultRule("unlimited")]
    public int? Restarts { get; init => field = Require.AtLeast(value, 0); }

    /// <inheritdoc/>
    public override Algorithm? ForWorkers(int workers) => workers > 1 ? null : this;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        if (search.Dimension > MostVariables)
            throw new InputException($"nelder-mead takes at most {MostVariables} variables, not {search.Dimension}; use bfgs or auto.");

        var n = Math.Max(search.Dimension, 2);
        var (expansion, contraction, shrinkage) = (1 + 2.0 / n, 0.75 - 0.5 / n, 1 - 1.0 / n);
        var simplex = new Simplex(search);
        var (reflected, other) = (search.NewBatch(1), search.NewBatch(1));
        for (var restart = 0L; !(restart > Restarts); restart++)
        {
            search.Sample(simplex.Best);
            yield return simplex.Best;
            double before;
            do
            {
                before = simplex.Best.Costs[0];
                yield return simplex.Surround(Size);
                for (simplex.Survey(); !simplex.HasCollapsed();)
                {
                    yield return simplex.Along(1, reflected);
                    var cost = reflected.Costs[0];
                    if (cost < simplex.Best.Costs[0])
                    {
                        yield return simplex.Along(expansion, other);
                        simplex.ReplaceWorst(other.Costs[0] < cost ? other : reflected);
                    }
                    else if (cost < simplex.SecondWorstCost)
                    {
                        simplex.ReplaceWorst(reflected);
                    }
                    else
                    {
                        var isOutside = cost < simplex.WorstCost;
                        yield return simplex.Along(isOutside ? contraction : -contraction, other);
                        if (isOutside ? other.Costs[0] <= cost : other.Costs[0] < simplex.WorstCost)
                        {
                            simplex.ReplaceWorst(other);
                            continue;
                        }

                        yield return simplex.Shrink(shrinkage);
                        simplex.Survey();
                    }
                }
            }
            while (simplex.Best.Costs[0] < before);
        }
    }

    // The best vertex, and the others as one batch.
    private sealed class Simplex(SearchContext search)
    {
        private readonly Batch others = search.NewBatch(search.Dimension), spare = search.NewBatch(1);
        private readonly LaneArray sum = search.NewRows(1);
        private readonly Axes axes = new(search);
        private int worst, replacements;

        public Batch Best { get; } = search.NewBatch(1);

        public double WorstCost => others.Costs[worst];

        public double SecondWorstCost { get; private set; }

        public Batch Surround(double size)
        {
            for (var j = 0; j < others.Count; j++)
            {
                var x = Best[0][j];
                var (up, down) = (axes.Move(j, x, size * axes.Widths[j]), axes.Move(j, x, -size * axes.Widths[j]));
                Kernels.Copy(Best.Row(0), others.Row(j));
                others[j][j] = up - x >= 0.99 * (x - down) ? up : down;
            }

            return others;
        }

        public Batch Shrink(double factor)
        {
            for (var i = 0; i < others.Count; i++)
            {
                Span<Lanes> vertex = others.Row(i), best = Best.Row(0);
                for (var k = 0; k < vertex.Length; k++) vertex[k] = best[k] + factor * (vertex[k] - best[k]);
            }

            return others;
        }

        /// <summary>The point beyond the centroid of the other vertices, at this multiple of the worst one's distance.</summary>
        public Batch Along(double factor, Batch trial)
        {
            Span<Lanes> point = trial.Row(0), from = others.Row(worst), all = sum[0];
            for (var k = 0; k < point.Length; k++)
            {
                var centroid = (all[k] - from[k]) / others.Count;
                point[k] = centroid + factor * (centroid - from[k]);
            }

            return trial;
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
                    var resolution = Math.Max(1e-13 * axes.Widths[j], 4 * others.Count * Norms.Epsilon * Math.Abs(Best[0][j]));
                    if (Math.Abs(others[i][j] - Best[0][j]) > resolution) return false;
                }
            }

            return true;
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
}
