namespace Nadir.Cluster.Tests;

/// <summary>An algorithm of a user's own.</summary>
internal sealed record Scatter : Algorithm
{
    public int Count { get; init; } = 5;

    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        while (true) yield return search.UniformBatch(Count);
    }
}
