using System.CommandLine;
using System.Text.Json;
using Nadir.Suites;
using Nadir.Suites.Data;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir list problems</c>.</summary>
internal static class ListProblemsCommand
{
    public static Command Create()
    {
        var only = new Argument<string?>("NAME")
        {
            Description = "Only this suite or problem.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var json = Options.Json();
        return new Verb(
            "problems", "List the built-in problems.", "nadir list problems design", "nadir list problems --json")
        {
            only,
            json,
        }.Runs((parsed, terminal) =>
        {
            var problems = parsed.GetValue(only) is { } name
                ? BenchmarkCatalog.Select(name)
                : BenchmarkCatalog.Suites.SelectMany(suite => suite.Problems);
            var samples = problems.Select(Sample).ToList();
            if (parsed.GetValue(json)) terminal.WriteJson(writer => WriteAll(writer, samples));
            else Print(terminal, samples);
            return ExitCode.Done;
        });
    }

    // Instance 1 needs no data, and has the bounds and the optimal value of the default instance.
    private static BenchmarkInstance Sample(Benchmark problem) =>
        problem.Create(instance: problem.HasInstance(1) ? 1 : 0);

    private static void Print(Terminal terminal, List<BenchmarkInstance> samples)
    {
        foreach (var suite in samples.GroupBy(sample => sample.Benchmark.Suite))
        {
            var first = suite.First().Benchmark;
            var sharesSource = suite.All(sample => sample.Benchmark.Source == first.Source);
            var title = BenchmarkCatalog.Suites.First(each => each.Name == suite.Key).Title;
            terminal.Output.WriteLine($"{terminal.Bold(suite.Key)}: {title}");
            if (sharesSource) terminal.Output.WriteLine($"Source: {first.Source}");
            if (first.HasInstance(1))
                terminal.Output.WriteLine($"Instances: {first.InstancesInWords}. Default: {first.DefaultInstance}");
            if (OfficialFile.BySuite.Contains(suite.Key))
                terminal.Output.WriteLine($"Official data: {DataState(suite.Key)}");

            var table = new TextTable("name", "dimensions", "bounds", "optimum", "what it is");
            foreach (var sample in suite) table.Add(Row(sample, withSource: !sharesSource));
            table.Write(terminal);
            terminal.Output.WriteLine();
        }

        terminal.Output.WriteLine(
            terminal.Dim("* The default dimension. Optima are those of the default dimension and instance."));
    }

    private static string DataState(string suite) =>
        new DataStore().Has(suite) ? "installed" : $"not installed. Run: {DataStore.InstallCommand(suite)}";

    private static string[] Row(BenchmarkInstance sample, bool withSource)
    {
        var (problem, dimensions) = (sample.Benchmark, sample.Benchmark.Dimensions);
        return
        [
            problem.Name,
            dimensions.Listed.IsEmpty
                ? $"{dimensions} ({dimensions.Default}*)"
                : string.Join(' ', dimensions.Listed.Select(d =>
                    d == dimensions.Default && !dimensions.IsFixed ? $"{d}*" : $"{d}")),
            CommonBounds(sample) is var (lower, upper)
                ? $"{Readable.Number(lower)} to {Readable.Number(upper)}"
                : "various",
            Readable.Number(sample.OptimalValue) + (sample.IsOptimumProven ? "" : " (best known)"),
            withSource ? $"{problem.Title}; {problem.Source}" : problem.Title,
        ];
    }

    private static (double Lower, double Upper)? CommonBounds(BenchmarkInstance sample) =>
        sample.Problem.Variables.Select(variable => (variable.Lower, variable.Upper)).Distinct()
            .ToList() is [var only] ? only : null;

    private static void WriteAll(Utf8JsonWriter json, List<BenchmarkInstance> samples)
    {
        json.WriteStartArray();
        foreach (var sample in samples)
        {
            var problem = sample.Benchmark;
            json.WriteStartObject();
            json.WriteString("name", problem.Name);
            json.WriteString("suite", problem.Suite);
            json.WriteString("title", problem.Title);
            json.WriteString("source", problem.Source);
            json.WriteString("goal", sample.Problem.Goal == Goal.Minimize ? "minimize" : "maximize");
            json.WriteNumber("dimension", problem.Dimensions.Default);
            WriteDimensions(json, problem.Dimensions);
            json.WriteNumber("instance", problem.DefaultInstance);
            json.WriteBoolean("official", problem.IsOfficial(problem.DefaultInstance));
            WriteNumbers(json, "lower", sample.Problem.Variables.Select(variable => variable.Lower));
            WriteNumbers(json, "upper", sample.Problem.Variables.Select(variable => variable.Upper));
            json.WriteNumber("constraints", sample.Problem.Constraints.Length);
            json.WriteNumber("optimum", sample.OptimalValue);
            json.WriteBoolean("proven", sample.IsOptimumProven);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteDimensions(Utf8JsonWriter json, Dimensions dimensions)
    {
        json.WriteStartObject("dimensions");
        json.WriteNumber("min", dimensions.Min);
        json.WriteNumber("max", dimensions.Max);
        if (!dimensions.Listed.IsEmpty)
            WriteNumbers(json, "only", dimensions.Listed.Select(dimension => (double)dimension));
        json.WriteEndObject();
    }

    private static void WriteNumbers(Utf8JsonWriter json, string name, IEnumerable<double> numbers)
    {
        json.WriteStartArray(name);
        foreach (var number in numbers) json.WriteNumberValue(number);
        json.WriteEndArray();
    }
}
