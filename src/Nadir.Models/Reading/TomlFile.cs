using Tomlyn;
using Tomlyn.Parsing;

namespace Nadir.Models.Reading;

/// <summary>
/// Reads TOML into values that know their lines. It uses Tomlyn's event stream, which needs no reflection and so
/// starts quickly.
/// </summary>
internal sealed class TomlFile
{
    public const int MostBytes = 4 * TextFile.Mebibyte;
    public const int MostDepth = 16;

    private readonly TomlParser parser;
    private readonly string text, file;

    private TomlFile(string text, string file) =>
        (parser, this.text, this.file) = (TomlParser.Create(text), text, file);

    private Place Here => new(file, parser.Current.Line);

    /// <summary>The text from the start of the present token.</summary>
    private ReadOnlySpan<char> Ahead =>
        parser.Current.Span is { } span && span.Offset < text.Length ? text.AsSpan(span.Offset) : [];

    /// <exception cref="InputException">The file cannot be read, is too large, or is not TOML.</exception>
    public static TomlTable Load(string path) => Parse(TextFile.Read(path, MostBytes), path);

    /// <summary>Parses text; <paramref name="file"/> is what messages call it.</summary>
    public static TomlTable Parse(string text, string file)
    {
        if (text.Length > MostBytes) throw TextFile.TooLarge(file, MostBytes);
        text = TextFile.Normalize(text);
        try
        {
            var (reader, root) = (new TomlFile(text, file), new TomlTable("", new Place(file)));
            while (reader.Next() != TomlParseEventKind.StartTable) continue;
            reader.Fill(root, depth: 0);
            while (reader.parser.MoveNext()) continue;
            return root;
        }
        catch (TomlException) when (TomlSlips.Mend(text) is var mended && mended != text)
        {
            return Parse(mended, file);
        }
        catch (TomlException error)
        {
            throw Explain(error, text, file);
        }
    }

    private TomlParseEventKind Next() =>
        parser.MoveNext() ? parser.Current.Kind : throw new Place(file).Error("The file ends too early.");

    private void Fill(TomlTable table, int depth)
    {
        while (Next() != TomlParseEventKind.EndTable)
        {
            var (key, place) = (parser.GetPropertyName(), Here);

            // Dotted keys open the same table once for each of them.
            var opensTable = Next() == TomlParseEventKind.StartTable && Ahead is not ['{', ..];
            if (opensTable && table[key] is { IsTable: true } opened) Fill(opened.AsTable(), depth + 1);
            else table.Add(ReadValue(key, place, depth + 1));
        }
    }

    private TomlValue ReadValue(string key, Place place, int depth)
    {
        if (depth > MostDepth) throw place.Error($"Lists and tables nest deeper than the limit of {MostDepth}.");
        switch (parser.Current.Kind)
        {
            case TomlParseEventKind.StartTable:
                var table = new TomlTable(key, place);
                Fill(table, depth);
                return new(key, place, table);
            case TomlParseEventKind.StartArray:
                var items = new List<TomlValue>();
                while (Next() != TomlParseEventKind.EndArray)
                    items.Add(ReadValue(key, Here.Line > 0 ? Here : place, depth + 1));
                return new(key, place, items);
            case TomlParseEventKind.String:
                // TOML drops a line break right after three quotes, so such a text begins on the next line.
                var isBelow = Ahead.StartsWith("'''\n") || Ahead.StartsWith("\"\"\"\n");
                return new(key, isBelow ? place with { Line = place.Line + 1 } : place, parser.GetString());
            case TomlParseEventKind.Integer: return new(key, place, parser.Current.GetInt64());
            case TomlParseEventKind.Float: return new(key, place, parser.Current.GetDouble());
            case TomlParseEventKind.Boolean: return new(key, place, parser.Current.GetBoolean());
            default: return new(key, place, null);
        }
    }

    private static InputException Explain(TomlException error, string text, string file)
    {
        var first = error.Diagnostics.Count > 0 ? error.Diagnostics[0] : null;
        var number = first is null ? error.Line ?? 0 : first.Span.Start.Line + 1;
        var line = text.Split('\n').ElementAtOrDefault(number - 1)?.Trim() ?? "";
        var cause = TextFile.Excerpt(first?.Message ?? error.Message, 200).TrimEnd('.', ' ');
        var shown = line.Length == 0 ? "" : $"\n    {TextFile.Excerpt(line, 100)}";
        return new Place(file, number).Error($"This is not valid TOML: {cause}.{TomlSlips.Advice(line)}{shown}", error);
    }
}
