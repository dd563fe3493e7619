using System.CommandLine;
using Nadir.Lab.Reports;

namespace Nadir.Cli.Commands;

/// <summary>What <c>report</c> and <c>export</c> share: the store, and how its runs are judged.</summary>
internal sealed class ReportArguments
{
    public Argument<string> Store { get; } = new("STUDY") { Description = "A store that 'nadir compare' wrote." };

    public Option<string?> Reference { get; } = Options.Of<string?>(
        "--reference", "A", "The algorithm that the tables test the others against. By default the leader.",
        text => text);

    public Option<double?> Tolerance { get; } = Options.Of<double?>(
        "--tolerance", "E", "Errors up to this count as zero in the tables. By default 1e-8.",
        text => Options.Number(text));

    /// <summary>Null if neither option is given.</summary>
    public ReportOptions? OptionsFrom(ParseResult parsed) =>
        (parsed.GetValue(Reference), parsed.GetValue(Tolerance)) switch
        {
            (null, null) => null,
            (var reference, null) => new() { Reference = reference },
            (var reference, { } tolerance) => new() { Reference = reference, Tolerance = tolerance },
        };
}
