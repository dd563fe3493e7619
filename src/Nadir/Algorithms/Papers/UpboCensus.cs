using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Who is in each hull of <see cref="Upbo"/>, how certain that makes it, and so how many new points it gets.
/// </summary>
internal sealed class UpboCensus(Upbo settings, UpboPopulation population, UpboHulls hulls)
{
    // A lane per hull. For each block of hulls, an entry per rank: 1 for a member, else 0.
    private readonly LaneArray membership = new(Lanes.Blocks(hulls.Count), population.Count * Lanes.Count);
    private readonly LaneArray sizes = new(1, hulls.Count), certainties = new(1, hulls.Count);
    private readonly LaneArray eliteLimits = new(1, hulls.Count);

    private readonly int[] members = new int[population.Count];
    private readonly (int Hull, int Share)[] allotment = new (int, int)[hulls.Count];
    private readonly double[] keys = new double[hulls.Count];
    private readonly Ranking ranking = new(hulls.Count);

    public void Take()
    {
        for (var block = 0; block < membership.Rows; block++)
        {
            var inside = membership[block];
            Lanes size = 0;
            for (var rank = 0; rank < inside.Length; rank++)
                size += inside[rank] = Lanes.Select(hulls.Contain(block, population.Coordinates(rank)), 1, 0);

            var limit = eliteLimits[0][block] = settings.NeedsElites ? EliteLimit(inside) : 0;
            sizes[0][block] = size;
            certainties[0][block] = Lanes.Select(size > 0, Certainty(inside, size, limit), 0);
        }

        if (settings.DivideByVolume) DivideByVolume(certainties.Values(0));
    }

    /// <summary>The hulls that are kept, the most certain first, each with its share of the new points.</summary>
    public ReadOnlySpan<(int Hull, int Share)> Allot()
    {
        Span<double> size = sizes.Values(0), certainty = certainties.Values(0);
        for (var hull = 0; hull < keys.Length; hull++)
            keys[hull] = size[hull] > 0 ? -certainty[hull] : double.PositiveInfinity;
        var occupied = keys.Length - size.Count(0.0);
        var kept = ranking.Sort(keys)[..Math.Min(settings.KeptHulls, occupied > 0 ? occupied : keys.Length)];

        var (total, left) = (0.0, settings.NewPoints);
        foreach (var hull in kept) total += certainty[hull];
        for (var i = 0; i < kept.Length; i++)
        {
            var exact = settings.NewPoints * (total > 0 ? certainty[kept[i]] / total : 1.0 / kept.Length);
            (allotment[i], keys[i]) = ((kept[i], (int)exact), (int)exact - exact);
            left -= (int)exact;
        }

        // The largest remainders get what rounding down has left.
        foreach (var i in ranking.Sort(keys.AsSpan(0, kept.Length))[..left]) allotment[i].Share++;
        return allotment.AsSpan(0, kept.Length);
    }

    /// <summary>The ranks of a hull's members, best first. The span is valid until the next call.</summary>
    public ReadOnlySpan<int> Members(int hull)
    {
        var inside = membership.Values(hull / Lanes.Count)[(hull % Lanes.Count)..];
        var count = 0;
        for (var rank = 0; rank < members.Length; rank++)
        {
            members[count] = rank;
            count += inside[rank * Lanes.Count] > 0 ? 1 : 0;
        }

        return members.AsSpan(0, count);
    }

    /// <summary>The elites among a hull's members. The best member always is one.</summary>
    public ReadOnlySpan<int> Elites(int hull, ReadOnlySpan<int> ranks)
    {
        var gaps = population.Gaps;
        var (count, limit) = (1, eliteLimits.Values(0)[hull]);
        while (count < ranks.Length && ranks[count] < gaps.Length && gaps[ranks[count]] <= limit) count++;
        return ranks[..count];
    }

    private Lanes EliteLimit(ReadOnlySpan<Lanes> inside)
    {
        var gaps = population.Gaps;
        Lanes count = 0, sum = 0, least = double.PositiveInfinity;
        for (var rank = 0; rank < gaps.Length; rank++)
        {
            (count, sum) = (count + inside[rank], sum + inside[rank] * gaps[rank]);
            least = Lanes.Min(least, Lanes.Select(inside[rank] > 0, gaps[rank], double.PositiveInfinity));
        }

        return least + settings.EliteThreshold * Lanes.Max(sum / count - least, 0);
    }

    // The paper's Table 2.
    private Lanes Certainty(ReadOnlySpan<Lanes> inside, Lanes size, Lanes eliteLimit)
    {
        ReadOnlySpan<double> fitness = population.Fitness, gaps = population.Gaps;
        Lanes result = 0;
        switch (settings.Metric)
        {
            case UpboMetric.SumFitnessPerVolume:
                return SumOfFitness(inside);

            case UpboMetric.MeanFitnessPerVolume:
                return SumOfFitness(inside) / size;

            case UpboMetric.SumEliteFitnessPerVolume:
                for (var rank = 0; rank < gaps.Length; rank++)
                    result += Lanes.Select(gaps[rank] <= eliteLimit, inside[rank] * fitness[rank], 0);
                return result;

            case UpboMetric.BestFitnessPerVolume:
                for (var rank = 0; rank < fitness.Length; rank++)
                    result = Lanes.Max(result, inside[rank] * fitness[rank]);
                return result;

            default:
                var mean = SumOfFitness(inside) / size;
                for (var rank = 0; rank < fitness.Length; rank++)
                    result += inside[rank] * (fitness[rank] - mean) * (fitness[rank] - mean);
                return result / size;
        }
    }

    private Lanes SumOfFitness(ReadOnlySpan<Lanes> inside)
    {
        var fitness = population.Fitness;
        Lanes sum = 0;
        for (var rank = 0; rank < fitness.Length; rank++) sum += inside[rank] * fitness[rank];
        return sum;
    }

    // In logarithms, since a volume in many dimensions underflows. The most certain hull ends at 1.
    private void DivideByVolume(Span<double> certainty)
    {
        var most = double.MinValue;
        for (var hull = 0; hull < certainty.Length; hull++)
            most = Math.Max(most, certainty[hull] = Math.Log(certainty[hull]) - hulls.LogVolume(hull));
        foreach (ref var value in certainty) value = Math.Exp(value - most);
    }
}
