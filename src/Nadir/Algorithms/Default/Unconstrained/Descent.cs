namespace Nadir.Algorithms;

/// <summary>Quasi-Newton descents from random points, side by side if there are several workers.</summary>
/// <param name="Best">The point to beat: a descent is given up once it is plain that it will not.</param>
/// <param name="Workers">The size of each batch.</param>
internal record Multistart(Incumbent Best, int Workers) : Algorithm
{
    protected sealed override IEnumerable<Batch> Steps(SearchContext search) =>
        Lockstep.Fill(search, Workers, lane => lane == 0 ? Lead(search) : Descents(search));

    /// <summary>
    /// The search that is served first, and with which the part ends. The descents take the workers it leaves idle.
    /// </summary>
    protected virtual IEnumerable<Batch> Lead(SearchContext search) => Descents(search);

    private IEnumerable<Batch> Descents(SearchContext search)
    {
        var width = Lockstep.Width(search, Workers);
        var (method, starts) = (new QuasiNewton(search, width), search.NewBatch(width));
        while (true)
        {
            search.Sample(starts);
            yield return starts;
            method.Point.Set(0, starts, starts.IndexOfBest());
            foreach (var batch in method.Descend(Best.Cost)) yield return batch;
        }
    }
}

/// <summary>A quasi-Newton descent from a known point.</summary>
internal sealed record Descent(Incumbent From, Incumbent Best, int Workers) : Multistart(Best, Workers)
{
    protected override IEnumerable<Batch> Lead(SearchContext search)
    {
        // A gradient is of no use without a step after it.
        if (From.Cost == Best.SettledCost || search.Budget < search.Dimension + 2) yield break;

        var method = new QuasiNewton(search, Lockstep.Width(search, Workers));
        method.Point.Set(0, From.Point, 0);
        foreach (var batch in method.Descend(Best.Cost)) yield return batch;
        if (From.Cost == Best.Cost) Best.SettledCost = Best.Cost;
    }
}
