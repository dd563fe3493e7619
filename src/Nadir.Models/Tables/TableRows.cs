using Nadir.Models.Reading;
using nietras.SeparatedValues;

namespace Nadir.Models;

/// <summary>Walks through delimited text row by row. With a space as the separator, any run of blanks is one.</summary>
internal sealed class TableRows : IDisposable
{
    private readonly SepReader reader;
    private readonly char separator;
    private readonly Place start;
    private readonly List<int> cells = [];
    private int nextLine;

    /// <param name="text">The rows.</param>
    /// <param name="separator">What stands between cells.</param>
    /// <param name="start">Where the text begins.</param>
    public TableRows(string text, char separator, Place start)
    {
        (this.separator, this.start, nextLine) = (separator, start, start.Line);
        var options = new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true };
        reader = options.FromText(separator == ' ' ? text.Replace('\t', ' ') : text);
    }

    public int Count => cells.Count;

    /// <summary>The line on which the row begins.</summary>
    public int Line { get; private set; }

    public Place Place => start with { Line = Line };

    public ReadOnlySpan<char> Text => reader.Current.Span;

    /// <summary>A cell without the blanks and quotes around it; empty beyond the row's end.</summary>
    public ReadOnlySpan<char> this[int index] => index >= Count ? [] : Raw(index) switch
    {
        ['"', .. var inner, '"'] => inner.Trim(),
        var plain => plain,
    };

    public static string[] Split(string line, char separator, Place place)
    {
        using var row = new TableRows(line, separator, place);
        var split = new string[row.MoveNext() ? row.Count : 0];
        for (var k = 0; k < split.Length; k++) split[k] = row[k].ToString().Replace("\"\"", "\"");
        return split;
    }

    public bool MoveNext()
    {
        // Counted here, because Sep misnumbers the first row of a text without a header.
        Line = nextLine;
        try
        {
            if (!reader.MoveNext()) return false;
        }
        catch (NotSupportedException error)
        {
            throw Place.Error("This row is longer than the limit of 16 MiB. Is a quote left open?", error);
        }

        var row = reader.Current;
        nextLine += 1 + row.Span.Count('\n');
        cells.Clear();
        for (var k = 0; k < row.ColCount; k++)
        {
            if (separator != ' ' || !row[k].Span.IsWhiteSpace()) cells.Add(k);
        }

        return true;
    }

    /// <summary>Refuses a quote that swallowed a separator or a row, as one that stands for inches would.</summary>
    public void CheckQuotes()
    {
        if (!Text.Contains('"')) return;
        for (var k = 0; k < Count; k++)
        {
            var cell = Raw(k);
            if (!cell.ContainsAny(separator, '\n') || (IsQuoted(cell) && !HoldsRow(cell))) continue;
            throw Place.Error(
                $"The quote in cell {k + 1}, {TextFile.Excerpt(cell, 30)}, runs on into other cells. " +
                "Remove it, or put the whole cell in quotes and double the quote inside.");
        }
    }

    public void Dispose() => reader.Dispose();

    private static bool IsQuoted(ReadOnlySpan<char> cell) =>
        cell is ['"', .. var inner, '"'] && inner.Count('"') == 2 * inner.Count("\"\"");

    // Two ditto marks, one below the other, would pass for one cell with a line break.
    private bool HoldsRow(ReadOnlySpan<char> cell) =>
        cell.IndexOf('\n') is >= 0 and var at
        && cell.Count(separator) >= Count - 1 && (at == 1 || cell[1] == separator);

    private ReadOnlySpan<char> Raw(int index) => reader.Current[cells[index]].Span.Trim();
}
