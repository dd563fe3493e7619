using System.Globalization;
using System.Runtime.ExceptionServices;
using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using Nadir.Lab.Studies;
using Nadir.Numerics;

namespace Nadir.Lab.Auditing;

/// <summary>
/// Measures whether an algorithm leans on the centre of the box, the coordinate axes, or the zero or scale of the cost.
/// Runs come in pairs that share a seed and a function, and differ in just one of these.
/// </summary>
public sealed record Audit
{
    // With fewer pairs, even a unanimous signed-rank test could not pass the adjusted level.
    internal const int LeastRuns = 12, MostRuns = 10_000, MostDimensions = 100;

    /// <summary>The number of variables, from 2 to 100.</summary>
    public int Dimension { get; init => field = Require.Between(value, 2, MostDimensions); } = 10;

    /// <summary>Each run's budget.</summary>
    public Budget Evaluations
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = Budget.PerVariable(2000);

    /// <summary>The pairs of runs behind each effect, from 12 to 10,000.</summary>
    public int Runs { get; init => field = Require.Between(value, LeastRuns, MostRuns); } = 30;

    /// <summary>A whole number from 0 to 2^53 that decides every run, shift and rotation.</summary>
    public long Seed { get; init => field = Require.Between(value, 0, Seeds.Largest); } = 1;

    /// <inheritdoc cref="Study.Workers"/>
    public int Workers
    {
        get;
        init => field = Require.Between(value, 1, StudyRules.MostWorkers);
    } = Environment.ProcessorCount;

    /// <summary>Told the share of the work that is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Audits an algorithm, built in or your own. Whatever it throws is passed on.</summary>
    /// <exception cref="InputException">The algorithm refuses the problems, or evaluates no point.</exception>
    /// <exception cref="OperationCanceledException">The audit was cancelled.</exception>
    public AuditReport Run(Algorithm algorithm, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        var pairs = (
            from change in Change.All
            from function in AuditFunction.All
            where change.Leaning != Leaning.Axes || function.HasAxes
            select (Change: change, Before: (function, change.Before), After: (function, change.After))).ToList();

        // Most changes start from the same runs, which are done once.
        var cases = pairs.SelectMany(pair => new[] { pair.Before, pair.After }).Distinct().ToList();
        var outcomes = new Dictionary<(AuditFunction, Disguise), Outcome[]>();
        foreach (var (function, disguise) in cases)
        {
            outcomes[(function, disguise)] = RunAll(algorithm, function, disguise, cancellationToken);
            Progress?.Report((double)outcomes.Count / cases.Count);
        }

        var effects = pairs
            .Select(pair => Measure(pair.Change, pair.Before.function, outcomes[pair.Before], outcomes[pair.After]))
            .GroupBy(effect => effect.Leaning)
            .SelectMany(family =>
                family.Zip(Significance.Holm(family.Select(effect => effect.P)), (effect, p) => effect with { P = p }));
        return new(algorithm, [.. effects]);
    }

    private static AuditEffect Measure(Change change, AuditFunction function, Outcome[] before, Outcome[] after)
    {
        var bothSolve = MostlySolved(before) && MostlySolved(after);
        var (first, second) = (Array.ConvertAll(before, Figure), Array.ConvertAll(after, Figure));
        return new()
        {
            Leaning = change.Leaning,
            Change = change.Name,
            Function = function.Name,
            CountsEvaluations = bothSolve,
            Before = new Summary(first).Median,
            After = new Summary(second).Median,
            A12 = Ranks.A12(first, second),
            P = Significance.SignedRank(first.Select(Math.Log10), second.Select(Math.Log10)).P,
        };

        static bool MostlySolved(Outcome[] runs) => 2 * runs.Count(run => run.IsSolved) > runs.Length;

        double Figure(Outcome run) => bothSolve ? run.Evaluations : run.Error;
    }

    private Outcome[] RunAll(
        Algorithm algorithm, AuditFunction function, Disguise disguise, CancellationToken cancellation)
    {
        var outcomes = new Outcome[Runs];
        try
        {
            Parallel.For(
                0,
                Runs,
                new() { MaxDegreeOfParallelism = Workers, CancellationToken = cancellation },
                run => outcomes[run] = RunOne(algorithm, function, disguise, Seeds.Derive(Seed, run), cancellation));
        }
        catch (AggregateException thrown)
        {
            ExceptionDispatchInfo.Throw(thrown.InnerExceptions[0]);
        }

        cancellation.ThrowIfCancellationRequested();
        return outcomes;
    }

    private Outcome RunOne(
        Algorithm algorithm, AuditFunction function, Disguise disguise, long seed, CancellationToken cancellation)
    {
        // The landscape has a seed of its own, or an algorithm's first random point could be related to the optimum.
        var problem = disguise.Apply(function, Dimension, Seeds.Derive(seed, 0));
        var budget = Evaluations.For(Dimension);
        var options = new SolveOptions { MaxEvaluations = budget, Seed = seed, Target = disguise.Cost(Outcome.Solved) };
        var result = Solver.Solve(problem, algorithm, options, cancellation);
        cancellation.ThrowIfCancellationRequested();
        if (!result.HasValue)
            throw new InputException($"{algorithm} evaluated no point, so there is nothing to audit.");
        if (result.Stop == StopReason.Target) return new(Outcome.Solved, result.Evaluations);

        // An offset rounds the cost's last digits. Four are kept, so that this is a tie and not an effect.
        var digits = Numbers.Significant(disguise.Error(result.Value), 4);
        return new(Math.Max(double.Parse(digits, CultureInfo.InvariantCulture), Outcome.Solved), budget);
    }

    private readonly record struct Outcome(double Error, long Evaluations)
    {
        public const double Solved = 1e-8;

        public bool IsSolved => Error <= Solved;
    }
}
