using System.Text;

namespace Nadir.Lab.Reports.Pages;

/// <summary>Writes a table as LaTeX floats that fit a page. They need the booktabs package and nothing else.</summary>
internal static class LatexTable
{
    private const int MostColumns = 5;
    private const int MostLines = 40;

    // pdfLaTeX stops at Greek in text, and names such as (μ,λ)-ES have it. Letters that look Latin have no command.
    private static readonly Dictionary<char, string> Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ".Zip((
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi "
        + "chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega").Split(' ')).ToDictionary();

    public static string Write(Table table)
    {
        var linesPerRow = table.Rows.Select(Lines).DefaultIfEmpty(1).Max();
        return string.Join('\n', table.Split(MostColumns, MostLines / linesPerRow).Select(Part));
    }

    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (var (i, letter) in text.Index())
        {
            escaped.Append(letter switch
            {
                '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
                '\\' => @"\textbackslash{}",
                '~' => @"\textasciitilde{}",
                '^' => @"\textasciicircum{}",
                '<' => @"\textless{}",
                '>' => @"\textgreater{}",
                '|' => @"\textbar{}",
                '`' => @"\textasciigrave{}",
                '"' => @"\texttt{\char34}",

                // At the start of a row, these would be read as arguments of the \\ or the rule before it.
                '[' or ']' or '*' => $"{{{letter}}}",
                '-' when i > 0 && text[i - 1] == '-' => "{}-",
                '±' => @"$\pm$",
                '−' => "$-$",
                '≈' => @"$\approx$",
                '∞' => @"$\infty$",
                '≤' => @"$\leq$",
                '≥' => @"$\geq$",
                '²' => "$^2$",
                '†' => @"$^\dagger$",
                '–' => "--",
                _ when Greek.TryGetValue(letter, out var command) => $@"$\{command}$",
                _ => char.IsControl(letter) ? " " : letter.ToString(),
            });
        }

        return escaped.ToString();
    }

    private static int Lines(IReadOnlyList<Cell> row) => 1 + row.Max(cell => cell.Details.Count);

    private static string Part(Table table)
    {
        // A mark hangs in the room to the right of its column, so that the figures stay in line.
        var columns = table.Header.Select((_, j) =>
            table.Rows.Any(row => row[j].Mark != "") ? @"r@{\hspace{1.8em}}" : table.IsNumeric(j) ? "r" : "l");
        var footer = table.Footer.Count == 0 ? "" : "\\midrule\n" + string.Concat(table.Footer.Select(Row));
        return $$"""
            \begin{table*}[tp]
            \centering\footnotesize\setlength{\tabcolsep}{4pt}
            \caption{{{Escape($"{table.Caption}. {table.Note}".TrimEnd())}}}
            \smallskip
            \begin{tabular}{{{string.Concat(columns)}}}
            \toprule
            {{Line(table.Header.Select(Escape))}}\midrule
            {{string.Concat(table.Rows.Select(Row))}}{{footer}}\bottomrule
            \end{tabular}
            \end{table*}

            """;
    }

    private static string Row(IReadOnlyList<Cell> row)
    {
        var details = Enumerable.Range(0, Lines(row) - 1).Select(line => Line(row.Select(cell => Detail(cell, line))));
        return Line(row.Select(Content)) + string.Concat(details) + (Lines(row) > 1 ? "\\addlinespace[2pt]\n" : "");
    }

    private static string Detail(Cell cell, int line) =>
        line < cell.Details.Count ? $@"{{\scriptsize {Text(cell, cell.Details[line])}}}" : "";

    private static string Line(IEnumerable<string> cells) => string.Join(" & ", cells) + " \\\\\n";

    private static string Content(Cell cell) =>
        (cell.IsBest ? $@"\textbf{{{Text(cell, cell.Text)}}}" : Text(cell, cell.Text))
        + (cell.Mark == "" ? "" : $@"\rlap{{\,{Escape(cell.Mark)}}}");

    private static string Text(Cell cell, string text) => Escape(cell.IsNumber ? text.Replace('-', '−') : text);
}
