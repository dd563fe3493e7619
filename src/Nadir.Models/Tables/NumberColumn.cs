using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>Gathers a used column's numbers, and settles at the end what a cell such as 1,234 means.</summary>
internal sealed class NumberColumn(TableHeader header, int index, int mostRows)
{
    private const string Remedy =
        "Save the numbers with more or fewer decimals, or state the mark: decimal = \".\" or decimal = \",\".";

    private readonly double[] values = new double[mostRows];
    private readonly bool[] isDoubtfulPoint = new bool[mostRows], isDoubtfulComma = new bool[mostRows];
    private Cell? sure, doubtfulPoint, doubtfulComma;
    private bool isGrouped;
    private int count;

    /// <summary>The decimal mark that some cell shows beyond doubt.</summary>
    public char? Mark => sure?.Mark;

    public void Add(TableRows row)
    {
        var text = row[index];
        var number = CellNumber.Parse(text) ?? throw Error(row.Line, Fault(text));
        isGrouped |= number.IsGrouped;
        if (number is { IsInDoubt: true, Mark: '.' })
        {
            isDoubtfulPoint[count] = true;
            doubtfulPoint ??= new(row.Line, text.ToString(), '.');
        }
        else if (number.IsInDoubt)
        {
            isDoubtfulComma[count] = true;
            doubtfulComma ??= new(row.Line, text.ToString(), ',');
        }
        else if (number.Mark != '\0')
        {
            sure ??= new(row.Line, text.ToString(), number.Mark);
            if (sure.Mark != number.Mark)
                throw Error(row.Line, $"'{text}' has another decimal mark than '{sure.Text}' on line {sure.Line}.");
        }

        values[count++] = number.Value;
    }

    /// <param name="stated">The decimal mark that the user gave.</param>
    /// <param name="elsewhere">The marks that the table's columns show beyond doubt.</param>
    public double[] Finish(char? stated, IReadOnlyCollection<char?> elsewhere)
    {
        if (stated is { } mark && sure is not null && sure.Mark != mark)
            throw Error(sure.Line, $"'{sure.Text}' does not have the stated decimal mark, '{mark}'.");
        Settle(doubtfulPoint, isDoubtfulPoint);
        Settle(doubtfulComma, isDoubtfulComma);
        return values[..count];

        void Settle(Cell? doubtful, bool[] rows)
        {
            if (doubtful is null || (stated ?? Infer(doubtful, elsewhere)) == doubtful.Mark) return;
            for (var i = 0; i < count; i++)
            {
                if (rows[i]) values[i] = Math.Round(values[i] * 1000);
            }
        }
    }

    private char Infer(Cell doubtful, IReadOnlyCollection<char?> elsewhere)
    {
        var (mark, other) = (doubtful.Mark, CellNumber.Other(doubtful.Mark));
        if (sure is not null && (sure.Mark == mark || isGrouped)) return sure.Mark;
        if (sure is null && (doubtfulPoint is null || doubtfulComma is null))
        {
            if (elsewhere.Contains(mark)) return mark;
            if (elsewhere.Contains(other) && other == '.' && header.Separator == ',') return other;

            // Semicolons are what spreadsheets write where the comma is decimal.
            if (!elsewhere.Contains(other) && mark == (header.Separator == ';' ? ',' : '.')) return mark;
        }

        var (small, large) = (doubtful.Text.Replace(',', '.'), doubtful.Text.Replace(mark.ToString(), ""));
        throw Error(
            doubtful.Line, $"'{doubtful.Text}' may mean the decimal {small} or the whole number {large}. {Remedy}");
    }

    private string Fault(ReadOnlySpan<char> text) => text switch
    {
        [] => "The cell is empty. Fill it in, or remove the row.",
        _ when count == 0 || text[0] == '#' =>
            $"'{TextFile.Excerpt(text)}' is not a number. To skip a row, put '# ' in front of it.",
        _ => $"'{TextFile.Excerpt(text)}' is not a number.",
    };

    private InputException Error(int line, string cause)
    {
        var (place, name) = (header.Place with { Line = line }, TextFile.Excerpt(header.Names[index]));
        return new($"{place}, column {index + 1} ('{name}'): {cause}");
    }

    private sealed record Cell(int Line, string Text, char Mark);
}
