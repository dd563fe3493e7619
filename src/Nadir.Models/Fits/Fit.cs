using Nadir.Models.Formulas;

namespace Nadir.Models;

/// <summary>
/// A model to be fitted to measurements by least squares. Solve its <see cref="Problem"/>, then
/// <see cref="Summarize"/> the best point. Immutable: the data is copied.
/// </summary>
public sealed class Fit
{
    private readonly FitModel model;

    internal Fit(Problem problem, FitModel model) => (Problem, this.model) = (problem, model);

    private Fit(FitModel model, IEnumerable<Variable> parameters)
        : this(Problem.Minimize(Objective.FromResiduals(model.Residuals, model.Rows), parameters), model)
    {
    }

    /// <summary>The problem of minimizing the sum over rows of weight · (observed − fitted)².</summary>
    public Problem Problem { get; }

    /// <summary>What the measured side is called.</summary>
    internal string Response => model.Response;

    /// <summary>The columns that the model reads, apart from the measured ones.</summary>
    internal IReadOnlyList<FitColumn> Predictors => model.Predictors;

    /// <summary>Fits an equation such as <c>y = a*exp(-b*t)</c>, written as in a problem file.</summary>
    /// <param name="equation">Two formulas of columns and parameters, with <c>=</c> between them.</param>
    /// <param name="data">The columns by name, perhaps from <see cref="DataFile.Read"/>.</param>
    /// <param name="parameters">The parameters and their bounds.</param>
    /// <param name="weight">A formula for each row's weight, such as <c>1/sigma^2</c>.</param>
    /// <exception cref="InputException">
    /// A formula has a fault, or a used column is not finite or differs in length.
    /// </exception>
    public static Fit FromFormula(
        string equation,
        IReadOnlyDictionary<string, double[]> data,
        IEnumerable<Variable> parameters,
        string? weight = null)
    {
        ArgumentNullException.ThrowIfNull(equation);
        ArgumentNullException.ThrowIfNull(data);
        Variable[] variables = [.. parameters];
        return new(
            new FormulaModel(new(equation), weight is null ? null : new(weight), NewScope, _ => new GivenColumns(data)),
            variables);

        // A repeated name is refused by the problem.
        Scope NewScope(string[] shadowed)
        {
            var scope = new Scope(allowsExternals: true) { Shadowed = shadowed };
            var groups = variables.Select((variable, j) => new VariableGroup(variable.Name, j, 1, IsArray: false));
            scope.AddVariables(variables, groups.DistinctBy(group => group.Name));
            return scope;
        }
    }

    /// <summary>Fits a curve y = model(parameters, x).</summary>
    /// <exception cref="InputException">
    /// The data is empty, not finite or of unequal lengths, or a weight is negative.
    /// </exception>
    public static Fit FromCurve(
        Func<ReadOnlySpan<double>, double, double> model,
        IEnumerable<double> x,
        IEnumerable<double> y,
        IEnumerable<Variable> parameters,
        IEnumerable<double>? weights = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var predictor = GivenColumns.Checked(nameof(x), x);
        var observed = GivenColumns.Checked(nameof(y), y, predictor.Length);
        var rows = new FunctionModel((point, row) => model(point, predictor[row]), observed, weights)
        {
            OfOnePredictor = (predictor, model),
        };
        return new(rows, parameters);
    }

    /// <summary>
    /// Fits y[row] = model(parameters, row), for a model that looks up any number of predictors itself.
    /// </summary>
    /// <inheritdoc cref="FromCurve" path="/exception"/>
    public static Fit FromRows(
        Func<ReadOnlySpan<double>, int, double> model,
        IEnumerable<double> y,
        IEnumerable<Variable> parameters,
        IEnumerable<double>? weights = null) =>
        new(new FunctionModel(model ?? throw new ArgumentNullException(nameof(model)), y, weights), parameters);

    /// <summary>How well the model fits with these parameters, and how well the data determines them.</summary>
    /// <exception cref="InputException">The point has the wrong length.</exception>
    public FitSummary Summarize(ReadOnlySpan<double> point)
    {
        if (point.Length != Problem.Variables.Length)
            throw new InputException(
                $"The point has {point.Length} values, but the fit has {Problem.Variables.Length} parameters.");
        return new(model, Problem.Variables, point.ToArray());
    }

    /// <summary>The model at other values of its one predictor; null if it depends on more than that.</summary>
    internal double[]? Curve(ReadOnlySpan<double> point, double[] predictor) => model.Curve(point, predictor);
}
