using System.Text.Json;

namespace Nadir.Release.Tests;

/// <summary>
/// Scripts depend on the command's names, so contract.txt records them. Add a line for each new name, and never remove
/// or change one.
/// </summary>
public sealed class ContractTests : IDisposable
{
    // These objects hold the user's own names.
    private static readonly string[] Opaque = ["point", "outputs", "standardErrors"];

    private readonly TempFolder folder = new();

    [Fact]
    public void The_names_are_those_on_record()
    {
        var recorded = File.ReadAllLines(Repository.PathOf("tests/Nadir.Release.Tests/contract.txt"));
        string[] actual = [.. Flags(), .. Settings(), .. JsonNames().Distinct(), .. Words()];

        var differences = recorded.Except(actual).Select(line => $"broken: {line}")
            .Concat(actual.Except(recorded).Select(line => $"new: {line}")).ToList();

        Assert.True(differences.Count == 0, $"\n{string.Join('\n', differences)}");
    }

    public void Dispose() => folder.Dispose();

    private static IEnumerable<string> Flags() => CommandTree.All().SelectMany(each => each.Command.Options
        .SelectMany(option => option.Aliases.Prepend(option.Name))
        .Concat(each.Command.Arguments.Select(argument => argument.Name))
        .Select(word => $"{each.Path} {word}")
        .Prepend(each.Path));

    private static IEnumerable<string> Settings() => Algorithm.Catalog.SelectMany(entry => entry.Settings
        .SelectMany(setting => setting.Choices.DefaultIfEmpty("N").Select(choice => $"{setting.Name}={choice}"))
        .Select(setting => $"algorithm {entry.Name}:{setting}")
        .Prepend($"algorithm {entry.Name}"));

    private static IEnumerable<string> NamesIn(string path, JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => json.EnumerateArray().SelectMany(item => NamesIn($"{path}[]", item)),
        JsonValueKind.Object => json.EnumerateObject().SelectMany(property =>
            NamesIn($"{path}.{property.Name}", Opaque.Contains(property.Name) ? default : property.Value)
                .Prepend($"{path}.{property.Name}")),
        _ => [],
    };

    private IEnumerable<string> JsonNames()
    {
        // It fails on its first try, so that the answer has errors as well as outputs.
        var script = folder.Script("[ -e tried ] || { touch tried; exit 1; }; echo 1");
        var program = folder.Write("program.toml", $$"""
            minimize = "output + x"
            noisy = true
            variables = { x = [0, 1] }
            program = { command = ["sh", "{{script}}"], retries = 1 }
            """);
        string[][] commands =
        [
            ["solve", "design/spring", "--evaluations", "500", "--seed", "1"],
            ["solve", Repository.PathOf("examples/ringdown.toml"), "--evaluations", "50", "--seed", "1"],
            ["solve", program, "--evaluations", "40", "--seed", "1"],
            ["list", "algorithms"],
            ["list", "problems"],
            ["audit", "random", "--evaluations", "20"],
            ["reproduce", "fdo", "--quick", "--experiment", "applications", "--out", folder.PathOf("fdo")],
        ];
        return commands.SelectMany(words => NamesIn(
            $"json {(words[0] == "list" ? words[1] : words[0])}", Command.Run([.. words, "--json"]).Succeeded().Json));
    }

    private IEnumerable<string> Words()
    {
        var store = folder.PathOf("study.db");
        Command.Run("compare", "--problem", "bbob/f1", "--runs", "1", "--evaluations", "10", "--out", store)
            .Succeeded();
        return Suites.BenchmarkCatalog.Suites.Select(suite => $"suite {suite.Name}")
            .Append($"csv {Command.Run("export", store, "--format", "csv").Lines[0]}");
    }
}
