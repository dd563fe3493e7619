using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// A polynomial fitted by weighted least squares. Its terms are 1, each z_j, each z_j² and each z_j·z_k, in that order,
/// and it uses as many of these groups as its data can carry.
/// </summary>
internal sealed class QuadraticModel
{
    private readonly int dimension, linear, squares;
    private readonly LaneArray design, gram, coefficients, hessian;
    private readonly SymmetricEigen? eigen;
    private int terms;

    public QuadraticModel(int dimension, bool hasProducts, int leastCapacity)
    {
        (this.dimension, linear, squares) = (dimension, dimension + 1, 2 * dimension + 1);
        MostTerms = hasProducts ? dimension * (dimension + 3) / 2 + 1 : squares;
        Capacity = Math.Max(leastCapacity, 2 * MostTerms);
        (design, gram) = (new LaneArray(Capacity, MostTerms + 1), new LaneArray(MostTerms + 1, MostTerms + 1));
        coefficients = new LaneArray(1, MostTerms);
        if (hasProducts) (hessian, eigen) = (new LaneArray(dimension, dimension), new SymmetricEigen(dimension));
    }

    public int MostTerms { get; }

    /// <summary>
    /// The Hessian's axes as of the last <see cref="Minimize"/>; null while the model has no products.
    /// </summary>
    public SymmetricEigen? Hessian => terms > squares ? eigen : null;

    /// <summary>The most points that it is fitted to.</summary>
    public int Capacity { get; }

    /// <summary>The cost that a difference of 1 between two predictions stands for.</summary>
    public double Unit { get; private set; } = 1;

    /// <summary>Completes a row of terms whose z is already in place, after the first entry.</summary>
    public void Expand(Span<double> row)
    {
        var z = row[1..linear];
        row[0] = 1;
        for (var j = 0; j < z.Length; j++) row[linear + j] = z[j] * z[j];
        if (MostTerms == squares) return;
        for (int j = 1, at = squares; j < z.Length; j++)
        {
            for (var k = 0; k < j; k++) row[at++] = z[j] * z[k];
        }
    }

    /// <summary>The model's value, up to an offset and in its <see cref="Unit"/>. It is never NaN.</summary>
    public double Predict(ReadOnlySpan<Lanes> row) =>
        Kernels.Dot(coefficients[0], row) is var value && double.IsFinite(value) ? value : double.MaxValue;

    /// <summary>
    /// Fits the best three quarters of the points, given in order, with weights that fall from 20 to 1.
    /// </summary>
    public void Fit(LaneArray rows, ReadOnlySpan<double> costs, ReadOnlySpan<int> order)
    {
        var carried = 0.75 * order.Length / 1.1;
        terms = carried >= MostTerms ? MostTerms : carried >= squares ? squares : linear;
        var count = Math.Min(order.Length, Math.Max(terms + 2, (int)(0.75 * (order.Length + 1))));
        coefficients.All.Clear();
        if (count < 2) return;

        var (least, range) = (costs[order[0]], costs[order[count - 1]] - costs[order[0]]);
        if (!(range is > 0 and < double.PositiveInfinity)) return;
        Unit = range;
        for (var rank = 0; rank < count; rank++)
        {
            var weight = 20 - 19.0 * rank / (count - 1);
            Span<Lanes> from = rows[order[rank]], to = design[rank];
            for (var k = 0; k < Lanes.Blocks(terms); k++) to[k] = weight * from[k];
            design.Values(rank)[terms] = weight * ((costs[order[rank]] - least) / range);
        }

        // The normal equations, whose right side is the last row. A slight ridge settles what the data leave open.
        gram.All.Clear();
        Products.AddOuter(gram, 0, design, design, count, terms + 1);
        for (var j = 0; j < terms; j++) gram.Values(j)[j] += 1e-12 * (gram.Values(j)[j] + gram.Values(0)[0]);
        if (!Cholesky.Factor(gram, terms)) return;
        gram.Values(terms)[..terms].CopyTo(coefficients.Values(0));
        Cholesky.Solve(gram, coefficients.Values(0)[..terms]);
    }

    /// <summary>
    /// Writes the z of the model's minimum, shortened to <paramref name="reach"/>. Along an axis where the model bends
    /// down it goes as far downhill as if it bent up. False if there is no model.
    /// </summary>
    public bool Minimize(LaneArray z, double reach)
    {
        var gradient = coefficients.Values(0)[1..linear];
        var slight = 1e-6 * Math.Sqrt(Kernels.Dot(gradient, gradient)) / reach;
        if (!(slight is > 0 and < double.PositiveInfinity)) return false;

        if (terms > squares) SolveWithProducts(eigen!, gradient, slight, z);
        else SolveByAxis(gradient, slight, z.Values(0));

        var shrink = Math.Min(1, reach / Math.Sqrt(Kernels.Dot(z[0], z[0])));
        foreach (ref var lanes in z[0]) lanes *= shrink;
        return shrink > 0;
    }

    private void SolveByAxis(ReadOnlySpan<double> gradient, double slight, Span<double> z)
    {
        for (var j = 0; j < dimension; j++)
            z[j] = -gradient[j] / (2 * Math.Abs(coefficients.Values(0)[linear + j]) + slight);
    }

    private void SolveWithProducts(SymmetricEigen axes, ReadOnlySpan<double> gradient, double slight, LaneArray z)
    {
        var all = coefficients.Values(0);
        for (int j = 0, at = squares; j < dimension; at += j++)
        {
            all.Slice(at, j).CopyTo(hessian.Values(j));
            hessian.Values(j)[j] = 2 * all[linear + j];
        }

        axes.Decompose(hessian);
        z.All.Clear();
        for (var k = 0; k < dimension; k++)
        {
            var slope = Kernels.Dot(gradient, axes.Vectors.Values(k));
            Kernels.AddScaled(z[0], -slope / (Math.Abs(axes.Values[k]) + 1e-6 * slight), axes.Vectors[k]);
        }
    }
}
