using System.CommandLine;
using System.Text;
using Nadir.Lab;
using Nadir.Lab.Reports;
using Nadir.Lab.Storage;
using Nadir.Text;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir export</c>: writes a study in a format that other tools read.</summary>
internal static class ExportCommand
{
    private static readonly string[] Formats = ["csv", "latex", "markdown", "ioh", "coco"];

    public static Command Create()
    {
        var store = new Argument<string>("STUDY") { Description = "The store that 'nadir compare' wrote." };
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
            "nadir export study.db --format coco --out exdata")
        {
            store, format, target,
        }.Runs((parsed, terminal) =>
        {
            using var results = StudyResults.Open(parsed.GetRequiredValue(store));
            var path = parsed.GetValue(target);
            Export(results, parsed.GetValue(format) ?? FormatOf(path), path, terminal);
            return ExitCode.Done;
        });
    }

    private static string ReadFormat(string text) =>
        Formats.FirstOrDefault(format => format.Equals(text, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"Unknown format '{text}'.{Spelling.Suggest(text, Formats)} Choose from: {string.Join(", ", Formats)}.");

    private static string FormatOf(string? path) =>
        Path.GetExtension(path)?.ToUpperInvariant() switch { ".TEX" => "latex", ".MD" => "markdown", _ => "csv" };

    private static void Export(StudyResults results, string format, string? path, Terminal terminal)
    {
        if (format is "ioh" or "coco")
        {
            ExportLogs(results, format, path ?? $"{Path.GetFileNameWithoutExtension(results.Path)}-{format}", terminal);
            return;
        }

        Action<TextWriter> write = format switch
        {
            "latex" => output => output.Write(new StudyReport(results).ToLatex()),
            "markdown" => output => output.Write(new StudyReport(results).ToMarkdown()),
            _ => results.ExportCsv,
        };
        if (path is not null)
        {
            using var file = Create(path);
            write(file);
            return;
        }

        // Standard output is otherwise flushed after every cell.
        if (terminal.Output is StreamWriter stream) stream.AutoFlush = false;
        write(terminal.Output);
    }

    private static void ExportLogs(StudyResults results, string format, string folder, Terminal terminal)
    {
        if (format == "ioh") results.ExportIoh(folder);
        else if (results.ExportCoco(folder) is [var first, ..] leftOut)
            terminal.Warn(
                $"COCO's format is for bbob only, so this leaves out {Readable.Count(leftOut.Count, "problem")}, " +
                $"such as {first}.");
        terminal.Note($"Wrote a folder for each algorithm in '{folder}'.");
    }

    private static StreamWriter Create(string path)
    {
        if (Database.IsDatabase(path))
            throw new InputException($"'{path}' is a database, which the export would overwrite. Name another file.");
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            return new(path, append: false, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { NewLine = "\n" };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Cannot write '{path}': {(Directory.Exists(path) ? "it is a folder." : error.Message)}", error);
        }
    }
}
