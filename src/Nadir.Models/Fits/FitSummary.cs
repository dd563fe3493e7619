using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Nadir.Numerics;

namespace Nadir.Models;

/// <summary>The statistics of a fit at one point. Without weights, every weight is 1. Immutable.</summary>
public sealed class FitSummary
{
    internal FitSummary(FitModel model, ImmutableArray<Variable> parameters, double[] point)
    {
        var (observed, fitted, weights) = model.Sides(point);
        var residuals = new double[model.Rows];
        model.Residuals(point, residuals);
        SumOfSquares = Kernels.Dot(residuals, residuals);

        var (total, spread, size) = Moments(observed, fitted, weights);
        Rmse = Math.Sqrt(SumOfSquares / total);
        RSquared = spread > 0 ? 1 - SumOfSquares / spread : double.NaN;
        DegreesOfFreedom = weights.Count(weight => weight > 0) - parameters.Count(parameter => !parameter.IsFixed);

        var variance = DegreesOfFreedom > 0 ? SumOfSquares / DegreesOfFreedom : double.NaN;
        var uncertainty = new Uncertainty(new Sensitivity(model, point, residuals, size), parameters, variance);
        (StandardErrors, Warnings) = ([.. uncertainty.StandardErrors], [.. uncertainty.Warnings]);

        Residuals = [.. observed.Zip(fitted, (y, f) => y - f)];
        (Observed, Fitted) = (
            ImmutableCollectionsMarshal.AsImmutableArray(observed),
            ImmutableCollectionsMarshal.AsImmutableArray(fitted));
    }

    /// <summary>How many rows the data has.</summary>
    public int Rows => Observed.Length;

    /// <summary>The rows whose weight is above zero, less the parameters that are not fixed.</summary>
    public int DegreesOfFreedom { get; }

    /// <summary>The sum of weight · residual², which is the problem's value.</summary>
    public double SumOfSquares { get; }

    /// <summary>
    /// The root of <see cref="SumOfSquares"/> over the sum of the weights, in the measurement's units.
    /// </summary>
    public double Rmse { get; }

    /// <summary>
    /// The share of the measurements' weighted variance that the model explains; NaN if they do not vary.
    /// </summary>
    public double RSquared { get; }

    /// <summary>
    /// Each parameter's standard error, from s²(JᵀJ)⁻¹ as NIST defines it. It is infinite where the data cannot
    /// determine the parameter, and NaN for a fixed or discrete one or where no degree of freedom is left.
    /// </summary>
    public ImmutableArray<double> StandardErrors { get; }

    /// <summary>
    /// Reasons to doubt the fit, as sentences: a parameter on a bound, or one that the data cannot determine.
    /// </summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The measured side of the equation in each row.</summary>
    public ImmutableArray<double> Observed { get; }

    /// <summary>The model's side in each row.</summary>
    public ImmutableArray<double> Fitted { get; }

    /// <summary>Observed − fitted in each row, unweighted.</summary>
    public ImmutableArray<double> Residuals { get; }

    /// <summary>
    /// The sum of the weights, the squares about the mean, and the size of the numbers that are subtracted.
    /// </summary>
    private static (double Total, double Spread, double Size) Moments(
        double[] observed, double[] fitted, double[] weights)
    {
        // About the first row, so that equal measurements have a spread of exactly zero.
        double total = weights.Sum(), mean = 0, spread = 0, size = 0;
        for (var i = 0; i < observed.Length; i++) mean += weights[i] * (observed[i] - observed[0]) / total;
        for (var i = 0; i < observed.Length; i++)
        {
            var deviation = observed[i] - observed[0] - mean;
            spread += weights[i] * deviation * deviation;
            size += weights[i] * (observed[i] * observed[i] + fitted[i] * fitted[i]);
        }

        return (total, spread, Math.Sqrt(size));
    }
}
