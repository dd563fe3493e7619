namespace Nadir.Algorithms;

/// <summary>The best of the points that it was shown.</summary>
internal sealed class Incumbent(SearchContext search)
{
    public Batch Point { get; } = search.NewBatch(1);

    /// <summary>+∞ while there is no point.</summary>
    public double Cost => Point.Costs[0];

    /// <summary>The cost at which a descent last came to rest, so that none is begun from there again.</summary>
    public double SettledCost { get; set; } = double.PositiveInfinity;

    /// <summary>True if the batch held a better point.</summary>
    public bool Note(Batch batch)
    {
        var index = batch.IndexOfBest();
        if (!(batch.Costs[index] < Cost)) return false;
        Point.Set(0, batch, index);
        return true;
    }

    public void Forget() => Point.Costs[0] = double.PositiveInfinity;
}
