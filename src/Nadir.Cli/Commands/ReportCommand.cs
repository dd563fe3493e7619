using System.CommandLine;
using Nadir.Lab;
using Nadir.Lab.Reports;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir report</c>: writes a study as a page.</summary>
internal static class ReportCommand
{
    public static Command Create()
    {
        var study = new ReportArguments();
        var output = Options.File("--out", "The page to write. By default the study's name, ending in .html.");
        var plots = Options.File("--svg", "Also save each plot as an SVG file in this folder.");
        plots.HelpName = "FOLDER";
        return new Verb(
            "report",
            "Write a study's conclusion, tables and plots as one offline page.",
            "nadir report study.db --out report.html",
            "nadir report study.db --reference info --svg plots")
        {
            study.Store, output, plots, study.Reference, study.Tolerance,
        }.Runs((parsed, terminal) =>
        {
            using var results = StudyResults.Open(parsed.GetRequiredValue(study.Store));
            var report = new StudyReport(results, study.OptionsFrom(parsed));
            var path = parsed.GetValue(output) ?? Path.ChangeExtension(results.Path, ".html");
            report.Save(path, terminal.Cancellation);
            terminal.Output.Write(report.Summary);
            terminal.Note($"Wrote {path}.");
            if (parsed.GetValue(plots) is { } folder)
            {
                var count = report.SavePlots(folder, terminal.Cancellation);
                terminal.Note($"Wrote {Readable.Count(count, "plot")} to {folder}.");
            }

            return ExitCode.Done;
        });
    }
}
