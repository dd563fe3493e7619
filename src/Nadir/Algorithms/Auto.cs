namespace Nadir.Algorithms;

/// <summary>The default algorithm.</summary>
public sealed record Auto : Algorithm
{
    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search) =>
        search.Run(new DifferentialEvolution(), start: search.Start);
}
