using Nadir.Lab.Studies;

namespace Nadir.Lab;

/// <summary>
/// A problem, or a whole suite, as it takes part in a study. A text converts to one. What is set here replaces what
/// the <see cref="Study"/> sets for all problems.
/// </summary>
public sealed record StudyProblem
{
    /// <summary>
    /// A built-in problem such as <c>cec2017/f5</c>, a suite such as <c>bbob</c>, or a problem file's path.
    /// </summary>
    public StudyProblem(string name) => Name = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>A problem of your own. Runs on several workers call its objective at the same time.</summary>
    /// <exception cref="InputException">The name is not one line of 1 to 200 characters.</exception>
    public StudyProblem(string name, Problem problem) =>
        (Name, Own) = (Labels.Checked(name), problem ?? throw new ArgumentNullException(nameof(problem)));

    /// <summary>The name or path that it was made with.</summary>
    public string Name { get; }

    /// <summary>For a problem file, a name for tables and plots in place of the file's.</summary>
    public string? Label { get; init => field = value is null ? null : Labels.Checked(value); }

    /// <summary>
    /// The optimal or best known value, from which errors are measured. Built-in problems bring their own.
    /// </summary>
    public double? Optimum { get; init => field = value is { } optimum ? Require.Finite(optimum) : null; }

    /// <summary>
    /// Whether the optimum of a problem of your own lies at the centre of its box; reports warn of that.
    /// </summary>
    public bool IsCentred { get; init; }

    /// <inheritdoc cref="Study.Dimensions"/>
    public IReadOnlyList<int> Dimensions { get; init => field = StudyRules.Dimensions(value); } = [];

    /// <inheritdoc cref="Study.Instances"/>
    public IReadOnlyList<int> Instances { get; init => field = StudyRules.Instances(value); } = [];

    /// <inheritdoc cref="Study.Evaluations"/>
    public Budget? Evaluations { get; init; }

    /// <inheritdoc cref="Study.TimeLimit"/>
    public TimeSpan? TimeLimit { get; init => field = StudyRules.TimeLimit(value); }

    /// <inheritdoc cref="Study.Target"/>
    public double? Target { get; init => field = value is { } target ? Require.Finite(target) : null; }

    /// <inheritdoc cref="Study.TargetError"/>
    public double? TargetError { get; init => field = Require.AtLeast(value, 0); }

    internal Problem? Own { get; }

    /// <summary>The folder from which a relative path starts; empty for the current one.</summary>
    internal string Folder { get; init; } = "";

    /// <inheritdoc cref="StudyProblem(string)"/>
    public static implicit operator StudyProblem(string name) => new(name);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The same problem, with the study's settings where it has none of its own.</summary>
    internal StudyProblem Within(Study study) => this with
    {
        Dimensions = Dimensions.Count > 0 ? Dimensions : study.Dimensions,
        Instances = Instances.Count > 0 ? Instances : study.Instances,
        Evaluations = Evaluations ?? study.Evaluations,
        TimeLimit = TimeLimit ?? study.TimeLimit,
        Target = Target ?? (TargetError is null ? study.Target : null),
        TargetError = TargetError ?? (Target is null ? study.TargetError : null),
    };
}
