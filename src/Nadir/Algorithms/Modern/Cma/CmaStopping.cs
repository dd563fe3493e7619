namespace Nadir.Algorithms;

/// <summary>Judges when a run of CMA-ES has nothing more to give.</summary>
internal sealed class CmaStopping
{
    // Costs that agree to this share of their size differ by little more than rounding.
    private const double Resolution = 1e-14;

    // A run whose costs vary by less than this share of their distance from an earlier run's best will not catch up.
    private const double Hopeless = 1e-3;

    private readonly double rival, mostGenerations;
    private readonly int flatAllowance, trendWindow;
    private readonly double[] recentBest, bestTrend, medianTrend, sorted;
    private double best = double.PositiveInfinity;
    private int generation, flatGenerations, lastImprovement;

    public CmaStopping(SearchContext search, CmaRun run)
    {
        var (n, population) = ((double)search.Dimension, run.Population);
        var integers = search.Dimension - search.Spacing.Count(0.0);
        rival = run.Rival;
        mostGenerations =
            Math.Min(100 + 150 * (n + 3) * (n + 3) / Math.Sqrt(population), (double)run.MostEvaluations / population);
        flatAllowance = integers == 0 ? 2 : (int)(3 + 30 * integers / n);
        recentBest = new double[(int)(10 + 30 * n / population) + (integers == 0 ? 0 : flatAllowance)];
        trendWindow = (int)Math.Max(3, run.Patience * (10 + 10 * n * Math.Sqrt(n) / population));
        (bestTrend, medianTrend, sorted) =
            (new double[2 * trendWindow], new double[2 * trendWindow], new double[trendWindow]);
    }

    /// <summary>Takes note of a generation's costs and their order, and says whether it should be the last.</summary>
    public bool IsDone(CmaDistribution distribution, ReadOnlySpan<double> costs, ReadOnlySpan<int> order)
    {
        var (least, median) = (costs[order[0]], costs[order[order.Length / 2]]);
        recentBest[generation++ % recentBest.Length] = least;
        if (least < best) (best, lastImprovement) = (least, generation);
        flatGenerations = least == costs[order[3 * order.Length / 4]] ? flatGenerations + 1 : 0;

        return IsStagnant(least, median)
            || generation >= mostGenerations
            || flatGenerations >= flatAllowance
            || HasSettled(least)
            || distribution.IsNarrowerThan(1e-15)
            || !(distribution.Condition < 1e14 && distribution.Sigma is > 1e-100 and < 1e100);
    }

    private bool HasSettled(double least)
    {
        if (generation < recentBest.Length) return false;
        var tolerance = Math.Max(Resolution * Math.Abs(best), Hopeless * (best - rival));
        foreach (var cost in recentBest)
        {
            if (!(Math.Abs(cost - least) <= tolerance)) return false;
        }

        return true;
    }

    // Every fifth generation is stored. Neither the best nor the median costs have fallen from one window to the next.
    private bool IsStagnant(double least, double median)
    {
        if (generation % 5 != 0) return false;
        var stored = generation / 5;
        bestTrend[(stored - 1) % bestTrend.Length] = least;
        medianTrend[(stored - 1) % bestTrend.Length] = median;
        return stored >= bestTrend.Length
            && generation - lastImprovement > 5 * trendWindow
            && Median(bestTrend, stored) >= Median(bestTrend, stored - trendWindow)
            && Median(medianTrend, stored) >= Median(medianTrend, stored - trendWindow);
    }

    private double Median(double[] trend, int end)
    {
        for (var i = 0; i < trendWindow; i++) sorted[i] = trend[(end - 1 - i) % trend.Length];
        sorted.AsSpan().Sort();
        return sorted[trendWindow / 2];
    }
}
