using Nadir.Lab.Exports;

namespace Nadir.Lab;

/// <summary>Writes a study's runs in the formats that other tools read.</summary>
public static class StudyExports
{
    /// <summary>Writes a CSV table with a row per run.</summary>
    public static void ExportCsv(this StudyResults results, TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(results);
        ArgumentNullException.ThrowIfNull(output);
        CsvExport.Write(results.Runs(), output);
    }

    /// <summary>
    /// Writes IOHprofiler logs, for IOHanalyzer and IOHinspector, into a new folder for each algorithm.
    /// </summary>
    /// <exception cref="InputException">
    /// Such a folder already holds files, or a dimension or instance is above 65535.
    /// </exception>
    public static void ExportIoh(this StudyResults results, string folder) =>
        IohExport.Write(results ?? throw new ArgumentNullException(nameof(results)), folder);

    /// <summary>
    /// Writes the runs on BBOB problems as COCO logs, for cocopp, into a new folder for each algorithm.
    /// </summary>
    /// <returns>The study's other problems, which the format cannot hold.</returns>
    /// <exception cref="InputException">
    /// Such a folder already holds files, or the study has no BBOB problem.
    /// </exception>
    public static IReadOnlyList<ProblemFacts> ExportCoco(this StudyResults results, string folder) =>
        CocoExport.Write(results ?? throw new ArgumentNullException(nameof(results)), folder);
}
