using System.CommandLine;
using Nadir.Lab;
using Nadir.Lab.Reports;

namespace Nadir.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create()
    {
        var study = new Argument<string>("STUDY") { Description = "A store that 'nadir compare' wrote." };
        var output = Options.File("--out", "The page to write. By default the study's name, ending in .html.");
        var plots = Options.File("--svg", "Also save each plot as an SVG file in this folder.");
        plots.HelpName = "FOLDER";
        var reference = Options.Of<string?>(
            "--reference", "A",
            "The algorithm that the tables test the others against. By default the leader.",
            text => text);
        var tolerance = Options.Of<double?>(
            "--tolerance", "E", "Errors up to this count as zero. By default 1e-8.", text => Options.Number(text));

        return new Verb(
            "report",
            "Write a study's conclusion, tables and plots as one offline page.",
            "nadir report study.db --out report.html",
            "nadir report study.db --reference info --svg plots")
        {
            study, output, plots, reference, tolerance,
        }.Runs((parsed, terminal) =>
        {
            var options = new ReportOptions { Reference = parsed.GetValue(reference) };
            if (parsed.GetValue(tolerance) is { } given) options = options with { Tolerance = given };

            using var results = StudyResults.Open(parsed.GetRequiredValue(study));
            var report = new StudyReport(results, options);
            var path = parsed.GetValue(output) ?? Path.ChangeExtension(results.Path, ".html");
            report.Save(path, terminal.Cancellation);
            terminal.Output.Write(report.Summary);
            terminal.Note($"Wrote {path}.");
            if (parsed.GetValue(plots) is { } folder)
                terminal.Note($"Wrote {report.SavePlots(folder, terminal.Cancellation)} plots to {folder}.");
            return ExitCode.Done;
        });
    }
}
