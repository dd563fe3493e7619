using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>Columns that a C# caller passed. They are copied as they are read.</summary>
internal sealed class GivenColumns(IReadOnlyDictionary<string, double[]> given) : IColumnSource
{
    private readonly string[] names = [.. given.Keys];

    public string Name => "the data";

    public IReadOnlyList<string> Names => names;

    /// <summary>A copy of a column, which must be finite and have that many rows.</summary>
    public static double[] Checked(string name, IEnumerable<double> column, int? rows = null)
    {
        double[] values = [.. column];
        if (values.Length == 0) throw new InputException($"'{name}' has no values.");
        if (values.Length != (rows ?? values.Length))
            throw new InputException($"'{name}' has {values.Length} values, but the data has {rows} rows.");
        var bad = Array.FindIndex(values, value => !double.IsFinite(value));
        return bad < 0 ? values : throw new InputException($"'{name}' is not a finite number at index {bad}.");
    }

    public int IndexOf(string name) => Array.IndexOf(names, name);

    public double[][] Read(IReadOnlyList<int> columns) =>
        [.. columns.Select(k => Checked(names[k], given[names[k]], given[names[columns[0]]].Length))];

    public Place PlaceOf(int row) => new($"The data at index {row}");
}
