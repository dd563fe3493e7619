using System.Text;
using Nadir.Lab.Reports.Pages;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>A study's conclusion and ranking for a terminal.</summary>
internal static class PlainSummary
{
    private const int Width = 100;

    public static string Write(Standings standings)
    {
        var conclusion = Conclusion.Of(standings);
        string[] parts =
        [
            Wrap(conclusion.Headline) + Wrap(conclusion.Evidence),
            standings.Ranked.Count switch
            {
                0 => "",
                1 => Columns(ContestTables.Brief(standings, standings.Ranked[0])),
                _ => Columns(StudyTables.Ranking(standings)),
            },
            string.Concat(Caveats.Of(standings).Select(caveat => Wrap($"Note: {caveat}"))),
        ];
        return string.Join('\n', parts.Where(part => part != ""));
    }

    private static string Columns(Table table)
    {
        var lines = table.Rows.Select(row => row.Select(cell => cell.Text)).Prepend(table.Header)
            .Select(cells => cells.Select(Printable).ToList())
            .ToList();
        var widths = table.Header
            .Select((_, j) => lines.Max(cells => cells[j].Length) * (table.IsNumeric(j) ? 1 : -1))
            .ToList();
        return string.Concat(lines.Select(cells => string.Join(
            "  ",
            cells.Zip(widths, (text, width) => width > 0 ? text.PadLeft(width) : text.PadRight(-width)))
                .TrimEnd() + "\n"));
    }

    private static string Wrap(string paragraph)
    {
        var (text, column) = (new StringBuilder(), 0);
        foreach (var word in Printable(paragraph).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var fits = column + word.Length <= Width;
            if (column > 0) text.Append(fits ? ' ' : '\n');
            text.Append(word);
            column = (fits ? column : 0) + word.Length + 1;
        }

        return column == 0 ? "" : text.Append('\n').ToString();
    }

    // A name must not be able to send commands to the terminal.
    private static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
