namespace Nadir.Algorithms;

/// <summary>
/// The simplex method. Nelder and Mead, "A Simplex Method for Function Minimization", The Computer Journal 7, 1965,
/// with the coefficients of Gao and Han (2012), which suit the dimension and equal the original ones in two.
/// </summary>
/// <remarks>
/// A simplex can collapse short of a minimum, so it is rebuilt around its best vertex until that brings no gain; only
/// then does the search restart elsewhere. Bounds are kept by the smooth folding that <see cref="CmaEs"/> uses.
/// </remarks>
public sealed record NelderMead : Algorithm
{
    private const int MostVariables = 3000;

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
            throw new InputException(
                $"nelder-mead takes at most {MostVariables} variables, not {search.Dimension}; use bfgs or auto.");

        var n = Math.Max(search.Dimension, 2);
        var (expansion, contraction, shrinkage) = (1 + 2.0 / n, 0.75 - 0.5 / n, 1 - 1.0 / n);
        var simplex = new Simplex(search);
        var (reflected, other) = (search.NewBatch(1), search.NewBatch(1));
        for (var restart = 0L; !(restart > Restarts); restart++)
        {
            search.Sample(other);
            yield return other;
            simplex.StartFrom(other);
            double before;
            do
            {
                before = simplex.Best.Costs[0];
                yield return simplex.Surround(Size);
                simplex.Collect();
                for (simplex.Survey(); !simplex.HasCollapsed();)
                {
                    yield return simplex.Along(1, reflected);
                    var cost = simplex.Collect();
                    if (cost < simplex.Best.Costs[0])
                    {
                        yield return simplex.Along(expansion, other);
                        simplex.ReplaceWorst(simplex.Collect() < cost ? other : reflected);
                    }
                    else if (cost < simplex.SecondWorstCost)
                    {
                        simplex.ReplaceWorst(reflected);
                    }
                    else
                    {
                        var isOutside = cost < simplex.WorstCost;
                        yield return simplex.Along(isOutside ? contraction : -contraction, other);
                        if (isOutside ? simplex.Collect() <= cost : simplex.Collect() < simplex.WorstCost)
                        {
                            simplex.ReplaceWorst(other);
                            continue;
                        }

                        yield return simplex.Shrink(shrinkage);
                        simplex.Collect();
                        simplex.Survey();
                    }
                }
            }
            while (simplex.Best.Costs[0] < before);
        }
    }
}
