using Nadir.Numerics;

namespace Nadir.Models;

/// <summary>How a fit's residuals change with each parameter, by second-order differences within its bounds.</summary>
/// <param name="model">The model.</param>
/// <param name="point">The parameters.</param>
/// <param name="residuals">The residuals there.</param>
/// <param name="size">The length of the vectors whose difference they are, which sets their rounding error.</param>
internal sealed class Sensitivity(FitModel model, double[] point, double[] residuals, double size)
{
    private const int MostTries = 40;

    // A step must move the residuals well clear of rounding, and yet stay where they are nearly linear.
    private const double LeastChange = 1e-6, NoiseLevel = 1e-12, MostBend = 1e-4;

    private readonly double[] near = new double[residuals.Length], far = new double[residuals.Length];

    public IReadOnlyList<double> Point => point;

    public int Rows => residuals.Length;

    /// <summary>The length of the residuals, or of their rounding error if that is more.</summary>
    public double Misfit { get; } = Math.Max(Length(residuals), NoiseLevel * size);

    public static double Length(ReadOnlySpan<double> vector) => Math.Sqrt(Kernels.Dot(vector, vector));

    /// <summary>
    /// A column of the Jacobian. A parameter's value says little of its scale, so the step is searched for.
    /// </summary>
    public double[] To(int j, Variable parameter)
    {
        var (slopes, longest) = (new double[Rows], (parameter.Upper - parameter.Lower) / 4);
        var step = Math.Min(longest, 1e-5 * Math.Max(Math.Abs(point[j]), 1e-12 * longest));
        var hasShrunk = false;
        for (var tries = 0; tries < MostTries; tries++)
        {
            var (change, bend) = Differentiate(j, parameter, step, slopes);
            var isCurved = !double.IsFinite(change) || (bend > MostBend * change && bend > NoiseLevel * size);
            if (isCurved && step > 1e-13 * Math.Abs(point[j])) (step, hasShrunk) = (step / 10, true);
            else if (!hasShrunk && change < LeastChange * size && step < longest) step = Math.Min(longest, step * 10);
            else if (change < NoiseLevel * size) return new double[Rows];
            else break;
        }

        return slopes;
    }

    private (double Change, double Bend) Differentiate(int j, Variable parameter, double step, double[] slopes)
    {
        // Unequal steps, since equal ones would not notice a bend about a point of inflection.
        var (first, second) = point[j] + step > parameter.Upper ? (-step, -2 * step)
            : point[j] - step < parameter.Lower ? (step, 2 * step)
            : (step, -0.6 * step);
        var (a, b) = (Move(j, first, near), Move(j, second, far));

        // The parabola through the three points: its slope at the fit's own, and its curvature.
        var bend = 0.0;
        for (var i = 0; i < Rows; i++)
        {
            var (toNear, toFar) = ((near[i] - residuals[i]) / a, (far[i] - residuals[i]) / b);
            var curvature = (toNear - toFar) / (a - b);
            slopes[i] = toNear - curvature * a;
            bend += curvature * step * step * (curvature * step * step);
        }

        return (Length(slopes) * step, Math.Sqrt(bend));
    }

    // Returns the distance truly moved, which rounding makes differ from the one asked for.
    private double Move(int j, double distance, double[] moved)
    {
        double[] other = [.. point];
        other[j] += distance;
        model.Residuals(other, moved);
        return other[j] - point[j];
    }
}
