namespace Nadir.Algorithms;

/// <summary>Leaves a local minimum for a point from which a descent may find a better one (basin hopping).</summary>
internal static class Hops
{
    /// <summary>
    /// Turns a random point into a hop from <paramref name="origin"/>: either a few of its coordinates are kept and the
    /// rest are the origin's, or all are drawn around the origin at one of many distances.
    /// </summary>
    public static void From(ReadOnlySpan<double> origin, Span<double> point, SearchContext search)
    {
        var random = search.Random;
        if (random.Uniform() < 0.5)
        {
            var (certain, share) = (random.Index(point.Length), Math.Min(0.5, 2 * random.Uniform() / point.Length));
            for (var j = 0; j < point.Length; j++)
            {
                if (j != certain && random.Uniform() >= share) point[j] = origin[j];
            }

            return;
        }

        var radius = 0.3 * Math.Pow(0.03, random.Uniform());
        for (var j = 0; j < point.Length; j++)
        {
            var deviation = Math.Max(radius * (search.Upper[j] - search.Lower[j]), 0.4 * search.Spacing[j]);
            point[j] = origin[j] + deviation * random.Normal();
        }
    }
}
