using System.Collections.Immutable;

namespace Nadir.Suites;

/// <summary>Benchmark problems that were published together.</summary>
public sealed class Suite
{
    internal Suite(string name, string title, IEnumerable<Benchmark> problems) =>
        (Name, Title, Problems) = (name, title, [.. problems]);

    /// <summary>The name that stands for all its problems, such as <c>cec2017</c>.</summary>
    public string Name { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Title { get; }

    /// <summary>Its problems, in their published order.</summary>
    public ImmutableArray<Benchmark> Problems { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
