using Nadir.Lab.Studies;

namespace Nadir.Lab;

/// <summary>
/// An algorithm as it takes part in a study, under a label. A text or an <see cref="Algorithm"/> converts to one.
/// </summary>
public sealed class StudyAlgorithm
{
    private readonly Func<ProblemFacts, Algorithm> choose;

    /// <summary>An algorithm with the same settings on every problem.</summary>
    /// <exception cref="InputException">The label is not one line of 1 to 200 characters.</exception>
    public StudyAlgorithm(string label, Algorithm algorithm)
        : this(label, (algorithm ?? throw new ArgumentNullException(nameof(algorithm))).ToString(), _ => algorithm) =>
        Identity = (Label, algorithm);

    /// <summary>
    /// A built-in algorithm, such as <c>de:population=10*D</c>. A setting's value may be a multiple of the dimension
    /// <c>D</c>, or the word <c>optimum</c> for each problem's optimal value.
    /// </summary>
    /// <exception cref="InputException">The label, the name or a setting is not allowed.</exception>
    public StudyAlgorithm(string label, string settings)
        : this(label, new SettingsTemplate(settings ?? throw new ArgumentNullException(nameof(settings))))
    {
    }

    /// <summary>An algorithm whose settings a function chooses, once for each problem.</summary>
    /// <exception cref="InputException">The label is not one line of 1 to 200 characters.</exception>
    public StudyAlgorithm(string label, Func<ProblemFacts, Algorithm> choose)
        : this(label, "", choose ?? throw new ArgumentNullException(nameof(choose)))
    {
    }

    internal StudyAlgorithm(string? label, SettingsTemplate template)
        : this(label ?? template.ToString(), template.ToString(), template.For) =>
        Identity = Facts;

    private StudyAlgorithm(string label, string settings, Func<ProblemFacts, Algorithm> choose) =>
        (Facts, this.choose, Identity) = (new() { Label = Labels.Checked(label), Settings = settings }, choose, this);

    /// <summary>Its name in tables and plots.</summary>
    public string Label => Facts.Label;

    internal AlgorithmFacts Facts { get; }

    /// <summary>Equal for two entries that are known to be the same algorithm under the same label.</summary>
    internal object Identity { get; }

    /// <summary>The algorithm, labelled with its name and settings.</summary>
    public static implicit operator StudyAlgorithm(Algorithm algorithm) => new(algorithm?.ToString()!, algorithm!);

    /// <inheritdoc cref="Parse"/>
    public static implicit operator StudyAlgorithm(string text) => Parse(text);

    /// <summary>
    /// Reads a built-in algorithm with an optional label in front: <c>de</c>, or <c>small=de:population=20</c>.
    /// </summary>
    /// <exception cref="InputException">The label, the name or a setting is not allowed.</exception>
    public static StudyAlgorithm Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var mark = text.AsSpan().IndexOfAny('=', ':');
        return mark >= 0 && text[mark] == '='
            ? new(text[..mark], text[(mark + 1)..])
            : new(null, new SettingsTemplate(text));
    }

    /// <summary>The label.</summary>
    public override string ToString() => Label;

    internal Algorithm For(ProblemFacts problem)
    {
        try
        {
            return choose(problem) ?? throw new InputException("No algorithm was chosen.");
        }
        catch (InputException refusal)
        {
            throw new InputException($"'{Label}' on {problem}: {refusal.Message}", refusal);
        }
    }
}
