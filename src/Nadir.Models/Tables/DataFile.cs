using Nadir.Models.Reading;
using Nadir.Text;

namespace Nadir.Models;

/// <summary>Reads columns of numbers from a table, in whichever way a spreadsheet or an instrument saved it.</summary>
public static class DataFile
{
    /// <summary>The named columns, by name. Letter case and spaces in the header do not count.</summary>
    /// <param name="path">A text file whose cells are separated by commas, semicolons, tabs, bars or spaces.</param>
    /// <param name="columns">The columns to read. The others may hold anything.</param>
    /// <param name="decimalMark">'.' or ',', for a table that leaves it in doubt.</param>
    /// <exception cref="InputException">
    /// A column is missing, or a cell is empty, is no number or is ambiguous; the message gives its line and column.
    /// </exception>
    public static IReadOnlyDictionary<string, double[]> Read(
        string path, IEnumerable<string> columns, char? decimalMark = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var names = columns.Distinct().ToList();
        if (names.Count == 0) throw new InputException("Name at least one column to read.");
        if (decimalMark is not (null or '.' or ','))
            throw new InputException($"The decimal mark must be '.' or ',', not '{decimalMark}'.");

        var table = new TableReader(TextFile.Read(path, TableReader.MostBytes, names), path, names, decimalMark);
        var indices = names.ConvertAll(name => table.IndexOf(name) is >= 0 and var index
            ? index
            : throw new InputException(
                $"There is no column '{name}' in {Describe(table)}.{Spelling.Suggest(name, table.Names)}"));
        return names.Zip(table.Read(indices)).ToDictionary();
    }

    internal static string Describe(IColumnSource table) =>
        $"{table.Name}, whose columns are " +
        $"{TextFile.Excerpt(string.Join(", ", table.Names.Select(name => $"'{name}'")), 200)}";
}
