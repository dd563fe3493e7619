using System.Globalization;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>
/// One algorithm's runs on one problem. A run's cost is its floored error or, where no optimum is known, its value,
/// negated if larger is better. A failed or infeasible run costs infinity.
/// </summary>
internal sealed class RunSet(double tolerance)
{
    private readonly Dictionary<(int Instance, int Run), double> costs = [];

    public IReadOnlyCollection<double> Costs => costs.Values;

    public int Count => costs.Count;

    public int Failed { get; private set; }

    public int Infeasible { get; private set; }

    /// <summary>The runs that passed the problem's stated optimum by more than the tolerance.</summary>
    public int BeyondOptimum { get; private set; }

    public string? FirstFailure { get; private set; }

    public double Seconds { get; private set; }

    public long MostEvaluations { get; private set; }

    public double MostSeconds { get; private set; }

    /// <summary>
    /// The costs of the runs that have a feasible result; null if none has. Read it after the last run is added.
    /// </summary>
    public Summary? Valid => Count > Failed + Infeasible ? field ??= new(Costs.Where(double.IsFinite)) : null;

    /// <summary>The mean cost of all runs, which one bad run makes infinite.</summary>
    public double Mean => Failed + Infeasible == 0 && Valid is { } valid ? valid.Mean : double.PositiveInfinity;

    public double SuccessRate => (double)Costs.Count(cost => cost == 0) / Count;

    /// <summary>
    /// Orders algorithms: by their share of runs without a feasible result, then by the mean of the rest.
    /// </summary>
    public (double BadShare, double Mean) Standing => Count == 0
        ? (double.PositiveInfinity, 0)
        : ((double)(Failed + Infeasible) / Count, Valid?.Mean ?? 0);

    public static bool HasFailed(RunRecord run) => run.Stop == StopReason.Failed || !double.IsFinite(run.Value);

    public void Add(RunRecord run)
    {
        var cost = double.PositiveInfinity;
        if (HasFailed(run))
        {
            Failed++;
            FirstFailure ??= run.Failure ?? "No evaluation gave a number.";
        }
        else if (!run.IsFeasible)
        {
            Infeasible++;
        }
        else
        {
            cost = CostOf(run);
            if (run.Error < -Math.Max(tolerance, 1e-10 * Math.Abs(run.Value))) BeyondOptimum++;
        }

        costs[(run.Problem.Instance, run.Run)] = cost;
        Seconds += run.Elapsed.TotalSeconds;
        MostEvaluations = Math.Max(MostEvaluations, run.Evaluations);
        MostSeconds = Math.Max(MostSeconds, run.Elapsed.TotalSeconds);
    }

    /// <summary>The paired t-test over the runs that share an instance and a seed; NaN if there are none.</summary>
    public double PairedP(RunSet other)
    {
        var shared = costs.Keys.Where(other.costs.ContainsKey).ToList();
        return shared.Count == 0
            ? double.NaN
            : Significance.PairedT(shared.Select(key => costs[key]), shared.Select(key => other.costs[key])).P;
    }

    // Runs that found one optimum differ in their last digits. Ten are kept, so that this is a tie and not a finding.
    private double CostOf(RunRecord run)
    {
        if (run.Error <= tolerance) return 0;
        var cost = run.Error ?? (run.Problem.Goal == Goal.Minimize ? run.Value : -run.Value);
        var rounded = double.Parse(cost.ToString("E9", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Clamp(rounded, double.MinValue, double.MaxValue);
    }
}
