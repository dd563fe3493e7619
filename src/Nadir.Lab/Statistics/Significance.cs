namespace Nadir.Lab.Statistics;

/// <summary>Two-sided tests of whether two samples differ, and corrections for making several of them.</summary>
public static class Significance
{
    private const int MostExactPairs = 400;
    private const int MostExactDifferences = 50;

    /// <summary>
    /// The Wilcoxon rank-sum (Mann-Whitney) test of independent samples. The statistic is U of the first. The test is
    /// exact, ties included, while the product of the sizes is at most 400; beyond that it is the normal approximation,
    /// corrected for ties and continuity.
    /// </summary>
    /// <exception cref="InputException">A sample is empty.</exception>
    public static TestOutcome RankSum(IEnumerable<double> first, IEnumerable<double> second)
    {
        var (a, b) = (Sample.From(first), Sample.From(second));
        var ranks = Ranks.ByKey([.. a, .. b]);
        var u = ranks.Take(a.Length).Sum() - a.Length * (a.Length + 1.0) / 2;
        var pairs = (double)a.Length * b.Length;
        var variance = pairs * Ranks.Spread(ranks) / ranks.Length / (ranks.Length - 1);
        if (variance == 0) return new(u, 1);
        if (pairs > MostExactPairs)
            return new(u, Tails.Normal(Math.Max(Math.Abs(u - pairs / 2) - 0.5, 0) / Math.Sqrt(variance)));

        var smaller = a.Length <= b.Length ? ranks[..a.Length] : ranks[a.Length..];
        return new(u, ExactP(CountSums(ranks, smaller.Length), smaller.Sum()));
    }

    /// <summary>
    /// The Wilcoxon signed-rank test of paired samples. Equal pairs are left out, and the statistic is the sum of the
    /// ranks of the pairs in which the first is greater. The test is exact, ties included, up to 50 unequal pairs;
    /// beyond that it is the normal approximation, corrected for ties.
    /// </summary>
    /// <exception cref="InputException">The samples are empty or differ in size.</exception>
    public static TestOutcome SignedRank(IEnumerable<double> first, IEnumerable<double> second)
    {
        var differences = Array.FindAll(Sample.Differences(first, second), difference => difference != 0);
        var ranks = Ranks.ByKey(Array.ConvertAll(differences, Math.Abs));
        var sum = ranks.Where((_, i) => differences[i] > 0).Sum();
        return ranks.Length <= MostExactDifferences
            ? new(sum, ExactP(CountSums(ranks), sum))
            : new(sum, Tails.Normal((sum - ranks.Sum() / 2) / Math.Sqrt(ranks.Sum(rank => rank * rank) / 4)));
    }

    /// <summary>
    /// Student's t-test of paired samples; t is negative when the first is lower. Samples that are equal throughout
    /// have p = 1. Otherwise a single pair, or a value that is not finite, gives NaN.
    /// </summary>
    /// <exception cref="InputException">The samples are empty or differ in size.</exception>
    public static TestOutcome PairedT(IEnumerable<double> first, IEnumerable<double> second)
    {
        var differences = Sample.Differences(first, second);
        if (differences.All(difference => difference == 0)) return new(0, 1);
        var t = Sample.Mean(differences) / Sample.StandardDeviation(differences) * Math.Sqrt(differences.Length);
        return new(t, double.IsNaN(t) ? double.NaN : Tails.F(t * t, 1, differences.Length - 1));
    }

    /// <summary>The p-values adjusted by the step-down method of Holm (1979), in their given order.</summary>
    /// <exception cref="InputException">A value is not from 0 to 1.</exception>
    public static double[] Holm(IEnumerable<double> pValues)
    {
        var adjusted = Checked(pValues);
        var (remaining, least) = (adjusted.Length, 0.0);
        foreach (var i in Enumerable.Range(0, adjusted.Length).OrderBy(i => adjusted[i]).ToList())
            adjusted[i] = least = Math.Clamp(remaining-- * adjusted[i], least, 1);
        return adjusted;
    }

    /// <summary>The p-values adjusted by the Bonferroni-Dunn method: each times their number, up to 1.</summary>
    /// <exception cref="InputException">A value is not from 0 to 1.</exception>
    public static double[] BonferroniDunn(IEnumerable<double> pValues)
    {
        var given = Checked(pValues);
        return [.. given.Select(p => Math.Min(p * given.Length, 1))];
    }

    private static double[] Checked(IEnumerable<double> pValues) =>
        [.. pValues.Select(p => Require.Probability(p, "p"))];

    // The counts below are indexed by twice a sum of ranks, since tied ranks end in a half.
    private static double ExactP(double[] counts, double observed)
    {
        var index = (int)(2 * observed);
        return Math.Min(2 * Math.Min(counts[..(index + 1)].Sum(), counts[index..].Sum()) / counts.Sum(), 1);
    }

    // How many subsets of the ranks, of any size, have each sum.
    private static double[] CountSums(double[] ranks)
    {
        var counts = new double[(int)(2 * ranks.Sum()) + 1];
        counts[0] = 1;
        foreach (var step in ranks.Select(rank => (int)(2 * rank)))
        {
            for (var sum = counts.Length - 1; sum >= step; sum--) counts[sum] += counts[sum - step];
        }

        return counts;
    }

    // How many subsets of the given size have each sum.
    private static double[] CountSums(double[] ranks, int size)
    {
        var length = (int)(2 * ranks.OrderDescending().Take(size).Sum()) + 1;
        var bySize = Enumerable.Range(0, size + 1).Select(_ => new double[length]).ToArray();
        bySize[0][0] = 1;
        foreach (var step in ranks.Select(rank => (int)(2 * rank)))
        {
            for (var taken = size; taken > 0; taken--)
            {
                var (counts, fewer) = (bySize[taken], bySize[taken - 1]);
                for (var sum = step; sum < length; sum++) counts[sum] += fewer[sum - step];
            }
        }

        return bySize[size];
    }
}
