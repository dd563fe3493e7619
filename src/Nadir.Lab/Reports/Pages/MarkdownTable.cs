namespace Nadir.Lab.Reports.Pages;

/// <summary>Writes a table as GitHub's Markdown.</summary>
internal static class MarkdownTable
{
    private const int MostColumns = 5;

    public static string Write(Table table) => string.Join('\n', table.Split(MostColumns).Select(Part));

    public static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '\\' or '`' or '*' or '_' or '[' or ']' or '<' or '>' or '|' or '&' or '~' or '$' => $@"\{letter}",
        _ => char.IsControl(letter) ? " " : letter.ToString(),
    }));

    private static string Part(Table table) =>
        $"**{Escape(table.Caption)}.** {Escape(table.Note)}".TrimEnd() + "\n\n"
        + Line(table.Header.Select(Escape))
        + Line(table.Header.Select((_, j) => table.IsNumeric(j) ? "---:" : "---"))
        + string.Concat(table.Rows.Concat(table.Footer).Select(row => Line(row.Select(Content))));

    private static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";

    private static string Content(Cell cell)
    {
        var text = cell.IsBest ? $"**{Escape(cell.Text.Trim())}**" : Escape(cell.Text);
        var details = cell.Details.Select(line => (line.StartsWith('±') ? " " : ", ") + Escape(line));
        return text + string.Concat(details) + (cell.Mark == "" ? "" : $" {Escape(cell.Mark)}");
    }
}
