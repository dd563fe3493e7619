namespace Nadir;

/// <summary>How a run stands.</summary>
public readonly record struct SolveProgress
{
    /// <summary>The evaluations so far.</summary>
    public long Evaluations { get; init; }

    /// <summary>The time since the run began.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The share of the budget or of the time limit that is used, whichever is greater, from 0 to 1.</summary>
    public double Fraction { get; init; }

    /// <summary>The value of the best point; NaN while there is none.</summary>
    public double Value { get; init; }

    /// <summary>Whether the best point meets every constraint.</summary>
    public bool IsFeasible { get; init; }
}
