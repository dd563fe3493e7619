using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>
/// A table as people save one. Every row below the header is read, is blank, is a comment, or is refused.
/// </summary>
internal sealed class TableReader : IColumnSource
{
    public const int MostBytes = 256 * TextFile.Mebibyte;
    public const int MostLines = 5_000_000;

    private static readonly HashSet<string> TotalLabels = new(
        ["total", "totals", "grand total", "sum", "summe", "gesamt", "mean", "average", "mittelwert", "moyenne"],
        StringComparer.OrdinalIgnoreCase);

    private readonly string text;
    private readonly TableHeader header;
    private readonly char? decimalMark;
    private readonly List<int> lines = [];
    private readonly int lineCount;

    /// <param name="text">The file's text.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="wanted">The names by which to recognise the header.</param>
    /// <param name="decimalMark">The decimal mark, if the user stated it.</param>
    public TableReader(string text, string name, IReadOnlyList<string> wanted, char? decimalMark = null)
    {
        lineCount = text.AsSpan().TrimEnd('\n').Count('\n') + 1;
        if (lineCount > MostLines) throw new InputException($"{name} has more lines than the limit of 5,000,000.");
        (this.text, Name, this.decimalMark) = (text, name, decimalMark);
        header = TableHeader.Find(text, name, wanted);
    }

    public string Name { get; }

    public IReadOnlyList<string> Names => header.Names;

    public int IndexOf(string name) => header.IndexOf(name);

    public Place PlaceOf(int row) => new(Name, lines[row]);

    public double[][] Read(IReadOnlyList<int> columns)
    {
        // A row of data takes at least two characters for each used column.
        var mostRows = Math.Min(lineCount, text.Length / (2 * columns.Distinct().Count() - 1) + 1);
        var numbers = columns.Select(index => new NumberColumn(header, index, mostRows)).ToArray();
        var shape = new RowShape(header, columns.Max() + 1);
        var below = new Place(Name, text.AsSpan(0, header.End).Count('\n') + 1);
        using var rows = new TableRows(text[header.End..], header.Separator, below);
        var totals = new List<int>();
        lines.Clear();
        while (rows.MoveNext())
        {
            if (IsSkipped(rows)) continue;
            rows.CheckQuotes();
            shape.Check(rows);
            foreach (var column in numbers) column.Add(rows);
            lines.Add(rows.Line);
            if (IsTotal(rows)) totals.Add(rows.Line);
        }

        if (lines.Count == 0) throw header.Place.Error("The table has no rows below this header.");

        // Where the first row or a row in the middle has such a label too, it is only a category.
        if (totals.Count > 0 && totals.Count < lines.Count && totals[0] == lines[^totals.Count])
            throw new Place(Name, totals[0]).Error(
                "This row is labelled as a total or a mean. Put '# ' in front of it, or relabel it.");
        var marks = numbers.Select(column => column.Mark).ToHashSet();
        return Array.ConvertAll(numbers, column => column.Finish(decimalMark, marks));
    }

    private static bool IsTotal(TableRows row)
    {
        for (var k = 0; k < row.Count; k++)
        {
            if (row[k] is not [var first, ..] cell) continue;
            return char.IsLetter(first) && TotalLabels.Contains(cell.TrimEnd(':').ToString());
        }

        return false;
    }

    private bool IsSkipped(TableRows row)
    {
        if (TableHeader.IsComment(row.Text) || (row[0] is ['#', ..] && row.Count == 1 && header.Names.Length > 1))
        {
            if (row.Text.Contains('\n')) throw row.Place.Error("The quote in this comment is never closed. Remove it.");
            return true;
        }

        for (var k = 0; k < row.Count; k++)
        {
            if (!row[k].IsEmpty) return false;
        }

        return true;
    }

    /// <summary>
    /// Refuses a row whose cells may have shifted. A delimited row may end in empty cells, and may leave out last
    /// columns that never hold a number.
    /// </summary>
    private sealed class RowShape(TableHeader header, int used)
    {
        private int needed, fewest = int.MaxValue;
        private Place? shortest;

        public void Check(TableRows row)
        {
            var (count, expected) = (row.Count, header.Names.Length);
            while (count > expected && row[count - 1].IsEmpty) count--;
            if (count > expected || (header.Separator == ' ' && count < expected)) throw Mismatch(row.Place, count);

            // A row that lacks a used cell is refused by that cell's column.
            if (count < used) return;
            for (var k = Math.Max(needed, used); k < count; k++)
            {
                if (CellNumber.Parse(row[k]) is not null) needed = k + 1;
            }

            if (count < fewest) (fewest, shortest) = (count, row.Place);
            if (fewest < needed) throw Mismatch(shortest!, fewest);
        }

        private InputException Mismatch(Place place, int count) => place.Error(
            $"This row has {count} {(count == 1 ? "cell" : "cells")}, " +
            $"but the header on line {header.Place.Line} has {header.Names.Length}." +
            (header.Separator, count > header.Names.Length) switch
            {
                (',', true) => " With decimal commas, separate the cells by semicolons or tabs.",
                (' ', true) => " Where spaces separate the cells, text with spaces goes in quotes.",
                _ => "",
            });
    }
}
