namespace Nadir.Algorithms;

/// <summary>A built-in algorithm as <c>nadir list algorithms</c> shows it.</summary>
public sealed class AlgorithmEntry
{
    private readonly Func<Algorithm> create;

    internal AlgorithmEntry(string name, string summary, string source, Type type, Func<Algorithm> create) =>
        (Name, Summary, Source, Type, this.create) = (name, summary, source, type, create);

    /// <summary>The name that <see cref="Algorithm.Parse"/> takes.</summary>
    public string Name { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Summary { get; }

    /// <summary>Who published it, and when.</summary>
    public string Source { get; }

    /// <summary>Its settings, with their defaults.</summary>
    public IReadOnlyList<AlgorithmSetting> Settings => AlgorithmText.Describe(Create());

    internal Type Type { get; }

    /// <summary>The algorithm with its default settings.</summary>
    public Algorithm Create() => create();
}
