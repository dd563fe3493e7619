using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The linear model r + J·d of a fit's residuals. One factorization of J, whose cost is linear in the number of
/// residuals, serves every damping and every set of held parameters.
/// </summary>
internal sealed class DampedLeastSquares(LaneArray jacobian)
{
    private readonly int n = jacobian.Rows;
    private readonly LaneArray triangle = new(jacobian.Rows, jacobian.Rows), vector = new(1, jacobian.Columns);
    private readonly LaneArray damped = new(jacobian.Rows, 2 * jacobian.Rows);
    private readonly LaneArray dampedTriangle = new(jacobian.Rows, jacobian.Rows);
    private readonly LaneArray target = new(1, 2 * jacobian.Rows);
    private readonly double[] solution = new double[jacobian.Rows];

    /// <summary>The length of each parameter's column of J.</summary>
    public double[] Lengths { get; } = new double[jacobian.Rows];

    /// <summary>Factors the Jacobian in place, with its columns brought to length 1.</summary>
    public void Factor()
    {
        for (var j = 0; j < n; j++)
        {
            var length = Norms.Length(jacobian.Values(j));
            Lengths[j] = length is > 1e-300 and < double.MaxValue ? length : 0;
            Norms.Scale(jacobian[j], Lengths[j] > 0 ? 1 / length : 0);
        }

        Qr.Factor(jacobian, triangle);
    }

    /// <summary>Writes Qᵀr: all of the residuals that the parameters can change.</summary>
    public void Reduce(ReadOnlySpan<double> residuals, Span<double> reduced)
    {
        residuals.CopyTo(vector.Values(0));
        Qr.Project(jacobian, vector[0], reduced);
    }

    /// <summary>Adds a multiple of the change that a step makes in reduced residuals.</summary>
    public void AddEffect(Span<double> reduced, double factor, ReadOnlySpan<double> step)
    {
        for (var j = 0; j < n; j++)
        {
            var column = triangle.Values(j);
            for (var i = 0; i <= j; i++) reduced[i] += factor * step[j] * Lengths[j] * column[i];
        }
    }

    /// <summary>Which way a parameter must go for the sum of squares to fall: 1, −1 or 0.</summary>
    public int Downhill(int j, ReadOnlySpan<double> reduced) => -Kernels.Dot(triangle.Values(j), reduced).CompareTo(0);

    /// <summary>
    /// Minimizes ‖r + J·d‖² + damping·‖scales ∘ d‖². The steps of held parameters are given, and stay.
    /// </summary>
    public void Solve(
        ReadOnlySpan<double> reduced, double damping, ReadOnlySpan<double> scales, ReadOnlySpan<bool> isHeld,
        Span<double> step)
    {
        damped.All.Clear();
        target.All.Clear();
        for (var j = 0; j < n; j++)
        {
            if (isHeld[j]) continue;
            step[j] = 0;
            if (Lengths[j] == 0) continue;
            triangle.Values(j).CopyTo(damped.Values(j));
            damped.Values(j)[n + j] = Math.Min(Math.Sqrt(damping) * scales[j] / Lengths[j], 1e100);
        }

        reduced.CopyTo(target.Values(0));
        AddEffect(target.Values(0), 1, step);
        Qr.Factor(damped, dampedTriangle);
        Qr.Project(damped, target[0], solution);
        for (var j = 0; j < n; j++)
        {
            if (dampedTriangle.Values(j)[j] == 0) dampedTriangle.Values(j)[j] = 1;
        }

        Cholesky.SolveTransposed(dampedTriangle, solution);
        for (var j = 0; j < n; j++)
        {
            if (!isHeld[j] && double.IsFinite(solution[j] / Lengths[j])) step[j] = -solution[j] / Lengths[j];
        }
    }
}
