using System.Globalization;
using System.Reflection;
using Nadir.Text;

namespace Nadir.Algorithms;

/// <summary>
/// Reads and writes <c>name:setting=value,...</c>. An algorithm's settings are its public settable properties.
/// </summary>
internal static class AlgorithmText
{
    public static Algorithm Parse(string text)
    {
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        var entries = AlgorithmCatalog.Entries;
        var entry = entries.FirstOrDefault(entry => Names.Match(entry.Name, parts[0]))
            ?? throw Unknown($"Unknown algorithm '{parts[0]}'.", parts[0], entries.Select(entry => entry.Name));

        var algorithm = entry.Create();
        if (parts.Length == 1) return algorithm;

        var given = new HashSet<string>();
        foreach (var assignment in parts[1].Split(',', StringSplitOptions.TrimEntries).Where(part => part != ""))
        {
            if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
                throw new InputException(
                    $"{entry.Name}: write a setting as name=value, with a point for decimals, not '{assignment}'.");
            var setting = SettingsOf(algorithm).FirstOrDefault(setting => Names.Match(setting.Name, name))
                ?? throw Unknown(
                    $"{entry.Name} has no setting '{name}'.", name, entry.Settings.Select(setting => setting.Name));
            if (!given.Add(setting.Name)) throw new InputException($"{entry.Name}: '{name}' is set twice.");
            Assign(algorithm, setting, value);
        }

        return algorithm;
    }

    public static string Format(Algorithm algorithm)
    {
        var defaults = AlgorithmCatalog.EntryOf(algorithm)?.Create();
        if (algorithm == defaults) return algorithm.Name;

        var settings = string.Join(',', SettingsOf(algorithm)
            .Where(setting => !Equals(setting.GetValue(algorithm), DefaultOf(setting)))
            .Select(setting => $"{Names.Hyphenate(setting.Name)}={Spell(setting.GetValue(algorithm))}"));
        return settings.Length == 0 ? algorithm.Name : $"{algorithm.Name}:{settings}";

        object? DefaultOf(PropertyInfo setting) => defaults is null ? null : setting.GetValue(defaults);
    }

    public static AlgorithmSetting[] Describe(Algorithm defaults) =>
    [
        .. SettingsOf(defaults).Select(setting => new AlgorithmSetting(
            Names.Hyphenate(setting.Name),
            setting.GetCustomAttribute<DefaultRuleAttribute>()?.Rule ?? Spell(setting.GetValue(defaults)),
            ChoicesOf(TypeOf(setting)))),
    ];

    private static IEnumerable<PropertyInfo> SettingsOf(Algorithm algorithm) =>
        algorithm.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0);

    private static Type TypeOf(PropertyInfo setting) =>
        Nullable.GetUnderlyingType(setting.PropertyType) ?? setting.PropertyType;

    private static string[] ChoicesOf(Type type) =>
        type == typeof(bool) ? ["true", "false"] : type.IsEnum ? [.. Enum.GetNames(type).Select(Names.Hyphenate)] : [];

    private static string Spell(object? value) => value switch
    {
        null => "none",
        bool or Enum => Names.Hyphenate(value.ToString()!),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static void Assign(Algorithm algorithm, PropertyInfo setting, string text)
    {
        try
        {
            setting.SetValue(algorithm, Read(setting, text), BindingFlags.DoNotWrapExceptions, null, null, null);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{algorithm.Name}: {refusal.Message}", refusal);
        }
    }

    private static object Read(PropertyInfo setting, string text)
    {
        var (type, name) = (TypeOf(setting), Names.Hyphenate(setting.Name));
        if (ChoicesOf(type) is { Length: > 0 } choices)
        {
            var index = Array.FindIndex(choices, choice => Names.Match(choice, text));
            if (index < 0) throw Unknown($"'{name}' cannot be '{text}'.", text, choices);
            return type.IsEnum ? Enum.Parse(type, Enum.GetNames(type)[index]) : index == 0;
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            throw new InputException($"'{name}' must be a number, not '{text}'.");
        if (type == typeof(double)) return number;
        return double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            ? Convert.ChangeType(number, type, CultureInfo.InvariantCulture)
            : throw new InputException($"'{name}' must be a whole number of at most {int.MaxValue}, not '{text}'.");
    }

    private static InputException Unknown(string fault, string typed, IEnumerable<string> known) =>
        new(fault + Spelling.Suggest(typed, known) + (known.Any() ? $" Choose from: {string.Join(", ", known)}." : ""));
}
