using System.Collections.Immutable;

namespace Nadir.Lab;

/// <summary>One finished run of a study.</summary>
public sealed record RunRecord
{
    /// <summary>The algorithm that ran.</summary>
    public required AlgorithmFacts Algorithm { get; init; }

    /// <summary>The problem that it ran on.</summary>
    public required ProblemFacts Problem { get; init; }

    /// <summary>
    /// The run's number, from 1. Runs with the same problem and number share their seed, so they pair up.
    /// </summary>
    public required int Run { get; init; }

    /// <summary>The seed that repeats the run.</summary>
    public long Seed { get; init; }

    /// <summary>How many points were evaluated.</summary>
    public long Evaluations { get; init; }

    /// <summary>The value of the best point; NaN if no evaluation gave a number.</summary>
    public double Value { get; init; }

    /// <summary>
    /// How far <see cref="Value"/> falls short of the optimum, never floored; null if either is missing.
    /// </summary>
    public double? Error => Problem.ErrorOf(Value);

    /// <summary>
    /// The sum of the amounts by which the best point breaks its constraints; infinite if there is none.
    /// </summary>
    public double Violation { get; init; }

    /// <summary>Whether there is a best point, and it meets every constraint.</summary>
    public bool IsFeasible => Violation == 0;

    /// <summary>Why the run ended.</summary>
    public StopReason Stop { get; init; }

    /// <summary>What was thrown, if the run failed. The other properties then describe the run up to there.</summary>
    public string? Failure { get; init; }

    /// <summary>How long the search took.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The best point. Empty if there is none, or if the record was read without its details.</summary>
    public ImmutableArray<double> Point { get; init; } = [];

    /// <summary>
    /// The run's improvements in order, thinned; empty if the record was read without its details. It holds the first,
    /// the first feasible and the last; the first to reach each error of 10^(k/20) from 1e20 to 1e-8, which include
    /// COCO's targets; and the best at each hundredth of the budget and at 20 evaluation counts per decade.
    /// </summary>
    public ImmutableArray<Improvement> Trace { get; init; } = [];
}
