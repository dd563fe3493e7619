namespace Nadir.Models;

/// <summary>The rows of a fit: what was measured in each, and what a model with given parameters makes of it.</summary>
internal abstract class FitModel
{
    public abstract int Rows { get; }

    /// <summary>What the measured side is called.</summary>
    public abstract string Response { get; }

    /// <summary>The columns that the model reads, apart from the measured ones.</summary>
    public abstract IReadOnlyList<FitColumn> Predictors { get; }

    /// <summary>Writes √weight · (observed − fitted) for each row.</summary>
    public abstract void Residuals(ReadOnlySpan<double> point, Span<double> residuals);

    /// <summary>New arrays of both sides and of the weights.</summary>
    public abstract (double[] Observed, double[] Fitted, double[] Weights) Sides(ReadOnlySpan<double> point);

    /// <summary>The model at other values of its one predictor; null if it depends on more than that.</summary>
    public abstract double[]? Curve(ReadOnlySpan<double> point, double[] predictor);
}

/// <summary>A column of a fit's data, under the name by which the model knows it.</summary>
internal sealed record FitColumn(string Name, double[] Values);
