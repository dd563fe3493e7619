using System.Collections.Immutable;
using static System.FormattableString;

namespace Nadir.Models;

/// <summary>The standard errors of a fit's parameters, and the warnings that go with them.</summary>
internal sealed class Uncertainty
{
    private const int MostParameters = 300;
    private const double MostJacobianCells = 1e8;

    /// <param name="sensitivity">The fit at its point.</param>
    /// <param name="parameters">All of the problem's variables.</param>
    /// <param name="variance">The sum of squares per degree of freedom; NaN if there is none.</param>
    public Uncertainty(Sensitivity sensitivity, ImmutableArray<Variable> parameters, double variance)
    {
        StandardErrors = [.. parameters.Select(_ => double.NaN)];
        if (!double.IsFinite(sensitivity.Misfit))
        {
            Warnings.Add("The model has no finite value in some row at this point.");
            return;
        }

        var smooth = Enumerable.Range(0, parameters.Length)
            .Where(j => parameters[j] is { IsFixed: false, Kind: VariableKind.Real or VariableKind.Log }).ToArray();
        var slopes = new double[parameters.Length];
        if (smooth.Length > MostParameters || (double)smooth.Length * sensitivity.Rows > MostJacobianCells)
        {
            Warnings.Add("There are no standard errors beyond 300 parameters, or 100,000,000 parameters times rows.");
        }
        else
        {
            var jacobian = Array.ConvertAll(smooth, j => sensitivity.To(j, parameters[j]));
            for (var k = 0; k < smooth.Length; k++) slopes[smooth[k]] = Sensitivity.Length(jacobian[k]);
            foreach (var (j, unscaled) in smooth.Zip(Covariance.Diagonal(jacobian)))
                StandardErrors[j] = double.IsInfinity(unscaled) ? unscaled : Math.Sqrt(variance * unscaled);
        }

        if (double.IsNaN(variance))
            Warnings.Add("There are no more rows than parameters, so the data cannot show their errors.");
        for (var j = 0; j < parameters.Length; j++)
        {
            WarnOfBound(parameters[j], sensitivity.Point[j], slopes[j] > 0 ? 1e-6 * sensitivity.Misfit / slopes[j] : 0);
            WarnOfError(parameters[j], sensitivity.Point[j], StandardErrors[j], slopes[j]);
        }
    }

    public double[] StandardErrors { get; }

    public List<string> Warnings { get; } = [];

    // Bounds may be many orders wider than the answer, so "on" means too near for the residuals to tell.
    private void WarnOfBound(Variable parameter, double value, double unnoticed)
    {
        if (parameter.IsFixed || parameter.Kind == VariableKind.Choice) return;
        var (side, bound) = value - parameter.Lower <= parameter.Upper - value
            ? ("lower", parameter.Lower)
            : ("upper", parameter.Upper);
        var tolerance =
            Math.Min(Math.Max(unnoticed, 1e-9 * Math.Abs(bound)), 1e-6 * (parameter.Upper - parameter.Lower));
        if (Math.Abs(value - bound) <= tolerance)
            Warnings.Add(
                Invariant($"'{parameter.Name}' is on its {side} bound, {bound:G6}. A better fit may lie beyond it."));
    }

    private void WarnOfError(Variable parameter, double value, double error, double slope)
    {
        var reason = error switch
        {
            double.PositiveInfinity when slope == 0 => "the model does not change with it here",
            double.PositiveInfinity => "other parameters can make up for any change in it",
            _ when error > parameter.Upper - parameter.Lower =>
                Invariant($"its standard error, {error:G3}, is wider than its bounds"),
            _ => null,
        };
        if (reason is not null)
            Warnings.Add($"The data cannot determine '{parameter.Name}': {reason}.");
        else if (error > Math.Abs(value))
            Warnings.Add($"The data cannot tell '{parameter.Name}' from zero: its standard error exceeds its value.");
    }
}
