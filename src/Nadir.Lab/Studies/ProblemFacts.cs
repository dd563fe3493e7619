using static System.FormattableString;

namespace Nadir.Lab;

/// <summary>
/// What a study records of a problem at one dimension and instance, with the limits of each run on it.
/// </summary>
public sealed record ProblemFacts
{
    /// <summary>A built-in name such as <c>cec2017/f5</c>, a problem file's name, or the name given in C#.</summary>
    public required string Name { get; init; }

    /// <summary>The number of variables.</summary>
    public required int Dimension { get; init; }

    /// <summary>The instance; 0 for a problem that has only one.</summary>
    public int Instance { get; init; }

    /// <summary>Where the problem comes from.</summary>
    public ProblemOrigin Origin { get; init; }

    /// <summary>Whether smaller or larger values are better.</summary>
    public Goal Goal { get; init; }

    /// <summary>The optimal or best known value; null if none is known.</summary>
    public double? Optimum { get; init; }

    /// <summary>
    /// Whether the optimum lies at the centre of the box, which flatters algorithms that lean towards it.
    /// </summary>
    public bool IsCentred { get; init; }

    /// <summary>Whether the problem has constraints besides its bounds.</summary>
    public bool IsConstrained { get; init; }

    /// <summary>The evaluations that a run may use; null if only time limits it.</summary>
    public long? MaxEvaluations { get; init; }

    /// <summary>The time that a run may take; null if only evaluations limit it.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The value at which a run stops early; null if runs use their whole budget.</summary>
    public double? Target { get; init; }

    /// <summary>
    /// A hash that changes when the problem does; empty for a built-in problem, whose name says it all.
    /// </summary>
    public string Fingerprint { get; init; } = "";

    /// <summary>
    /// For a problem file, its path from the store's folder when it joined the study; otherwise empty.
    /// </summary>
    public string Source { get; init; } = "";

    /// <summary>What tells one problem of a study from another.</summary>
    internal (string Name, int Dimension, int Instance) Key => (Name, Dimension, Instance);

    /// <summary>
    /// How far a value falls short of <see cref="Optimum"/>, never floored; null if either is missing.
    /// </summary>
    public double? ErrorOf(double value) =>
        double.IsFinite(value) ? (Goal == Goal.Minimize ? value - Optimum : Optimum - value) : null;

    /// <summary>The name, dimension and instance, as messages give them.</summary>
    public override string ToString() =>
        Instance == 0
            ? Invariant($"{Name} ({Dimension}-D)")
            : Invariant($"{Name} ({Dimension}-D, instance {Instance})");
}
