namespace Nadir.Lab.Reports.Pages;

/// <summary>A table that can be written as HTML, LaTeX or Markdown.</summary>
internal sealed record Table(string Caption, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<Cell>> Rows)
{
    /// <summary>Rows that sum up the others, below a rule.</summary>
    public IReadOnlyList<IReadOnlyList<Cell>> Footer { get; init; } = [];

    /// <summary>What the reader needs in order to read the figures.</summary>
    public string Note { get; init; } = "";

    /// <summary>
    /// If above zero, the number of columns that name a row. The table may then be cut into narrower parts, each of
    /// which repeats them.
    /// </summary>
    public int KeyColumns { get; init; }

    public bool IsNumeric(int column) => Rows.Any(row => row[column].IsNumber);

    /// <summary>Parts of about equal size, with at most so many rows, and columns besides the keys.</summary>
    public IEnumerable<Table> Split(int mostColumns, int mostRows = int.MaxValue)
    {
        var columns = Enumerable.Range(KeyColumns, Header.Count - KeyColumns).ToList();
        var pages = Chunks(Rows, mostRows);
        var parts =
            from chunk in Chunks(columns, KeyColumns > 0 ? mostColumns : int.MaxValue)
            let kept = Enumerable.Range(0, KeyColumns).Concat(chunk).ToList()
            from page in pages
            select this with
            {
                Header = Pick(Header, kept),
                Rows = [.. page.Select(row => Pick(row, kept))],
                Footer = page == pages[^1] ? [.. Footer.Select(row => Pick(row, kept))] : [],
            };
        return parts.Select((part, i) => i == 0 ? part : part with { Caption = $"{Caption} (continued)", Note = "" });
    }

    private static T[] Pick<T>(IReadOnlyList<T> row, List<int> columns) => [.. columns.Select(column => row[column])];

    private static List<T[]> Chunks<T>(IReadOnlyList<T> items, int most) => items.Count == 0
        ? [[]]
        : [.. items.Chunk((int)Math.Ceiling(items.Count / Math.Ceiling((double)items.Count / most)))];
}
