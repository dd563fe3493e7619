using System.CommandLine;
using Nadir.Models;
using Nadir.Suites;

namespace Nadir.Cli.Solving;

/// <summary>
/// How <c>solve</c> and <c>eval</c> are told their problem: a file, or a built-in one with its size and instance.
/// </summary>
internal sealed class ProblemArguments
{
    public Argument<string> Name { get; } = new("PROBLEM")
    {
        Description = "A problem file, or a built-in problem such as cec2017/f5 (see 'nadir list problems').",
    };

    public Option<int?> Dimension { get; } = Options.Count("--dimension", "How many variables a built-in problem has.");

    public Option<int?> Instance { get; } = Options.Count(
        "--instance", "Which instance of a built-in problem.", least: 0);

    public NamedProblem Load(ParseResult parsed)
    {
        var name = parsed.GetRequiredValue(Name);
        var (dimension, instance) = (parsed.GetValue(Dimension), parsed.GetValue(Instance));
        if (!File.Exists(name) && BuiltIn(name, dimension, instance) is { } builtIn) return builtIn;

        var file = ProblemFile.Load(name);
        if ((dimension ?? file.Problem.Variables.Length) != file.Problem.Variables.Length || instance is not null)
            throw new InputException($"--dimension and --instance are for built-in problems, not for {name}.");
        return new NamedProblem(file.Name, file.Problem) { File = file };
    }

    // A method of its own, so that the suites are not loaded for a file.
    private static NamedProblem? BuiltIn(string name, int? dimension, int? instance)
    {
        if (!BenchmarkCatalog.LooksLikeName(name)) return null;
        var made = BenchmarkCatalog.Find(name).Create(dimension, instance);
        return new NamedProblem(made.ToString(), made.Problem)
        {
            BuiltIn = new(made.Benchmark.Name, made.Instance, made.IsOfficial, made.OptimalValue, made.IsOptimumProven),
        };
    }
}
