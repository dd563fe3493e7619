using System.Globalization;
using Nadir.Lab.Storage;
using nietras.SeparatedValues;

namespace Nadir.Lab.Exports;

/// <summary>A row per run.</summary>
internal static class CsvExport
{
    private static readonly string[] Columns =
    [
        "algorithm", "problem", "dimension", "instance", "run", "seed",
        "evaluations", "value", "error", "feasible", "stop", "seconds",
    ];

    public static void Write(IEnumerable<RunRecord> runs, TextWriter output)
    {
        using var csv = Sep.New(',').Writer(options => options with { Escape = true }).To(output, leaveOpen: true);
        csv.Header.Add(Columns);
        foreach (var run in runs)
        {
            using var row = csv.NewRow();
            row[Columns].Set(
            [
                AsText(run.Algorithm.Label), AsText(run.Problem.Name),
                Whole(run.Problem.Dimension), Whole(run.Problem.Instance), Whole(run.Run), Whole(run.Seed),
                Whole(run.Evaluations), Real(run.Value), Real(run.Error),
                run.IsFeasible ? "true" : "false", Words<StopReason>.Of(run.Stop), Real(run.Elapsed.TotalSeconds),
            ]);
        }
    }

    // A spreadsheet would run a cell that starts with one of these as a formula; an apostrophe makes it text.
    private static string AsText(string name) =>
        name.TrimStart() is [var first, ..] && "=+-@＝＋－＠".Contains(first) ? $"'{name}" : name;

    private static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Real(double? value) =>
        value is { } number && double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "";
}
