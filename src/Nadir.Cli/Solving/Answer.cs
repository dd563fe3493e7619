using Nadir.Models;

namespace Nadir.Cli.Solving;

/// <summary>A run's result with all that <c>solve</c> says about it.</summary>
internal sealed class Answer(NamedProblem source, SolveResult result, FailureLog? failures)
{
    // Closer to a bound than this share of the range counts as on it: most methods only ever approach one.
    private const double Nearness = 1e-8;

    private IReadOnlyList<(double Left, double Right)>? sides;

    public NamedProblem Source => source;

    public SolveResult Result => result;

    public FailureLog? Failures => failures;

    public FitSummary? Fit { get; } = result.HasValue ? source.File?.Fit?.Summarize(result.Point.AsSpan()) : null;

    public IReadOnlyDictionary<string, double>? Outputs { get; } =
        result.HasValue ? source.Program?.OutputsOf(result) : null;

    /// <summary>How far a constraint is from being broken; negative if it is.</summary>
    public double SlackOf(int index) => source.Problem.Constraints[index] is { IsEquality: true } equality
        ? equality.Tolerance - Math.Abs(result.Constraints[index])
        : 0.0 - result.Constraints[index];

    /// <summary>
    /// Whether an inequality holds the answer back: it has next to no slack, for the size of its sides.
    /// </summary>
    public bool IsActive(int index)
    {
        sides ??= source.File?.SidesAt(result.Point.AsSpan(), Outputs);
        var size = sides?[index] is (not 0 and var left, not 0) ? Math.Abs(left) : 1;
        return !source.Problem.Constraints[index].IsEquality && SlackOf(index) <= 1e-6 * size;
    }

    /// <summary>"lower" or "upper" for a variable that sits on a bound; otherwise null.</summary>
    public string? BoundOf(int index)
    {
        var (variable, value) = (source.Problem.Variables[index], result.Point[index]);
        if (variable.IsFixed || !variable.Labels.IsEmpty) return null;
        return IsOn(variable.Lower) ? "lower" : IsOn(variable.Upper) ? "upper" : null;

        bool IsOn(double bound) => Math.Abs(value - bound) <= Nearness * variable.Kind switch
        {
            // A bound of zero in a wide range must not claim a value that is merely small.
            VariableKind.Real => Math.Min(variable.Upper - variable.Lower, Math.Max(Math.Abs(bound), 1e-3)),
            VariableKind.Log => Math.Abs(bound),
            _ => 0,
        };
    }
}
