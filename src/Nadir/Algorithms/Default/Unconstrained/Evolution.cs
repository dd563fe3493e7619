using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// <see cref="LSrtde"/> as a part. It keeps more members to the end, and ends once they have drawn together, since a
/// descent finishes far sooner from there.
/// </summary>
/// <param name="Population">The size at the start.</param>
/// <param name="Workers">The size of each batch, if above 1.</param>
internal sealed record Evolution(int Population, int Workers) : Algorithm
{
    // The share of each variable's range within which the members count as together.
    private const double Together = 3e-4;

    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        // A few trials at once do as well as single ones, and share the cost of a batch.
        var stride = Workers > 1 ? Workers : Math.Clamp(Population / 24, 4, 16);
        var lastSize = Math.Min(Population, SrtdePopulation.LeastSize + 0.4 * search.Dimension);
        var first = search.UniformBatch(RoundUp(Population, stride));
        yield return first;

        var (population, trials) = (new SrtdePopulation(search, first), search.NewBatch(stride));
        while (!HasGathered(population.Best, population.Size, search.Box))
        {
            population.Begin();
            for (var made = 0; made < population.Size; made += stride)
            {
                for (var i = 0; i < stride; i++) population.Breed(trials, i);
                yield return trials;
                for (var i = 0; i < stride; i++) population.Judge(trials, i);
            }

            population.End(RoundUp(lastSize + (Population - lastSize) * Math.Pow(1 - search.Progress, 1.2), stride));
        }
    }

    private static int RoundUp(double size, int stride) => stride * (int)Math.Ceiling(size / stride);

    // Judged by the best and the worst member. Equal costs also end it: on a plateau the members only drift.
    private static bool HasGathered(SortedBatch members, int size, Box box)
    {
        var (best, worst) = (members[0], members[size - 1]);
        if (members.Points.Costs[best] == members.Points.Costs[worst]) return true;

        ReadOnlySpan<Lanes> a = members.Points.Row(best), b = members.Points.Row(worst);
        for (var k = 0; k < a.Length; k++)
        {
            if ((Lanes.Abs(a[k] - b[k]) > Together * box.Width[k]).Any) return false;
        }

        return true;
    }
}
