using Nadir.Lab.Reports.Pages;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>A column of a table that has a row for each algorithm.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Value">An algorithm's figure; NaN for none.</param>
/// <param name="Format">How a figure is written.</param>
/// <param name="Best">Which end is set in bold; null for neither.</param>
internal sealed record Column(
    string Title, Func<int, double> Value, Func<double, string> Format, Goal? Best = Goal.Minimize)
{
    public static Table Tabulate(
        string caption, Standings standings, IReadOnlyList<int> algorithms, IReadOnlyList<Column> columns)
    {
        var cells = columns.Select(column => column.Cells(algorithms)).ToList();
        return new(
            caption,
            ["Algorithm", .. columns.Select(column => column.Title)],
            [.. algorithms.Select((a, row) => (Cell[])[standings.Labels[a], .. cells.Select(column => column[row])])]);
    }

    private List<Cell> Cells(IEnumerable<int> algorithms)
    {
        var values = algorithms.Select(Value).ToList();
        var given = values.Where(value => !double.IsNaN(value)).Distinct().ToList();
        double? best = Best is null || given.Count < 2 ? null : Best == Goal.Minimize ? given.Min() : given.Max();
        return values.ConvertAll(value =>
            double.IsNaN(value) ? Cell.Missing : Cell.Number(Format(value), value == best));
    }
}
