using Nadir.Text;

namespace Nadir.Models.Reading;

/// <summary>A TOML document, or a table in one. Its keys keep the order in which they were written.</summary>
internal sealed class TomlTable(string name, Place place)
{
    private readonly List<TomlValue> values = [];
    private readonly Dictionary<string, TomlValue> byKey = [];

    public Place Place => place;

    public IReadOnlyList<TomlValue> Values => values;

    /// <summary>The key's value, or null if it is absent.</summary>
    public TomlValue? this[string key] => byKey.TryGetValue(key, out var value) ? value : null;

    public TomlValue Require(string key) => this[key] ?? throw place.Error($"The key '{key}' is missing{Within}.");

    /// <summary>Refuses any other key, and suggests the nearest.</summary>
    public TomlTable AllowOnly(params string[] keys)
    {
        foreach (var value in values)
        {
            if (Array.IndexOf(keys, value.Key) >= 0) continue;
            var hint = Spelling.Suggest(value.Key, keys) is { Length: > 0 } nearest
                ? nearest
                : $" The keys are {string.Join(", ", keys)}.";
            throw value.Error($"Unknown key '{TextFile.Excerpt(value.Key)}'{Within}.{hint}");
        }

        return this;
    }

    public void Add(TomlValue value)
    {
        if (!byKey.TryAdd(value.Key, value))
            throw value.Error(
                $"'{TextFile.Excerpt(value.Key)}' is already given on line {byKey[value.Key].Place.Line}.");
        values.Add(value);
    }

    private string Within => name.Length == 0 ? "" : $" in '{TextFile.Excerpt(name)}'";
}
