using System.Globalization;

namespace Nadir.Models.Reading;

/// <summary>A value in a TOML file. Asking for the wrong type is refused with the file, the line and the key.</summary>
/// <param name="key">The key under which it, or the list that holds it, was written.</param>
/// <param name="place">Where it was written.</param>
/// <param name="content">
/// A string, long, double, bool, list of values or <see cref="TomlTable"/>; null for a date.
/// </param>
internal sealed class TomlValue(string key, Place place, object? content)
{
    public string Key => key;

    public Place Place => place;

    public bool IsText => content is string;

    public bool IsNumber => content is long or double;

    public bool IsBoolean => content is bool;

    public bool IsList => content is List<TomlValue>;

    public bool IsTable => content is TomlTable;

    public string AsText() => content as string ?? throw Mismatch("text in quotes");

    public bool AsBoolean() => content is bool value ? value : throw Mismatch("true or false");

    public double AsNumber() => content switch
    {
        long whole => whole,
        double real => real,
        _ => throw Mismatch("a number"),
    };

    /// <summary>A whole number within limits. <c>1e6</c> is one, though TOML calls it a float.</summary>
    public long AsWhole(long least = long.MinValue, long most = long.MaxValue)
    {
        var value = content switch
        {
            long whole => whole,
            double real when double.IsInteger(real) && Math.Abs(real) < 9e18 => (long)real,
            _ => throw Mismatch("a whole number"),
        };
        if (value >= least && value <= most) return value;
        throw Mismatch(most == long.MaxValue
            ? FormattableString.Invariant($"at least {least}")
            : FormattableString.Invariant($"from {least} to {most}"));
    }

    /// <summary>Text, or a number as text, for keys such as <c>evaluations</c> that take either.</summary>
    public string AsTextOrNumber() => content switch
    {
        string text => text,
        long or double => Convert.ToString(content, CultureInfo.InvariantCulture)!,
        _ => throw Mismatch("text or a number"),
    };

    public TimeSpan AsDuration()
    {
        var text = AsTextOrNumber();
        return place.Blame(() => Duration.Parse(text));
    }

    public IReadOnlyList<TomlValue> AsList() => content as List<TomlValue> ?? throw Mismatch("a list in [brackets]");

    /// <summary>A list's items, or else this value alone.</summary>
    public IReadOnlyList<TomlValue> AsOneOrMany() => content as List<TomlValue> ?? [this];

    public TomlTable AsTable() => content as TomlTable ?? throw Mismatch("a table");

    public InputException Error(string cause) => place.Error(cause);

    public InputException Mismatch(string expected) =>
        Error($"'{TextFile.Excerpt(key)}' must be {expected}, not {this}.");

    public override string ToString() => content switch
    {
        string text => $"\"{TextFile.Excerpt(text)}\"",
        bool value => value ? "true" : "false",
        long or double => AsTextOrNumber(),
        List<TomlValue> items => $"a list of {items.Count}",
        TomlTable => "a table",
        _ => "a date or time",
    };
}
