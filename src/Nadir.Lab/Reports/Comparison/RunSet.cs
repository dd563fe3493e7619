using System.Globalization;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>
/// One algorithm's runs on one problem. A run's cost is its floored error or, where no optimum is known, its value,
/// negated if larger is better. A failed or infeasible run costs infinity, and one that stopped at a target costs what
/// the target does, since how far its last step went beyond is luck.
/// </summary>
internal sealed class RunSet(double tolerance)
{
    private readonly Dictionary<(int Instance, int Run), double> costs = [];
    private long evaluations, successes, reached, errorLevels;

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

    /// <summary>The share of runs whose error is within the tolerance, or that stopped at the target.</summary>
    public double SuccessRate => (double)successes / Count;

    /// <summary>The share of COCO's targets that the runs reached, whatever the tolerance.</summary>
    public double TargetsReached => (double)errorLevels / Count / Scores.Targets.Length;

    /// <summary>The expected running time to the target at which runs stop; NaN if there is no run.</summary>
    public double EvaluationsToTarget => (double)evaluations / reached;

    /// <summary>
    /// Orders algorithms: by their share of runs without a feasible result, then by the mean of the rest.
    /// </summary>
    public (double BadShare, double Mean) Standing => Count == 0
        ? (double.PositiveInfinity, 0)
        : ((double)(Failed + Infeasible) / Count, Valid?.Mean ?? 0);

    public static bool HasFailed(RunRecord run) => run.Stop == StopReason.Failed || !double.IsFinite(run.Value);

    /// <summary>A value's error or, where no optimum is known, the value, negated if larger is better.</summary>
    public static double RawCost(ProblemFacts problem, double value) =>
        problem.ErrorOf(value) ?? (problem.Goal == Goal.Minimize ? value : -value);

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
            if (run.Stop == StopReason.Target) reached++;
            if (run.Stop == StopReason.Target || run.Error <= tolerance) successes++;
            if (run.Error is { } error) errorLevels += Scores.CountTargets(error);
            if (run.Error < -Math.Max(tolerance, 1e-10 * Math.Abs(run.Value))) BeyondOptimum++;
        }

        costs[(run.Problem.Instance, run.Run)] = cost;
        evaluations += run.Evaluations;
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
        // A target error was added to the optimum, and comes back from that sum a rounding error larger or smaller.
        var (value, slack) = run is { Stop: StopReason.Target, Problem.Target: { } target }
            ? (target, 3e-16 * Math.Abs(target))
            : (run.Value, 0);
        if (run.Problem.ErrorOf(value) <= tolerance + slack) return 0;
        var cost = RawCost(run.Problem, value);
        var rounded = double.Parse(cost.ToString("E9", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Clamp(rounded, double.MinValue, double.MaxValue);
    }
}
