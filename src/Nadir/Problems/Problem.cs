using System.Collections.Immutable;

namespace Nadir;

/// <summary>
/// What to optimize: an objective, its variables and its constraints. Immutable, so runs may share it.
/// </summary>
public sealed class Problem
{
    // Constraints added by SubjectTo. Their values follow those that the objective writes itself.
    private ImmutableArray<Func<ReadOnlySpan<double>, double>> added = [];

    private Problem(Goal goal, Objective objective, IEnumerable<Variable> variables)
    {
        ArgumentNullException.ThrowIfNull(objective);
        (Goal, Objective, Variables, Constraints) = (goal, objective, [.. variables], [.. objective.Constraints]);
        if (Variables.IsEmpty) throw new InputException("A problem needs at least one variable.");

        var names = new HashSet<string>(Variables.Length);
        foreach (var variable in Variables)
        {
            if (!names.Add(variable.Name)) throw new InputException($"Two variables are called '{variable.Name}'.");
        }
    }

    /// <summary>Whether smaller or larger values are better.</summary>
    public Goal Goal { get; }

    /// <summary>What computes a point's value.</summary>
    public Objective Objective { get; }

    /// <summary>The variables, in the order in which the objective receives them.</summary>
    public ImmutableArray<Variable> Variables { get; private set; }

    /// <summary>The objective's own constraints, then those added to the problem.</summary>
    public ImmutableArray<Constraint> Constraints { get; private set; }

    /// <summary>Whether the same point may give another value.</summary>
    public bool IsNoisy { get; private set; }

    /// <summary>The problem of making a function as small as possible.</summary>
    /// <exception cref="InputException">There is no variable, or two share a name.</exception>
    public static Problem Minimize(Func<ReadOnlySpan<double>, double> function, IEnumerable<Variable> variables) =>
        Minimize(Objective.From(function), variables);

    /// <inheritdoc cref="Minimize(Func{ReadOnlySpan{double}, double}, IEnumerable{Variable})"/>
    public static Problem Minimize(Objective objective, IEnumerable<Variable> variables) =>
        new(Goal.Minimize, objective, variables);

    /// <summary>The problem of making a function as large as possible.</summary>
    /// <exception cref="InputException">There is no variable, or two share a name.</exception>
    public static Problem Maximize(Func<ReadOnlySpan<double>, double> function, IEnumerable<Variable> variables) =>
        Maximize(Objective.From(function), variables);

    /// <inheritdoc cref="Maximize(Func{ReadOnlySpan{double}, double}, IEnumerable{Variable})"/>
    public static Problem Maximize(Objective objective, IEnumerable<Variable> variables) =>
        new(Goal.Maximize, objective, variables);

    /// <summary>
    /// The same problem with one more constraint, met where <paramref name="function"/> is at most zero.
    /// </summary>
    public Problem SubjectTo(Func<ReadOnlySpan<double>, double> function) =>
        SubjectTo(function, Constraint.Inequality($"constraint {Constraints.Length + 1}"));

    /// <summary>The same problem with one more constraint, which may be named, or an equality.</summary>
    public Problem SubjectTo(Func<ReadOnlySpan<double>, double> function, Constraint constraint)
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentNullException.ThrowIfNull(constraint);
        var copy = (Problem)MemberwiseClone();
        (copy.added, copy.Constraints) = (added.Add(function), Constraints.Add(constraint));
        return copy;
    }

    /// <summary>The same problem with a point that is evaluated first.</summary>
    /// <exception cref="InputException">
    /// The point has the wrong length, or a value that its variable cannot take.
    /// </exception>
    public Problem StartingAt(params IReadOnlyList<double> point)
    {
        ArgumentNullException.ThrowIfNull(point);
        RequireLength(point.Count);
        var copy = (Problem)MemberwiseClone();
        copy.Variables = [.. Variables.Select((variable, j) => variable.StartingAt(point[j]))];
        return copy;
    }

    /// <summary>The same problem, marked as one in which the same point may give another value.</summary>
    public Problem AsNoisy()
    {
        var copy = (Problem)MemberwiseClone();
        copy.IsNoisy = true;
        return copy;
    }

    /// <summary>The value at a point, which need not lie within the bounds.</summary>
    /// <exception cref="InputException">The point has the wrong length.</exception>
    public double Evaluate(params ReadOnlySpan<double> point) =>
        Evaluate(
            new Evaluation { Point = point, Constraints = Constraints.IsEmpty ? [] : new double[Constraints.Length] });

    /// <summary>The value at a point. It also writes the value of each of <see cref="Constraints"/>.</summary>
    /// <exception cref="InputException">The point, or the room for constraints, has the wrong length.</exception>
    public double Evaluate(in Evaluation evaluation)
    {
        RequireLength(evaluation.Point.Length);
        if (evaluation.Constraints.Length != Constraints.Length)
            throw new InputException(
                $"The problem needs room for {Constraints.Length} constraints, not {evaluation.Constraints.Length}.");
        if (Constraints.IsEmpty) return Objective.Evaluate(evaluation);

        // A constraint that the objective forgets to write must not pass for met.
        evaluation.Constraints.Fill(double.NaN);
        var value = Objective.Evaluate(evaluation with { Constraints = evaluation.Constraints[..^added.Length] });
        EvaluateAddedConstraints(evaluation.Point, evaluation.Constraints);
        return value;
    }

    /// <summary>The same search for another objective, whose own constraints replace all of this problem's.</summary>
    internal Problem With(Objective objective) => new(Goal, objective, Variables) { IsNoisy = IsNoisy };

    internal void EvaluateAddedConstraints(ReadOnlySpan<double> point, Span<double> constraints)
    {
        var values = constraints[^added.Length..];
        for (var k = 0; k < values.Length; k++) values[k] = added[k](point);
    }

    private void RequireLength(int length)
    {
        if (length != Variables.Length)
            throw new InputException(
                $"The point has {length} values, but the problem has {Variables.Length} variables.");
    }
}
