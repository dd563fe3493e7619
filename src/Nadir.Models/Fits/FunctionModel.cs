namespace Nadir.Models;

/// <summary>A model that is a C# function of the parameters and of a row's number.</summary>
internal sealed class FunctionModel : FitModel
{
    private readonly Func<ReadOnlySpan<double>, int, double> model;
    private readonly double[] observed, weights, roots;

    public FunctionModel(
        Func<ReadOnlySpan<double>, int, double> model, IEnumerable<double> y, IEnumerable<double>? weights)
    {
        (this.model, observed) = (model, GivenColumns.Checked(nameof(y), y));
        this.weights = GivenColumns.Checked(nameof(weights), weights ?? Enumerable.Repeat(1.0, Rows), Rows);
        if (Array.FindIndex(this.weights, weight => weight < 0) is >= 0 and var bad)
            throw new InputException($"The weight at index {bad} is negative.");
        if (Array.TrueForAll(this.weights, weight => weight == 0)) throw new InputException("Every weight is zero.");
        roots = Array.ConvertAll(this.weights, Math.Sqrt);
    }

    /// <summary>For a model of one predictor: its values, and the model as a function of it.</summary>
    public (double[] X, Func<ReadOnlySpan<double>, double, double> Model)? OfOnePredictor { get; init; }

    public override int Rows => observed.Length;

    public override string Response => "y";

    public override IReadOnlyList<FitColumn> Predictors => OfOnePredictor is var (x, _) ? [new("x", x)] : [];

    public override void Residuals(ReadOnlySpan<double> point, Span<double> residuals)
    {
        for (var i = 0; i < observed.Length; i++) residuals[i] = roots[i] * (observed[i] - model(point, i));
    }

    public override (double[] Observed, double[] Fitted, double[] Weights) Sides(ReadOnlySpan<double> point)
    {
        var fitted = new double[Rows];
        for (var i = 0; i < fitted.Length; i++) fitted[i] = model(point, i);
        return ([.. observed], fitted, [.. weights]);
    }

    public override double[]? Curve(ReadOnlySpan<double> point, double[] predictor)
    {
        if (OfOnePredictor is not var (_, curve)) return null;
        var values = new double[predictor.Length];
        for (var i = 0; i < values.Length; i++) values[i] = curve(point, predictor[i]);
        return values;
    }
}
