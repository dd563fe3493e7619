using System.Collections.Immutable;
using Nadir.Text;
using static System.FormattableString;

namespace Nadir;

/// <summary>The outcome of a run: its best point, and how the run went. Immutable.</summary>
public sealed class SolveResult
{
    internal SolveResult(Problem problem, Algorithm algorithm) => (Problem, Algorithm) = (problem, algorithm);

    /// <summary>The problem that was solved.</summary>
    public Problem Problem { get; }

    /// <summary>The algorithm that was used.</summary>
    public Algorithm Algorithm { get; }

    /// <summary>Whether any evaluation gave a finite number.</summary>
    public bool HasValue => !Point.IsEmpty;

    /// <summary>The objective's value at <see cref="Point"/>; NaN if there is none.</summary>
    public double Value { get; internal init; }

    /// <summary>
    /// The standard error of <see cref="Value"/> when that is a mean of repeated evaluations, as it is for
    /// <see cref="Algorithms.Auto"/> on a noisy problem; otherwise null. The constraints' values are then means too.
    /// </summary>
    public double? StandardError { get; internal init; }

    /// <summary>
    /// The best feasible point, or else the least infeasible one; empty if no evaluation gave a number.
    /// </summary>
    public ImmutableArray<double> Point { get; internal init; }

    /// <summary>Whether there is a point, and it meets every constraint.</summary>
    public bool IsFeasible => Violation == 0;

    /// <summary>
    /// The sum of the amounts by which the point breaks its constraints; infinite if there is no point.
    /// </summary>
    public double Violation { get; internal init; }

    /// <summary>The value at the point of each of the problem's constraints.</summary>
    public ImmutableArray<double> Constraints { get; internal init; }

    /// <summary>How many points were evaluated, failed ones included.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>How many evaluations gave a value that is NaN or infinite.</summary>
    public long Failures { get; internal init; }

    /// <summary>Why the run ended.</summary>
    public StopReason Stop { get; internal init; }

    /// <summary>The seed that repeats the run.</summary>
    public long Seed { get; internal init; }

    /// <summary>How long the search took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The value of a variable at the best point; NaN if there is none.</summary>
    /// <exception cref="InputException">The problem has no such variable.</exception>
    public double this[string name]
    {
        get
        {
            var names = Problem.Variables.Select(variable => variable.Name).ToList();
            var index = names.IndexOf(name);
            if (index < 0) throw new InputException($"There is no variable '{name}'.{Spelling.Suggest(name, names)}");
            return HasValue ? Point[index] : double.NaN;
        }
    }

    /// <summary>A line for logs: the value, the first ten variables, and why the run ended.</summary>
    public override string ToString()
    {
        var ending = Invariant($"{Evaluations} evaluations, stop: {Stop}, seed: {Seed}");
        if (!HasValue) return $"No valid point ({ending})";
        var values = Point.Take(10).Select((value, j) => Invariant($"{Problem.Variables[j].Name} = {value:G8}"));
        var error = StandardError is { } deviation ? Invariant($" ± {deviation:G2}") : "";
        var (remark, more) = (IsFeasible ? "" : ", infeasible,", Point.Length > 10 ? ", ..." : "");
        return Invariant($"{Value:G10}{error}{remark} at {string.Join(", ", values)}{more} ({ending})");
    }
}
