using Nadir.Lab.Exports;
using Nadir.Lab.Reports;

namespace Nadir.Cli.Solving;

/// <summary>
/// The page that <c>--report</c> writes. A class of its own, so that other runs do not load the plots.
/// </summary>
internal sealed class ReportFile
{
    private readonly string path;
    private readonly RunReport report;

    /// <summary>Refuses a path that cannot serve now, and not after a long run.</summary>
    public ReportFile(string path, NamedProblem source, string? journal)
    {
        var full = Path.GetFullPath(path);
        OutputFile.Check(path);
        if (!Directory.Exists(Path.GetDirectoryName(full)))
            throw new InputException($"Cannot write the report {path}: its folder does not exist.");

        string?[] inputs = [source.File?.Path, source.File?.DataPath, journal];
        if (inputs.Any(input => input is not null && Path.GetFullPath(input) == full))
            throw new InputException($"The report would overwrite {path}. Name another file, such as report.html.");
        (this.path, report) = (path, new RunReport(source.Problem) { Title = source.Title, Fit = source.File?.Fit });
    }

    public NamedProblem Watching(NamedProblem source) => source with { Problem = report.Watched ?? source.Problem };

    public SolveOptions Watching(SolveOptions options) => options with { OnImprovement = report.Record };

    public void Save(SolveResult result, Terminal terminal)
    {
        report.Save(result, path, terminal.Cancellation);
        terminal.Note($"Wrote the report to {path}.");
    }
}
