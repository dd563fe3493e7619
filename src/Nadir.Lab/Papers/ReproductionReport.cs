namespace Nadir.Lab.Papers;

/// <summary>What a <see cref="Reproduction"/> found.</summary>
public sealed class ReproductionReport
{
    internal ReproductionReport(string path, Protocol protocol, IReadOnlyList<Section> sections, List<string> omissions)
    {
        (Path, Omissions) = (path, [.. omissions]);
        Experiments = [.. sections.Select(section => section.Experiment.Name)];
        Findings = [.. sections.SelectMany(section => section.Findings)];
        var parts = sections.Select(section => Part(section.Experiment.Title, section.Conclusions));
        if (omissions.Count > 0) parts = parts.Append(Part("Left out", omissions));
        Summary = string.Join('\n', parts.Prepend($"The {protocol.Method} paper, run again\n"));
    }

    /// <summary>The page with all tables and plots, which needs no network.</summary>
    public string Path { get; }

    /// <summary>The names of the experiments that ran.</summary>
    public IReadOnlyList<string> Experiments { get; }

    /// <summary>Every printed figure that was measured, with its verdict.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Where these runs fall short of the paper's protocol, and how to get data that was missing.</summary>
    public IReadOnlyList<string> Omissions { get; }

    /// <summary>A few lines of plain text for each experiment, and then the omissions.</summary>
    public string Summary { get; }

    private static string Part(string title, IEnumerable<string> lines) =>
        $"{title}\n{string.Concat(lines.Select(line => $"  {line}\n"))}";
}
