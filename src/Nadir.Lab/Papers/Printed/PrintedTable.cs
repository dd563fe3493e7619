namespace Nadir.Lab.Papers;

/// <summary>A paper's table, from the file of that name beside this one, and how it is to be read.</summary>
internal sealed record PrintedTable(string Title, string File)
{
    // Both papers that use the composite functions number them after the thirteen classic ones.
    private const int BeforeComposites = 13;

    private readonly Dictionary<(int Row, string Column), PrintedFigure> figures = Load(File);

    /// <summary>Whether its figures are distances from the optimal value, and not values.</summary>
    public bool GivesErrors { get; init; }

    /// <summary>The runs behind each figure.</summary>
    public int Runs { get; init; } = 30;

    /// <summary>The column for each of our labels that is not a column's own.</summary>
    public Dictionary<string, string> ColumnOf { get; init; } = [];

    /// <summary>Why a figure, given by row and column, cannot be compared with ours; null if it can.</summary>
    public Func<int, string, PrintedFigure, string?> Objection { get; init; } = (_, _, _) => null;

    public IEnumerable<string> Columns => figures.Keys.Select(key => key.Column).Distinct();

    public static int RowOf(string problem) =>
        Series.NumberOf(problem) + (problem.StartsWith("composite/", StringComparison.Ordinal) ? BeforeComposites : 0);

    public PrintedFigure? Find(string problem, string label) => figures.GetValueOrDefault(KeyOf(problem, label));

    /// <summary>The printed means of the algorithms on a problem, all of which the table must have.</summary>
    public double[] Means(string problem, IEnumerable<string> labels) =>
        [.. labels.Select(label => figures[KeyOf(problem, label)].Mean)];

    public string? ObjectionTo(string problem, string label)
    {
        var key = KeyOf(problem, label);
        return Objection(key.Row, key.Column, figures[key]);
    }

    private static Dictionary<(int, string), PrintedFigure> Load(string file)
    {
        using var reader = new StreamReader(typeof(PrintedTable).Assembly.GetManifestResourceStream(file + ".tsv")!);

        // The first two lines are the source and the header.
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Skip(2)
            .Select(line => line.Split('\t'))
            .ToDictionary(
                cells => (Series.NumberOf(cells[0]), cells[1]),
                cells => PrintedFigure.Parse(cells[2], cells.ElementAtOrDefault(3)));
    }

    private (int Row, string Column) KeyOf(string problem, string label) =>
        (RowOf(problem), ColumnOf.GetValueOrDefault(label, label));
}
