using System.Collections.Immutable;
using System.Globalization;
using Nadir.Models.Reading;
using Nadir.Text;

namespace Nadir.Cli.Evaluating;

/// <summary>
/// Reads a point from a line: a value per variable, split by spaces, commas or semicolons, and perhaps in quotes.
/// </summary>
internal sealed class PointLine(ImmutableArray<Variable> variables)
{
    private readonly ILookup<string, int> indices =
        Enumerable.Range(0, variables.Length).ToLookup(j => variables[j].Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Fills in the point. False for a line that holds none: a blank, a # comment, or the variables' names.
    /// </summary>
    /// <exception cref="InputException">The line holds something else.</exception>
    public bool TryRead(ReadOnlySpan<char> line, Span<double> point)
    {
        line = line.Trim();
        if (line.Trim(",; \t").IsEmpty || (line[0] == '#' && LabelAt(line, 0, ',') is null)) return false;
        if (line is ['[', .., ']'] && LabelAt(line, 0, ',') is null) line = line[1..^1].Trim();

        // Beside semicolons a comma would be a decimal mark, and splitting at it would misread the line.
        var separator = line.Contains(';') && !HasLabelWith(';') ? ';' : ',';
        var (count, names) = (0, 0);
        for (; !line.IsEmpty; count++)
        {
            var cell = TakeCell(ref line, count, separator);
            if (count >= variables.Length) continue;
            var named = names == count && !variables[count].Labels.Contains(cell.ToString()) ? IndexNamed(cell) : -1;
            if (named == count) names++;
            else point[count] = names == 0 && named < 0 ? ValueOf(cell, variables[count]) : throw NamesOutOfOrder();
        }

        if (count == variables.Length) return names == 0;
        throw new InputException(
            $"The point has {Readable.Count(count, "value")}, " +
            $"but the problem has {Readable.Count(variables.Length, "variable")}: {Names()}.");
    }

    private static double ValueOf(ReadOnlySpan<char> cell, Variable variable)
    {
        if (!variable.Labels.IsEmpty)
        {
            var text = cell.ToString();
            return variable.Labels.IndexOf(text) is >= 0 and var index ? index : throw new InputException(
                $"'{TextFile.Excerpt(text)}' is not a choice of '{variable.Name}'." +
                Spelling.Suggest(text, variable.Labels) +
                $" Choose from: {TextFile.Excerpt(string.Join(", ", variable.Labels), 200)}.");
        }

        var plain = cell.Contains('−') ? cell.ToString().Replace('−', '-') : cell;
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (isNumber && double.IsFinite(number)) return number;

        var hint = cell.Contains(',') ? " with a point for decimals" : "";
        throw new InputException(cell.IsEmpty
            ? $"The value of '{variable.Name}' is missing."
            : $"'{variable.Name}' needs a finite number{hint}, not '{TextFile.Excerpt(cell)}'.");
    }

    private static bool EndsCell(ReadOnlySpan<char> rest, char separator) =>
        rest.IsEmpty || rest[0] == separator || char.IsWhiteSpace(rest[0]);

    // The length of a cell in quotes, within which a quote is doubled; 0 if none begins here.
    private static int QuotedLength(ReadOnlySpan<char> line)
    {
        var length = 0;
        while (line[length..] is ['"', .. var rest] && rest.IndexOf('"') is >= 0 and var inner) length += inner + 2;
        return length;
    }

    private ReadOnlySpan<char> TakeCell(ref ReadOnlySpan<char> line, int index, char separator)
    {
        var length = LabelAt(line, index, separator)?.Length ?? 0;
        var quoted = length == 0 ? QuotedLength(line) : 0;
        for (length += quoted; !EndsCell(line[length..], separator);) length++;

        var cell = quoted > 0 && quoted == length
            ? line[1..(length - 1)].ToString().Replace("\"\"", "\"")
            : line[..length];
        line = line[length..].TrimStart();
        if (line.StartsWith(separator)) line = line[1..].TrimStart();
        return cell;
    }

    // A text choice may hold spaces and commas, so the longest that fits is taken.
    private string? LabelAt(ReadOnlySpan<char> line, int index, char separator)
    {
        string? longest = null;
        foreach (var label in index < variables.Length ? variables[index].Labels : [])
        {
            var fits = line.StartsWith(label) && EndsCell(line[label.Length..], separator);
            if (fits && label.Length > (longest?.Length ?? 0)) longest = label;
        }

        return longest;
    }

    // The variable that a header's cell names, if need be in other letter case; -1 if none.
    private int IndexNamed(ReadOnlySpan<char> cell)
    {
        var name = cell.ToString();
        return indices[name].Where(j => variables[j].Name == name).Concat(indices[name]).FirstOrDefault(-1);
    }

    private bool HasLabelWith(char mark) =>
        variables.Any(variable => variable.Labels.Any(label => label.Contains(mark)));

    private InputException NamesOutOfOrder() => new($"A header must name the variables in their order: {Names()}.");

    private string Names() =>
        TextFile.Excerpt(string.Join(", ", variables.Take(40).Select(variable => variable.Name)), 100);
}
