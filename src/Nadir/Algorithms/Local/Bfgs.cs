namespace Nadir.Algorithms;

/// <summary>
/// The quasi-Newton method of Broyden, Fletcher, Goldfarb and Shanno (1970), within bounds and on finite differences.
/// It is the quickest way to the bottom of a smooth valley, however narrow.
/// </summary>
/// <remarks>
/// Differences are forward until they stall, then central, and widen if the objective turns out to be rounded or noisy.
/// A discrete variable is differenced over its neighbouring values. A restart is given up once its pace shows that it
/// will not beat the best descent so far.
/// </remarks>
public sealed record Bfgs : Algorithm
{
    /// <summary>How many times it begins again from a random point. By default, until the budget is used.</summary>
    [DefaultRule("unlimited")]
    public int? Restarts { get; init => field = Require.AtLeast(value, 0); }

    /// <summary>
    /// How many steps it remembers (L-BFGS). By default the whole matrix up to 200 variables, and 20 steps above.
    /// </summary>
    [DefaultRule("all up to 200 variables, else 20")]
    public int? Memory { get; init => field = Require.Between(value, 1, 1000); }

    /// <summary>
    /// How many points it proposes at once along a line. With restarts, other descents fill each batch to this size.
    /// </summary>
    public int Batch { get; init => field = Require.Between(value, 1, 4096); } = 1;

    /// <inheritdoc/>
    public override Algorithm ForWorkers(int workers) => workers > Batch ? this with { Batch = workers } : this;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search) => Restarts is null
        ? Lockstep.Fill(search, Batch, lane => Descents(search, Lockstep.Width(search, Batch), lane == 0))
        : Descents(search, Batch, isFirst: true);

    private IEnumerable<Batch> Descents(SearchContext search, int workers, bool isFirst)
    {
        var descent = new QuasiNewton(search, workers, Memory);
        var starts = search.UniformBatch(workers);
        yield return starts;

        var isGiven = isFirst && !search.Start.IsEmpty && starts.Costs[0] < double.MaxValue;
        descent.Point.Set(0, starts, isGiven ? 0 : starts.IndexOfBest());
        var restartsLeft = Restarts ?? long.MaxValue;
        foreach (var batch in descent.Descend(double.PositiveInfinity, Restart)) yield return batch;

        Batch? Restart()
        {
            search.Sample(starts);
            return restartsLeft-- > 0 ? starts : null;
        }
    }
}
