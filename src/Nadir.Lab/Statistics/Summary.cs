namespace Nadir.Lab.Statistics;

/// <summary>
/// The usual figures of a sample of costs. Here and throughout this namespace lower is better, and NaN counts as
/// positive infinity, so that a run without a result ranks last.
/// </summary>
public sealed class Summary
{
    private const int Resamples = 2000;

    private readonly double[] sorted;

    /// <summary>Summarizes the values.</summary>
    /// <exception cref="InputException">There is no value.</exception>
    public Summary(IEnumerable<double> values)
    {
        sorted = Sample.From(values);
        Array.Sort(sorted);
        (Mean, StandardDeviation) = (Sample.Mean(sorted), Sample.StandardDeviation(sorted));
    }

    /// <summary>The number of values.</summary>
    public int Count => sorted.Length;

    /// <summary>The least value.</summary>
    public double Best => sorted[0];

    /// <summary>The greatest value.</summary>
    public double Worst => sorted[^1];

    /// <summary>The arithmetic mean.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation, with divisor n − 1; NaN for a single value.</summary>
    public double StandardDeviation { get; }

    /// <summary>The middle value, or the mean of the middle two.</summary>
    public double Median => Quantile(0.5);

    /// <summary>The value below which a share of the sample lies, interpolated as NumPy and R do by default.</summary>
    /// <exception cref="InputException">The share is not from 0 to 1.</exception>
    public double Quantile(double share) => Sample.Quantile(sorted, Require.Probability(share, nameof(share)));

    /// <summary>The share of values that are at most <paramref name="target"/>.</summary>
    public double SuccessRate(double target) => (double)sorted.Count(value => value <= target) / Count;

    /// <summary>
    /// The percentile bootstrap interval of the mean, from 2000 resamples. A seed always gives the same one.
    /// </summary>
    /// <exception cref="InputException">The confidence is not from 0 to 1.</exception>
    public (double Lower, double Upper) BootstrapInterval(double confidence = 0.95, long seed = 0)
    {
        var tail = (1 - Require.Probability(confidence, nameof(confidence))) / 2;
        if (Best == Worst) return (Best, Best);

        var random = new RandomSource(seed);
        var (resample, means) = (new double[Count], new double[Resamples]);
        foreach (ref var mean in means.AsSpan())
        {
            foreach (ref var value in resample.AsSpan()) value = sorted[random.Index(sorted.Length)];
            mean = Sample.Mean(resample);
        }

        Array.Sort(means);
        return (Sample.Quantile(means, tail), Sample.Quantile(means, 1 - tail));
    }
}
