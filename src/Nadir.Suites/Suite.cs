using System.Collections.Immutable;

namespace Nadir.Suites;

/// <summary>Benchmark problems that were published together.</summary>
public sealed class Suite
{
    // Made on first use, so that a command that names one suite does not wait for the others.
    private readonly Lazy<ImmutableArray<Benchmark>> problems;

    internal Suite(string name, string title, Func<IEnumerable<Benchmark>> list) =>
        (Name, Title, problems) = (name, title, new(() => [.. list()]));

    /// <summary>The name that stands for all its problems, such as <c>cec2017</c>.</summary>
    public string Name { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Title { get; }

    /// <summary>Its problems, in their published order.</summary>
    public ImmutableArray<Benchmark> Problems => problems.Value;

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
