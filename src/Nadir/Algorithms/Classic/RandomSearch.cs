namespace Nadir.Algorithms;

/// <summary>
/// Uniform random search, the floor that any method should beat. Brooks, "A Discussion of Random Methods for Seeking
/// Maxima", Operations Research 6, 1958.
/// </summary>
public sealed record RandomSearch : Algorithm
{
    /// <summary>How many points are proposed at once. It does not change which points are drawn.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 1); } = 64;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var points = search.NewBatch(Population);
        while (true)
        {
            search.Sample(points);
            yield return points;
        }
    }
}
