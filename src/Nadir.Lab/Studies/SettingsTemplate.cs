using System.Globalization;
using Nadir.Models.Reading;

namespace Nadir.Lab.Studies;

/// <summary>An algorithm's text in which a setting's value may be <c>10*D</c> or <c>optimum</c>.</summary>
internal sealed class SettingsTemplate
{
    private const string Optimum = "optimum";

    private readonly string name;
    private readonly string[] settings;

    /// <exception cref="InputException">
    /// The name, or a setting that is the same on every problem, is not allowed.
    /// </exception>
    public SettingsTemplate(string text)
    {
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        settings = [.. parts.Skip(1)
            .SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .Select(setting => string.Join('=', setting.Split('=', StringSplitOptions.TrimEntries)))];
        name = Algorithm.Parse(Join(parts[0], [.. settings.Where(setting => !Varies(setting))])).Name;
    }

    public Algorithm For(ProblemFacts problem) =>
        Algorithm.Parse(Join(name, [.. settings.Select(setting => Fill(setting, problem))]));

    /// <summary>The text as it was given, but for spaces and the case of the algorithm's name.</summary>
    public override string ToString() => Join(name, settings);

    private static string Join(string name, string[] settings) =>
        settings.Length == 0 ? name : $"{name}:{string.Join(',', settings)}";

    private static bool Varies(string setting) =>
        setting.Split('=') is [_, var value] && (value is Optimum or "D" || value.Contains('*'));

    private static string Fill(string setting, ProblemFacts problem)
    {
        if (!Varies(setting)) return setting;
        var parts = setting.Split('=');
        var value = parts[1].Split('*', StringSplitOptions.TrimEntries) switch
        {
            [Optimum] =>
                problem.Optimum ?? throw new InputException($"'{setting}' needs a problem whose optimum is known."),
            ["D"] => problem.Dimension,
            [var factor, "D" or "d"] when IsNumber(factor, out var number) => number * problem.Dimension,
            ["D" or "d", var factor] when IsNumber(factor, out var number) => number * problem.Dimension,
            _ => throw new InputException(
                $"Write a setting that grows with the dimension like 10*D, not '{TextFile.Excerpt(parts[1])}'."),
        };
        return FormattableString.Invariant($"{parts[0]}={value}");
    }

    private static bool IsNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
}
