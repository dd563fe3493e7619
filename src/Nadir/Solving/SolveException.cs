namespace Nadir;

/// <summary>
/// The objective, a constraint or a callback threw. The inner exception is theirs; the best point is kept.
/// </summary>
public sealed class SolveException : Exception
{
    internal SolveException(Exception cause, SolveResult result)
        : base($"The search stopped after {result.Evaluations} evaluations: {cause.Message}", cause) => Result = result;

    /// <summary>The run up to the evaluation that threw.</summary>
    public SolveResult Result { get; }
}
