using System.Collections.Immutable;

namespace Nadir.Lab.Statistics;

/// <summary>
/// Friedman's test of several algorithms over several problems, and the tests that follow it, as set out by Demšar
/// (2006), "Statistical comparisons of classifiers over multiple data sets". All are large-sample approximations.
/// </summary>
public sealed class Friedman
{
    private readonly double rankError;

    /// <summary>Ranks a table of costs that has a row for each problem and a column for each algorithm.</summary>
    /// <exception cref="InputException">
    /// There are fewer than two rows or columns, or the rows differ in length.
    /// </exception>
    public Friedman(IEnumerable<IEnumerable<double>> costs)
    {
        var rows = costs.Select(Ranks.Of).ToList();
        if (rows.Count < 2 || rows[0].Length < 2)
            throw new InputException("Friedman's test needs at least two problems and two algorithms.");
        var (n, k) = ((double)rows.Count, rows[0].Length);
        if (rows.Exists(row => row.Length != k))
            throw new InputException("Friedman's test needs a cost for every algorithm on every problem.");

        var sums = Enumerable.Range(0, k).Select(j => rows.Sum(row => row[j])).ToList();
        MeanRanks = [.. sums.Select(sum => sum / n)];
        rankError = Math.Sqrt(k * (k + 1) / (6 * n));

        var between = sums.Sum(sum => Math.Pow(sum - n * (k + 1) / 2, 2));
        var total = rows.Sum(Ranks.Spread);
        var chiSquare = between == 0 ? 0 : (k - 1) * between / total;
        var f = between == 0 ? 0 : (n - 1) * between / (n * total - between);
        ChiSquare = new(chiSquare, Tails.ChiSquare(chiSquare, k - 1));

        // When every problem gives one order F is infinite, and p = 0 would be wrong: the chance of that is known.
        ImanDavenport = new(
            f, double.IsFinite(f) ? Tails.F(f, k - 1, (k - 1) * (n - 1)) : Math.Pow(Orders(rows[0]), 1 - n));
    }

    /// <summary>Each algorithm's mean rank over the problems; 1 is best.</summary>
    public ImmutableArray<double> MeanRanks { get; }

    /// <summary>Friedman's χ², corrected for ties.</summary>
    public TestOutcome ChiSquare { get; }

    /// <summary>The less conservative F of Iman and Davenport (1980).</summary>
    public TestOutcome ImanDavenport { get; }

    /// <summary>
    /// The z-test of two columns' mean ranks; z is negative when the first is better. Adjust the p-values of several
    /// with <see cref="Significance.Holm"/>.
    /// </summary>
    public TestOutcome Compare(int first, int second)
    {
        var z = (MeanRanks[first] - MeanRanks[second]) / rankError;
        return new(z, Tails.Normal(z));
    }

    /// <summary>
    /// Nemenyi's critical difference: the least significant gap in mean rank, when all pairs are compared.
    /// </summary>
    /// <exception cref="InputException"><paramref name="alpha"/> is not from 1e-6 to 0.5.</exception>
    public double CriticalDifference(double alpha = 0.05) =>
        Tails.RangeCriticalValue(Level(alpha), MeanRanks.Length) / Math.Sqrt(2) * rankError;

    /// <summary>
    /// The Bonferroni-Dunn critical difference, when one algorithm, chosen beforehand, meets the rest.
    /// </summary>
    /// <exception cref="InputException"><paramref name="alpha"/> is not from 1e-6 to 0.5.</exception>
    public double CriticalDifferenceFromControl(double alpha = 0.05) =>
        Tails.NormalCriticalValue(Level(alpha) / (MeanRanks.Length - 1)) * rankError;

    private static double Level(double alpha) => Require.Between(alpha, 1e-6, 0.5, nameof(alpha));

    // The number of distinct ways to deal these ranks to the algorithms.
    private static double Orders(double[] ranks) => MathNet.Numerics.SpecialFunctions.Multinomial(
        ranks.Length, [.. ranks.CountBy(rank => rank).Select(tie => tie.Value)]);
}
