using System.Text.Json;
using static System.FormattableString;

namespace Nadir.Lab.Exports;

/// <summary>
/// The IOHprofiler format: for each algorithm, a JSON index per function and a data file per dimension.
/// </summary>
internal static class IohExport
{
    // The version of IOHexperimenter whose files these follow. Readers choose their parser by it.
    private const string FormatVersion = "0.3.17";

    public static void Write(StudyResults results, string parent)
    {
        var large = results.Problems.FirstOrDefault(problem => Math.Max(problem.Dimension, problem.Instance) > 65535);
        if (large is not null)
            throw new InputException(
                $"IOHprofiler's readers take dimensions and instances up to 65535, which rules out {large}.");

        var functions = FunctionsOf(results.Problems);
        LogFolder.FillEach(parent, results.Algorithms, folder =>
        {
            foreach (var function in functions) Write(results, function, folder);
        });
    }

    // Readers tell functions apart by number alone, so only a single suite can keep its own numbers.
    private static List<Function> FunctionsOf(IEnumerable<ProblemFacts> problems)
    {
        var named = problems.GroupBy(problem => problem.Name).ToList();
        var numbers = named.Select(function => RunLog.NumberOf(function.First())).ToList();
        var suite = numbers.Select(number => number?.Suite).Distinct().ToList() is [{ } only] ? only : null;
        return [.. named.Select((function, i) => new Function(
            suite switch { null => "Nadir", "bbob" => "BBOB", _ => suite },
            suite is null ? i + 1 : numbers[i]!.Value.Number,
            [.. function]))];
    }

    private static void Write(StudyResults results, Function function, LogFolder folder)
    {
        var sizes = RunLog.ByDimension(results, function.Problems, folder.Algorithm);
        if (sizes.Count == 0) return;

        var stem = Invariant($"f{function.Id}_{LogFolder.SafeName(function.Name)}");
        using var file = folder.Create($"IOHprofiler_{stem}.json");
        using var json = new Utf8JsonWriter(file, new() { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        WriteHeading(json, function, folder.Algorithm);
        json.WriteStartArray("scenarios");
        foreach (var (dimension, runs) in sizes)
        {
            var path = Invariant($"data_{stem}/IOHprofiler_f{function.Id}_DIM{dimension}.dat");
            using var data = folder.CreateText(path);
            json.WriteStartObject();
            json.WriteNumber("dimension", dimension);
            json.WriteString("path", path);
            json.WriteStartArray("runs");
            foreach (var run in runs) WriteRun(json, data, run, function.LogsErrors);
            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteHeading(Utf8JsonWriter json, Function function, AlgorithmFacts algorithm)
    {
        json.WriteString("version", FormatVersion);
        json.WriteString("suite", function.Suite);
        json.WriteNumber("function_id", function.Id);
        json.WriteString("function_name", function.Name);
        json.WriteBoolean("maximization", !function.LogsErrors && function.Problems[0].Goal == Goal.Maximize);
        json.WriteStartObject("algorithm");
        json.WriteString("name", algorithm.Label);
        json.WriteString("info", algorithm.Settings);
        json.WriteEndObject();
        json.WriteStartArray("attributes");
        json.WriteStringValue("evaluations");
        json.WriteStringValue("raw_y");
        json.WriteEndArray();
    }

    private static void WriteRun(Utf8JsonWriter json, TextWriter data, RunRecord run, bool logsErrors)
    {
        var rows = RunLog.StepsOf(run).ConvertAll(
            step => (step.Evaluations, Y: logsErrors ? run.Problem.ErrorOf(step.Value)!.Value : step.Value));
        var (best, length) = (rows[^1], RunLog.LengthOf(run));
        if (best.Evaluations < length) rows.Add((length, best.Y));
        data.WriteLine("evaluations raw_y");
        foreach (var (evaluations, y) in rows) data.WriteLine(Invariant($"{evaluations} {y}"));

        json.WriteStartObject();
        json.WriteNumber("instance", run.Problem.Instance);
        json.WriteNumber("evals", length);
        json.WriteStartObject("best");
        json.WriteNumber("evals", best.Evaluations);
        json.WriteNumber("y", Math.Clamp(best.Y, double.MinValue, double.MaxValue));
        json.WriteStartArray("x");
        foreach (var coordinate in run.Point) json.WriteNumberValue(coordinate);
        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
        json.Flush();
    }

    private sealed record Function(string Suite, int Id, List<ProblemFacts> Problems)
    {
        public string Name => Problems[0].Name;

        /// <summary>Whether <c>raw_y</c> is the error, as on BBOB, and not the value.</summary>
        public bool LogsErrors { get; } = Problems.TrueForAll(problem => problem.Optimum is not null);
    }
}
