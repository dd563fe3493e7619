using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The whole matrix B. BFGS soon corrects a curvature that is too low but is slow to correct one that is too high, so B
/// is scaled down to suit each step (Al-Baali, 1998).
/// </summary>
internal sealed class DenseCurvature(int dimension) : Curvature
{
    private readonly LaneArray factor = new(dimension, dimension), product = new(1, dimension);
    private readonly double[] packed = new double[dimension];

    public LaneArray Matrix { get; } = new(dimension, dimension);

    /// <summary>The least factor by which one step may scale B.</summary>
    public double LeastScaling { get; init; } = 0.3;

    /// <summary>
    /// The greatest such factor. A Lagrangian's curvature grows with its multipliers, and B must keep up.
    /// </summary>
    public double MostScaling { get; set; } = 1;

    public override void Reset(double diagonal)
    {
        Matrix.All.Clear();
        for (var j = 0; j < dimension; j++) Matrix.Values(j)[j] = diagonal;
    }

    public override double Diagonal(int j) => Matrix.Values(j)[j];

    public override void SetDiagonal(int j, double value)
    {
        var factor = Math.Sqrt(value / Diagonal(j));
        Norms.Scale(Matrix[j], factor);
        for (var i = 0; i < dimension; i++) Matrix.Values(i)[j] *= factor;
    }

    public override void Learn(ReadOnlySpan<Lanes> step, Span<Lanes> change)
    {
        var expected = product.Values(0);
        for (var j = 0; j < dimension; j++) expected[j] = Kernels.Dot(Matrix[j], step);
        var (modelled, measured) = (Kernels.Dot(step, product[0]), Kernels.Dot(step, change));
        if (!(modelled > 0) || !double.IsFinite(modelled + Kernels.Dot(change, change))) return;

        var scaling = measured > 0 ? Math.Clamp(measured / modelled, LeastScaling, MostScaling) : 1;
        var least = 0.1 * scaling * modelled;
        if (measured < least)
        {
            // Powell's damping keeps B positive definite where the function is not convex.
            var share = (scaling * modelled - least) / (scaling * modelled - measured);
            Norms.Scale(change, share);
            Kernels.AddScaled(change, (1 - share) * scaling, product[0]);
            measured = least;
        }

        for (var j = 0; j < dimension; j++)
        {
            var row = Matrix[j];
            Kernels.AddScaled(row, -expected[j] / modelled, product[0]);
            Norms.Scale(row, scaling);
            Kernels.AddScaled(row, change[j / Lanes.Count][j % Lanes.Count] / measured, change);
        }
    }

    public override bool Solve(ReadOnlySpan<int> free, Span<double> b)
    {
        for (var i = 0; i < free.Length; i++)
        {
            Span<double> from = Matrix.Values(free[i]), to = factor.Values(i);
            for (var j = 0; j <= i; j++) to[j] = from[free[j]];
            packed[i] = b[free[i]];
        }

        if (!Cholesky.Factor(factor, free.Length)) return false;
        Cholesky.Solve(factor, packed.AsSpan(0, free.Length));
        for (var i = 0; i < free.Length; i++) b[free[i]] = packed[i];
        return true;
    }
}
