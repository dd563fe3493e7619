using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>A line read as a table's header, with one of the possible separators.</summary>
internal sealed class TableHeader
{
    public const int MostLinesAbove = 1000;

    private const string Separators = "\t;,| ";
    private const int MostCandidates = 12;
    private const int MostWrappedLines = 100;
    private const int LongestLine = TextFile.Mebibyte;

    private readonly List<int> wanted = [];
    private readonly string[] keys;

    private TableHeader(string[] names, char separator, Place place, int end, IReadOnlyList<string> wantedNames)
    {
        (Names, Separator, Place, End, keys) = (names, separator, place, end, Array.ConvertAll(names, Key));
        var sought = wantedNames.Select(Key).ToHashSet();
        Matches = keys.Where(sought.Contains).Distinct().Count();
        for (var k = 0; k < keys.Length; k++)
        {
            if (sought.Contains(keys[k])) wanted.Add(k);
        }
    }

    public string[] Names { get; }

    public char Separator { get; }

    public Place Place { get; }

    /// <summary>The offset in the text of the line below.</summary>
    public int End { get; }

    private int Matches { get; }

    /// <summary>
    /// Finds the line that has the most of the wanted names, and the separator with which numbers stand below them.
    /// A title may hold the same words, so a line counts as the header only once a row of numbers bears it out.
    /// </summary>
    public static TableHeader Find(string text, string file, IReadOnlyList<string> wanted)
    {
        var (candidates, lines) = (new List<TableHeader>(), new List<string>());
        var all = wanted.Select(Key).Distinct().Count();
        TableHeader? partial = null;
        for (var start = 0; start < text.Length && lines.Count <= MostLinesAbove + 1;)
        {
            var end = EndOfRow(text, start);
            var place = new Place(file, lines.Count + 1);
            if (end - start > LongestLine) throw place.Error("This line is longer than the limit of 1 MiB.");
            var line = text[start..end].TrimEnd('\n');
            lines.AddRange(line.Split('\n'));
            start = end;
            if (string.IsNullOrWhiteSpace(line)) continue;

            var splits =
                Separators.ToDictionary(separator => separator, separator => TableRows.Split(line, separator, place));
            if (!IsComment(line) && BorneOut(candidates, splits) is { } header)
            {
                if (header.Matches == all) return header.WithNoDataAbove(lines);
                if (partial is null || header.Matches > partial.Matches) partial = header;
            }

            if (!splits.Values.Any(cells => cells.Length > 0 && cells.All(CellNumber.IsNumber)))
                Admit(candidates, Readings(line, place, end, wanted));
        }

        if (lines.TrueForAll(string.IsNullOrWhiteSpace)) throw new Place(file).Error("The table is empty.");
        var example = string.Join(",", wanted.Take(10));
        return candidates.FirstOrDefault(best => partial is null || best.Matches > partial.Matches)
            ?? partial
            ?? throw new Place(file).Error($"The table has no header. Add a row of names, such as: {example}");
    }

    /// <summary>Whether a line is surely a comment. <c>#N/A</c>, <c>#7</c> and <c>####</c> may be cells.</summary>
    public static bool IsComment(ReadOnlySpan<char> line) =>
        line.TrimStart().TrimStart('"') is ['#' or '%', ..] marked && marked.TrimStart("#%") is [] or [' ', ..];

    /// <summary>
    /// The column of that name, or -1. An exact match wins; otherwise letter case and spaces do not count.
    /// </summary>
    public int IndexOf(string name)
    {
        var (among, sought) = Names.Contains(name) ? (Names, name) : (keys, Key(name));
        var (first, last) = (Array.IndexOf(among, sought), Array.LastIndexOf(among, sought));
        return first == last
            ? first
            : throw Place.Error(
                $"Columns {first + 1} and {last + 1} could both be '{TextFile.Excerpt(name)}'. Rename one.");
    }

    // A spreadsheet keeps the line breaks of a wrapped header, inside quotes.
    private static int EndOfRow(string text, int start)
    {
        var end = EndOfLine(start);
        var line = text.AsSpan(start..end);
        var quote = line.LastIndexOf('"');
        if (line.Count('"') % 2 == 0 || (quote > 0 && line[quote - 1] is not ('\t' or ';' or ',' or '|'))) return end;
        for (var (longer, more) = (end, 0); more < MostWrappedLines && longer < text.Length; more++)
        {
            if (text.AsSpan(start..(longer = EndOfLine(longer))).Count('"') % 2 == 0) return longer;
        }

        return end;

        int EndOfLine(int from) => text.IndexOf('\n', from) is >= 0 and var found ? found + 1 : text.Length;
    }

    // Look-alikes are joined by hand, since string.Normalize does nothing in the command, which runs without ICU.
    private static string Key(string name)
    {
        var letters = name.Where(c => !char.IsWhiteSpace(c)).Select(c => c switch
        {
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            '\u00B5' => 'μ',
            '\u2126' => 'Ω',
            '\u212B' => 'Å',
            _ => c,
        });
        return string.Concat(letters).ToUpperInvariant().Replace("ß", "SS").Replace("ẞ", "SS");
    }

    private static IEnumerable<TableHeader> Readings(string line, Place place, int end, IReadOnlyList<string> wanted)
    {
        // NumPy and gnuplot write the header as a comment.
        var bare = line.TrimStart(' ') is ['#' or '%', ..] marked ? marked.TrimStart('#', '%') : line;
        foreach (var separator in Separators)
        {
            if (separator == '\t' || bare.Contains(separator) || (separator == ' ' && bare.Contains('\t')))
                yield return new(TableRows.Split(bare, separator, place), separator, place, end, wanted);
        }

        // In an aligned table, a single space may be part of a name.
        var spaced = bare.Split(["  ", "\t"], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (spaced.Length > 1) yield return new(spaced, ' ', place, end, wanted);

        // NIST's files put a label before the names: "Data:  y  x".
        if (TableRows.Split(bare, ' ', place) is [[.., ':'], _, ..] labelled)
            yield return new(labelled[1..], ' ', place, end, wanted);
    }

    // Keeps the best readings first: those with the most wanted names, then the latest line's.
    private static void Admit(List<TableHeader> candidates, IEnumerable<TableHeader> readings)
    {
        var ranked =
            readings.Concat(candidates).OrderByDescending(header => header.Matches).Take(MostCandidates).ToList();
        candidates.Clear();
        candidates.AddRange(ranked);
    }

    private static TableHeader? BorneOut(List<TableHeader> candidates, Dictionary<char, string[]> splits)
    {
        var best = candidates.FindAll(header => header.Matches == candidates[0].Matches);
        var delimited = best.FindAll(header => header.Separator != ' ' && header.HasNumber(splits[header.Separator]));
        return delimited.Find(header => header.Fits(splits[header.Separator]))
            ?? best.Find(header => header.IsData(splits[header.Separator]))
            ?? delimited.FirstOrDefault();
    }

    private bool Fits(string[] cells) => cells.Length == Names.Length;

    private bool HasNumber(string[] cells) => wanted.Exists(k => k < cells.Length && CellNumber.IsNumber(cells[k]));

    private bool IsData(string[] cells) =>
        Fits(cells) && (wanted.Count > 0 ? wanted.Select(k => cells[k]) : cells).All(CellNumber.IsNumber);

    private TableHeader WithNoDataAbove(List<string> lines)
    {
        for (var line = 1; line < Place.Line; line++)
        {
            var place = Place with { Line = line };
            if (!IsComment(lines[line - 1]) && IsData(TableRows.Split(lines[line - 1], Separator, place)))
                throw place.Error(
                    $"This looks like a row of data, but the header is below it, on line {Place.Line}. Move it, " +
                    "or put '# ' in front.");
        }

        return this;
    }
}
