namespace Nadir.Lab.Statistics;

/// <summary>Ranks of costs, and the figures that follow from their order alone.</summary>
public static class Ranks
{
    /// <summary>Each value's rank, from 1 for the least. Equal values share the mean of their ranks.</summary>
    /// <exception cref="InputException">There is no value.</exception>
    public static double[] Of(IEnumerable<double> values) => ByKey(Sample.From(values));

    /// <summary>For each value, how many of the others are worse: the UPBO paper's score on one problem.</summary>
    /// <exception cref="InputException">There is no value.</exception>
    public static int[] RivalsBeaten(IEnumerable<double> values)
    {
        var all = Sample.From(values);
        return [.. all.Select(value => all.Count(rival => rival > value))];
    }

    /// <summary>
    /// The effect size A12 of Vargha and Delaney (2000), for costs: the chance that a value of the first sample is
    /// lower than one of the second, with a tie counted as half. Above 0.5 the first is better.
    /// </summary>
    /// <exception cref="InputException">A sample is empty.</exception>
    public static double A12(IEnumerable<double> first, IEnumerable<double> second)
    {
        var (a, b) = (Sample.From(first), Sample.From(second));
        var sumOfSecond = ByKey([.. a, .. b]).Skip(a.Length).Sum();
        return (sumOfSecond - b.Length * (b.Length + 1.0) / 2) / a.Length / b.Length;
    }

    internal static double[] ByKey<T>(T[] keys)
        where T : IComparable<T>
    {
        var (sorted, order) = ((T[])keys.Clone(), Enumerable.Range(0, keys.Length).ToArray());
        Array.Sort(sorted, order);
        var ranks = new double[keys.Length];
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            while (end < keys.Length && sorted[end].CompareTo(sorted[start]) == 0) end++;
            for (var i = start; i < end; i++) ranks[order[i]] = (start + 1 + end) / 2.0;
        }

        return ranks;
    }

    /// <summary>
    /// The sum of the ranks' squared distances from their mean. Variances built on it allow for ties.
    /// </summary>
    internal static double Spread(double[] ranks) => ranks.Sum(rank => Math.Pow(rank - (ranks.Length + 1) / 2.0, 2));
}
