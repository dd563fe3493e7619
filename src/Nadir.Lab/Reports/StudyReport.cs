using Nadir.Lab.Exports;
using Nadir.Lab.Reports.Comparison;
using Nadir.Lab.Reports.Pages;

namespace Nadir.Lab.Reports;

/// <summary>
/// The conclusion, tables and plots of a study. Keep its results open for as long as the report is used.
/// </summary>
public sealed class StudyReport
{
    private readonly StudyResults results;
    private readonly Standings standings;
    private Page? page;

    /// <summary>Reads the runs and ranks the algorithms. Plots are drawn only when they are asked for.</summary>
    /// <exception cref="InputException">The study has no algorithm that is called as the reference is.</exception>
    public StudyReport(StudyResults results, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(results);
        (this.results, standings) = (results, new Standings(results, options ?? new()));
    }

    /// <summary>
    /// A few lines of plain text: who is ahead, whether significantly, the ranking, and any warnings.
    /// </summary>
    public string Summary => PlainSummary.Write(standings);

    /// <summary>What a reader must know before trusting the tables.</summary>
    internal IEnumerable<string> Warnings => Caveats.Of(standings);

    /// <summary>The tables as LaTeX, with the best in bold. They need the <c>booktabs</c> package.</summary>
    public string ToLatex() =>
        "% Needs \\usepackage{booktabs}.\n" + string.Join('\n', StudyTables.Main(standings).Select(LatexTable.Write));

    /// <summary>The tables as Markdown, with the best in bold.</summary>
    public string ToMarkdown() => string.Join('\n', StudyTables.Main(standings).Select(MarkdownTable.Write));

    /// <summary>Writes the report as one HTML file that needs no network.</summary>
    /// <exception cref="InputException">The file cannot be written, or is a study, which would be lost.</exception>
    public void Save(string path, CancellationToken cancellationToken = default)
    {
        OutputFile.Check(path);
        Build(cancellationToken).Save(path);
    }

    /// <summary>Writes each plot of the report to an SVG file in a folder, and returns how many there are.</summary>
    /// <exception cref="InputException">The path is that of a file.</exception>
    public int SavePlots(string folder, CancellationToken cancellationToken = default) => File.Exists(folder)
        ? throw new InputException($"'{folder}' is a file. Name a folder for the plots.")
        : Build(cancellationToken).SaveFigures(folder);

    private Page Build(CancellationToken cancellation) => page ??= StudyPage.Build(results, standings, cancellation);
}
