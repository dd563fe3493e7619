using Nadir.Models.Formulas;
using Nadir.Models.Reading;
using static System.FormattableString;

namespace Nadir.Models;

/// <summary>A model that is a formula over a table's columns.</summary>
internal sealed class FormulaModel : FitModel
{
    private const double MostRowTerms = 2e9;
    private const int MostColumns = 1000;
    private const int MostStoredParts = 16;

    private readonly FitEquation equation;
    private readonly Dictionary<Term, double[]> known = [];
    private readonly ColumnFormula residuals;

    /// <param name="fit">The equation.</param>
    /// <param name="weight">Each row's weight, if any.</param>
    /// <param name="newScope">Makes the scope, given the built-in constants whose names are columns.</param>
    /// <param name="open">Opens the table, given the names by which to recognise its header.</param>
    public FormulaModel(
        FormulaText fit, FormulaText? weight, Func<string[], Scope> newScope, Func<List<string>, IColumnSource> open)
    {
        equation = new(fit, weight, newScope([]));
        if (equation.Columns.Count > MostColumns) throw fit.Error("The fit uses more columns than the limit of 1000.");

        // With no unknown name, a column can only be one that shares its name with a built-in constant.
        var wanted = equation.Columns.ConvertAll(column => column.Name);
        var table = open(wanted.Count > 0 ? wanted : [.. Scope.Used.Where(name => !Scope.Has(name))]);
        string[] shadowed = [.. table.Names.Where(Scope.Used.Contains)];
        if (Array.Find(shadowed, Scope.Has) is { } clash)
            throw fit.Error(
                $"'{clash}' is both a column of {table.Name} and a variable or definition. Rename one of them.");
        if (shadowed.Length > 0) equation = new(fit, weight, newScope(shadowed));
        if (equation.Columns.Count == 0) throw fit.Error($"The fit uses no column of {DataFile.Describe(table)}.");

        var values = table.Read(Locate(table));
        Columns = [.. equation.Columns.Select((column, k) => new FitColumn(column.Name, values[k]))];
        for (var k = 0; k < Columns.Count; k++) known.Add(equation.Columns[k].Term, Columns[k].Values);
        var terms = TermGraph.Needed([equation.Residual]);
        if ((double)terms.Count * Rows > MostRowTerms)
            throw fit.Error("The formula's terms times the table's rows exceed the limit of 2,000,000,000.");

        CheckRows(equation.Observed, table, double.IsFinite, $"'{TextFile.Excerpt(Response)}' must be a finite number");
        var weights = CheckRows(
            equation.Weight, table, w => w >= 0 && double.IsFinite(w), "The weight must be finite, and zero or more");
        if (weights?.Max() == 0) throw weight!.Error("The weight is zero in every row.");
        StoreFixedParts(terms, table);
        residuals = new(equation.Residual, known);
    }

    public Scope Scope => equation.Scope;

    /// <summary>Every column that the fit uses.</summary>
    public IReadOnlyList<FitColumn> Columns { get; }

    public override int Rows => Columns[0].Values.Length;

    public override string Response => equation.Response;

    public override IReadOnlyList<FitColumn> Predictors
    {
        get
        {
            // Of an implicit equation, whose sides share all their columns, any of them will do.
            var (read, measured) = (Scope.ExternalsOf([equation.Fitted]), Scope.ExternalsOf([equation.Observed]));
            var others = read.Except(measured).ToList();
            return (others.Count > 0 ? others : read).ConvertAll(
                column => new FitColumn(column.Name, known[column.Term]));
        }
    }

    public override void Residuals(ReadOnlySpan<double> point, Span<double> residuals) =>
        this.residuals.Evaluate(point, residuals);

    public override (double[] Observed, double[] Fitted, double[] Weights) Sides(ReadOnlySpan<double> point) =>
        (Compute(equation.Observed, point), Compute(equation.Fitted, point), Compute(equation.Weight, point));

    public override double[]? Curve(ReadOnlySpan<double> point, double[] predictor) =>
        Scope.ExternalsOf([equation.Fitted]) is [var only]
            ? new ColumnFormula(equation.Fitted, new Dictionary<Term, double[]> { [only.Term] = predictor })
                .Evaluate(point, predictor.Length)
            : null;

    private double[] Compute(Term term, ReadOnlySpan<double> point) =>
        new ColumnFormula(term, known).Evaluate(point, Rows);

    private List<int> Locate(IColumnSource table)
    {
        var indices = equation.Columns.ConvertAll(column => table.IndexOf(column.Name));
        for (var k = 0; k < indices.Count; k++)
        {
            // Beside 't', 'T' is more likely a variable left out than a second name for the same column.
            var (at, source, _) = equation.Columns[k];
            if (indices[k] >= 0
                && (table.Names[indices[k]] == at.Text || indices.Count(index => index == indices[k]) == 1))
                continue;
            throw source.Error(
                at,
                $"Unknown name {at}: it is no variable, and no column of " +
                $"{DataFile.Describe(table)}.{Scope.Advise(at.Text, table.Names)}");
        }

        return indices;
    }

    /// <summary>
    /// The values of a term that holds no variable, each of which must pass; null for any other term.
    /// </summary>
    private double[]? CheckRows(Term term, IColumnSource table, Predicate<double> isValid, string rule)
    {
        if (term.Inputs.HasFlag(Inputs.Variables)) return null;
        var values = Compute(term, []);
        var bad = Array.FindIndex(values, value => !isValid(value));
        return bad < 0
            ? values
            : throw table.PlaceOf(bad).Error(Invariant($"{rule}, but in this row it is {values[bad]}."));
    }

    // Parts such as log(y) are the same at every point, so they become columns of their own.
    private void StoreFixedParts(List<Term> terms, IColumnSource table)
    {
        var isGuarded = terms.Exists(term => term.Operation == Operation.If);
        var parts = terms.Where(term => term.Inputs.HasFlag(Inputs.Variables)).SelectMany(term => term.Operands)
            .Where(part => part.Inputs == Inputs.Externals && part.Operation is not null)
            .Distinct().Take(MostStoredParts);
        foreach (var part in parts)
            known[part] = CheckRows(
                part, table, value => isGuarded || !double.IsNaN(value), "Each part of the model must have a value")!;
    }
}
