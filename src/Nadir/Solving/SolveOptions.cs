using Nadir.Numerics;

namespace Nadir;

/// <summary>
/// When a run stops, and how it is run. The first limit that is reached ends it. Runs may share one instance.
/// </summary>
public sealed record SolveOptions
{
    /// <summary>
    /// The budget, which is never exceeded. By default 10000 per variable, or 100 for a costly objective; a
    /// <see cref="TimeLimit"/> given alone lifts that default.
    /// </summary>
    public long? MaxEvaluations { get; init => field = Require.AtLeast(value, 1); }

    /// <summary>How long the run may take. It is the one setting that makes a seed's run unrepeatable.</summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value <= TimeSpan.Zero ? throw new InputException("The time limit must be above zero.") : value;
    }

    /// <summary>A value that is good enough: the run stops at the first feasible point that reaches it.</summary>
    public double? Target { get; init => field = value is { } target ? Require.Finite(target) : null; }

    /// <summary>How many evaluations in a row may fail to improve the best point.</summary>
    public long? Patience { get; init => field = Require.AtLeast(value, 1); }

    /// <summary>
    /// A whole number from 0 to 2^53 that decides the run. By default a random one, which the result reports.
    /// </summary>
    public long? Seed { get; init => field = Require.Between(value, 0, Seeds.Largest); }

    /// <summary>How many evaluations may run at once, up to 4096. It never changes the result.</summary>
    public int Workers { get; init => field = Require.Between(value, 1, 4096); } = 1;

    /// <summary>Told how the run stands, at most ten times a second and once at its end.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Called with each new best point, in order. Calls never overlap, and the span is valid only during one.
    /// </summary>
    public Action<SolveProgress, ReadOnlySpan<double>>? OnImprovement { get; init; }

    /// <summary>Asked after each evaluation, in order, whether to stop there.</summary>
    public Func<SolveProgress, bool>? StopWhen { get; init; }

    /// <summary>The clock behind the time limit and the elapsed time.</summary>
    public TimeProvider TimeProvider
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = TimeProvider.System;

    internal static SolveOptions Default { get; } = new();

    /// <summary>The evaluations that these options allow on a problem; null if only time limits the run.</summary>
    public long? BudgetFor(Problem problem) =>
        MaxEvaluations is not null || TimeLimit is not null
            ? MaxEvaluations
            : (problem.Objective.IsCostly ? 100L : 10_000L) * problem.Variables.Length;
}
