namespace Nadir.Cli;

/// <summary>
/// Rows of plain text in aligned columns. Nothing is cut or wrapped, so that the output suits a pipe too.
/// </summary>
internal sealed class TextTable(params string[] titles)
{
    private readonly List<string[]> rows = [];

    /// <summary>The columns, from 0, that are aligned to the right.</summary>
    public int[] RightAligned { get; init; } = [];

    public void Add(params string[] cells) => rows.Add(cells);

    public void Write(Terminal terminal)
    {
        var widths = new int[titles.Length];
        foreach (var row in rows.Prepend(titles))
        {
            for (var c = 0; c < row.Length; c++) widths[c] = Math.Max(widths[c], row[c].Length);
        }

        terminal.Output.WriteLine(terminal.Dim(Line(titles, widths)));
        foreach (var row in rows) terminal.Output.WriteLine(Line(row, widths));
    }

    private string Line(string[] cells, int[] widths) =>
        string.Join("  ", cells.Select((cell, c) =>
            Array.IndexOf(RightAligned, c) >= 0 ? cell.PadLeft(widths[c]) : cell.PadRight(widths[c]))).TrimEnd();
}
