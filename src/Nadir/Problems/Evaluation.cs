using Nadir.Numerics;

namespace Nadir;

/// <summary>One call of an <see cref="Objective"/>: the point, room for further answers, and who is asking.</summary>
public readonly ref struct Evaluation
{
    /// <summary>The value of each of the problem's variables, in their order.</summary>
    public ReadOnlySpan<double> Point { get; init; }

    /// <summary>To be filled with the value of each of <see cref="Objective.Constraints"/>.</summary>
    public Span<double> Constraints { get; init; }

    /// <summary>To be filled with a fit's residuals. Empty unless the algorithm asked for them.</summary>
    public Span<double> Residuals { get; init; }

    /// <summary>The position of this evaluation in its run, from 0. It does not depend on the worker count.</summary>
    public long Number { get; init; }

    /// <summary>The seed of the run.</summary>
    public long RunSeed { get; init; }

    /// <summary>Whether the problem is noisy, so that an earlier answer at the same point will not do.</summary>
    public bool IsNoisy { get; init; }

    /// <summary>Which worker is calling, from 0. Calls with the same number never overlap within a run.</summary>
    public int Worker { get; init; }

    /// <summary>
    /// Cancelled when the run no longer wants the answer. Throwing <see cref="OperationCanceledException"/> then ends
    /// the run normally.
    /// </summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>A seed for this evaluation alone, so that simulated noise repeats with the run.</summary>
    public long Seed => Seeds.Derive(RunSeed, Number);
}
