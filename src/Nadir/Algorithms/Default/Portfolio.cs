namespace Nadir.Algorithms;

/// <summary>What <see cref="Auto"/> does when it has only costs to go by.</summary>
internal sealed record Portfolio : Algorithm
{
    /// <summary>How many points each batch should hold, so that as many workers stay busy.</summary>
    public int Batch { get; init; } = 1;

    protected override IEnumerable<Batch> Steps(SearchContext search) => search.Run(new Jso(), start: search.Start);
}
