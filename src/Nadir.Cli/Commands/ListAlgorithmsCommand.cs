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
        return new Verb("algorithms", "List the algorithms, with their settings and sources.", "nadir list algorithms --json")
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
            foreach (var line in Wrap(entry.Settings.Select(Describe), LineWidth - indent.Length)) terminal.Output.WriteLine(indent + line);
            terminal.Output.WriteLine();
        }

        terminal.Output.WriteLine("Defaults are shown; D is the number of variables. Change them like this:");
        terminal.Output.WriteLine("  --algorithm de:population=50,crossover=0.9");
    }

    private static string Describe(AlgorithmSetting setting)
    {
        var others = setting.Choices is ["true", "false"] ? [] : setting.Choices.Where(choice => choice != setting.Default).ToArray();
        return $"{setting.Name}={setting.Default}{(others is [] ? "" : $" (or {string.Join(", ", others)})")}";
    }

    private static List<string> Wrap(IEnumerable<string> items, int width)
    {
        var lines = new List<string>();
        foreach (var item in items)
        {
            if (lines is [.., var last] && last.Length + 2 + item.Length <= width) lines[^1] = $"{last}  {item}";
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
