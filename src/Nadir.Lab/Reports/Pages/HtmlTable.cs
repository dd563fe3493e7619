using static Nadir.Lab.Plots.Markup;

namespace Nadir.Lab.Reports.Pages;

/// <summary>Writes a table as HTML.</summary>
internal static class HtmlTable
{
    private const int MostColumns = 8;

    public static string Write(Table table) => string.Concat(table.Split(MostColumns).Select(Part));

    private static string Part(Table table)
    {
        var columns = Enumerable.Range(0, table.Header.Count)
            .Select(j => (IsNumeric: table.IsNumeric(j), HasMarks: table.Rows.Any(row => row[j].Mark != "")))
            .Select(column => column.HasMarks ? " class=\"n marked\"" : column.IsNumeric ? " class=\"n\"" : "")
            .ToList();
        var header = table.Header.Select((title, j) => $"<th{columns[j]}>{Escape(title)}</th>");
        return $"""
            <figure class="table"><figcaption><b>{Escape(table.Caption)}.</b> {Escape(table.Note)}</figcaption>
            <div><table><thead><tr>{string.Concat(header)}</tr></thead>
            <tbody>{Rows(table.Rows)}</tbody><tfoot>{Rows(table.Footer)}</tfoot></table></div></figure>

            """;

        string Rows(IEnumerable<IReadOnlyList<Cell>> rows) => string.Concat(rows.Select(row =>
            $"<tr>{string.Concat(row.Select((cell, j) => $"<td{columns[j]}>{Content(cell)}</td>"))}</tr>\n"));
    }

    private static string Content(Cell cell) =>
        (cell.IsBest ? $"<b>{Escape(cell.Text)}</b>" : Escape(cell.Text))
        + (cell.Mark == "" ? "" : $"<i>{Escape(cell.Mark)}</i>")
        + string.Concat(cell.Details.Select(line => $"<small>{Escape(line)}</small>"));
}
