using Nadir.Lab.Statistics;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>The quartiles over runs of the best cost so far, at each of a series of moments.</summary>
internal sealed record Quartiles(double[] Lower, double[] Median, double[] Upper);

/// <summary>
/// How one algorithm's runs on one problem progressed. Costs are raw errors or signed values, infinite until a run has
/// a feasible point, and throughout a run that failed. A run that has ended keeps its last cost.
/// </summary>
internal sealed class History(IReadOnlyList<RunRecord> runs)
{
    /// <summary>The errors for which expected running times are given.</summary>
    public static readonly double[] Milestones = [100, 10, 1, 0.1, 1e-3, 1e-5, 1e-8];

    /// <summary>The expected running time to each milestone; NaN if there is no run.</summary>
    public double[] RunningTimes => field ??= [.. Milestones.Select(error =>
        runs.Count == 0 ? double.NaN : Scores.ExpectedRunningTime(runs.Select(run => EffortTo(error, run))))];

    public static double Evaluations(Improvement step) => step.Evaluations;

    public static double Seconds(Improvement step) => step.Elapsed.TotalSeconds;

    /// <summary>
    /// The quartiles at rising moments of a clock, which is <see cref="Evaluations"/> or <see cref="Seconds"/>.
    /// </summary>
    public Quartiles At(double[] moments, Func<Improvement, double> clock)
    {
        var costs = CostsAt(moments, clock);
        foreach (var atMoment in costs) Array.Sort(atMoment);
        return new(Quantile(0.25), Quantile(0.5), Quantile(0.75));

        double[] Quantile(double share) =>
            Array.ConvertAll(costs, sorted => runs.Count == 0 ? double.NaN : Sample.Quantile(sorted, share));
    }

    /// <summary>The share of COCO's targets that the runs had reached after each number of evaluations.</summary>
    public double[] TargetsAt(double[] evaluations) =>
        Array.ConvertAll(CostsAt(evaluations, Evaluations), Scores.TargetsReached);

    private static double CostOf(RunRecord run, Improvement step) =>
        !step.IsFeasible || RunSet.HasFailed(run) ? double.PositiveInfinity : RunSet.RawCost(run.Problem, step.Value);

    private static (long Evaluations, bool Reached) EffortTo(double error, RunRecord run)
    {
        foreach (var step in run.Trace)
        {
            if (CostOf(run, step) <= error) return (step.Evaluations, true);
        }

        return (run.Evaluations, false);
    }

    private double[][] CostsAt(double[] moments, Func<Improvement, double> clock)
    {
        var costs = Array.ConvertAll(moments, _ => new double[runs.Count]);
        foreach (var (r, run) in runs.Index())
        {
            var (next, cost) = (0, double.PositiveInfinity);
            for (var m = 0; m < moments.Length; m++)
            {
                // Moments come from a logarithmic scale, so the last may fall a rounding error short of the budget.
                while (next < run.Trace.Length && clock(run.Trace[next]) <= moments[m] * (1 + 1e-12))
                    cost = CostOf(run, run.Trace[next++]);
                costs[m][r] = cost;
            }
        }

        return costs;
    }
}
