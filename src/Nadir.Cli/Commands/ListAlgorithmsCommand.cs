using System.CommandLine;
using System.Text.Json;
using Nadir.Algorithms;

namespace Nadir.Cli.Commands;

internal static class ListAlgorithmsCommand
{
    private const int LineWidth = 80;

    public static Command Create()
    {
        var json = Options.Json();
        return new Verb(
            "algorithms", "List the algorithms, their settings and sources.", "nadir list algorithms --json")
        {
            json,
        }.Runs((parsed, terminal) =>
        {
            if (parsed.GetValue(json)) terminal.WriteJson(WriteJson);
            else WriteText(terminal);
            return ExitCode.Done;
        });
    }

    private static void WriteText(Terminal terminal)
    {
        var indent = new string(' ', Algorithm.Catalog.Max(entry => entry.Name.Length) + 2);
        foreach (var entry in Algorithm.Catalog)
        {
            terminal.Output.WriteLine($"{terminal.Bold(entry.Name)}{indent[entry.Name.Length..]}{entry.Summary}");
            terminal.Output.WriteLine(indent + terminal.Dim(entry.Source));
            foreach (var line in Wrap(entry.Settings.SelectMany(Describe), LineWidth - indent.Length))
                terminal.Output.WriteLine(indent + line.TrimEnd());
            terminal.Output.WriteLine();
        }

        terminal.Output.WriteLine("Defaults are shown; D is the number of variables. Change them like this:");
        terminal.Output.WriteLine("  --algorithm de:population=50,crossover=0.9");
    }

    // The pieces between which a line may break. Each ends in the spaces that follow it.
    private static IEnumerable<string> Describe(AlgorithmSetting setting)
    {
        yield return $"{setting.Name}={setting.Default}{(HasAlternatives(setting) ? " " : "   ")}";
        if (!HasAlternatives(setting)) yield break;
        var others = setting.Choices.Where(choice => choice != setting.Default).ToArray();
        for (var i = 0; i < others.Length; i++)
            yield return $"{(i == 0 ? "(or " : "")}{others[i]}{(i == others.Length - 1 ? ")   " : ", ")}";
    }

    private static bool HasAlternatives(AlgorithmSetting setting) => setting.Choices is not ([] or ["true", "false"]);

    private static List<string> Wrap(IEnumerable<string> items, int width)
    {
        var lines = new List<string>();
        foreach (var item in items)
        {
            if (lines is [.., var last] && last.Length + item.TrimEnd().Length <= width) lines[^1] += item;
            else lines.Add(item);
        }

        return lines;
    }

    private static void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (var entry in Algorithm.Catalog)
        {
            json.WriteStartObject();
            json.WriteString("name", entry.Name);
            json.WriteString("summary", entry.Summary);
            json.WriteString("source", entry.Source);
            json.WriteStartArray("settings");
            foreach (var setting in entry.Settings) WriteJson(json, setting);
            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteJson(Utf8JsonWriter json, AlgorithmSetting setting)
    {
        json.WriteStartObject();
        json.WriteString("name", setting.Name);
        json.WriteString("default", setting.Default);
        json.WriteStartArray("choices");
        foreach (var choice in setting.Choices) json.WriteStringValue(choice);
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
