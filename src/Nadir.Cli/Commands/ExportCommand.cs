using System.CommandLine;
using Nadir.Lab;
using Nadir.Lab.Exports;
using Nadir.Lab.Reports;
using Nadir.Text;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir export</c>: writes a study in a format that other tools read.</summary>
internal static class ExportCommand
{
    private static readonly string[] Formats = ["csv", "latex", "markdown", "ioh", "coco"];

    public static Command Create()
    {
        var study = new ReportArguments();
        var format = Options.Of<string?>(
            "--format",
            "FORMAT",
            $"One of {string.Join(", ", Formats)}. By default csv, or what the ending of --out says.",
            ReadFormat);
        var target = Options.File(
            "--out", "The file to write, in place of standard output. For ioh and coco, a folder.");
        return new Verb(
            "export",
            "Write a study's runs as CSV, its tables as LaTeX or Markdown, or its logs for IOHanalyzer or COCO.",
            "nadir export study.db --format csv --out runs.csv",
            "nadir export study.db --format latex --reference info",
            "nadir export study.db --format coco --out exdata")
        {
            study.Store, format, target, study.Reference, study.Tolerance,
        }.Runs((parsed, terminal) =>
        {
            using var results = StudyResults.Open(parsed.GetRequiredValue(study.Store));
            var path = parsed.GetValue(target);
            Export(results, parsed.GetValue(format) ?? FormatOf(path), path, study.OptionsFrom(parsed), terminal);
            return ExitCode.Done;
        });
    }

    private static string ReadFormat(string text) =>
        Formats.FirstOrDefault(format => format.Equals(text, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"Unknown format '{text}'.{Spelling.Suggest(text, Formats)} Choose from: {string.Join(", ", Formats)}.");

    private static string FormatOf(string? path) =>
        Path.GetExtension(path)?.ToUpperInvariant() switch { ".TEX" => "latex", ".MD" => "markdown", _ => "csv" };

    private static void Export(
        StudyResults results, string format, string? path, ReportOptions? options, Terminal terminal)
    {
        if (format is "latex" or "markdown")
        {
            var report = new StudyReport(results, options);
            var tables = format == "latex" ? report.ToLatex() : report.ToMarkdown();
            WriteText(path, terminal, output => output.Write(tables));
            foreach (var warning in report.Warnings) terminal.Warn(warning);
            return;
        }

        if (options is not null)
            throw new InputException($"--reference and --tolerance are for latex and markdown, not for {format}.");

        // Counting also finds a damaged store before a file is replaced.
        var stored = results.Runs().LongCount();
        if (format == "csv") WriteText(path, terminal, results.ExportCsv);
        else ExportLogs(results, format, path, terminal);
        WarnOfWhatRunsDoNotShow(results, stored, terminal);
    }

    private static void WriteText(string? path, Terminal terminal, Action<TextWriter> write)
    {
        using var file = path is null ? null : OutputFile.Create(path);

        // Standard output is otherwise flushed after every cell.
        if (terminal.Output is StreamWriter stream) stream.AutoFlush = false;
        write(file ?? terminal.Output);
        terminal.Output.Flush();
    }

    private static void ExportLogs(StudyResults results, string format, string? folder, Terminal terminal)
    {
        folder ??= $"{Path.GetFileNameWithoutExtension(results.Path)}-{format}";
        if (format == "ioh") results.ExportIoh(folder);
        else if (results.ExportCoco(folder) is [var first, ..] leftOut)
            terminal.Warn(
                $"COCO's format is for bbob only, so this leaves out {Readable.Count(leftOut.Count, "problem")}, " +
                $"such as {first}.");
        terminal.Note($"Wrote a folder for each algorithm in '{folder}'.");
    }

    private static void WarnOfWhatRunsDoNotShow(StudyResults results, long stored, Terminal terminal)
    {
        var planned = (long)results.Settings.Runs * results.Algorithms.Count * results.Problems.Count;
        if (stored < planned)
            terminal.Warn($"The study is unfinished: it lacks {Readable.Count(planned - stored, "run")}.");
        if (results.Problems.FirstOrDefault(problem => problem.Origin == ProblemOrigin.Generated) is { } generated)
            terminal.Warn($"The study has generated instances, which are not the official ones, such as {generated}.");
    }
}
