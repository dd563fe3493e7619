namespace Nadir.Algorithms;

/// <summary>A setting of a built-in algorithm.</summary>
public sealed class AlgorithmSetting
{
    internal AlgorithmSetting(string name, string @default, IReadOnlyList<string> choices) =>
        (Name, Default, Choices) = (name, @default, choices);

    /// <summary>The name that <see cref="Algorithm.Parse"/> takes.</summary>
    public string Name { get; }

    /// <summary>The default value, or the rule that gives it, such as <c>10*D</c>.</summary>
    public string Default { get; }

    /// <summary>The words that it takes; empty for a number.</summary>
    public IReadOnlyList<string> Choices { get; }
}
