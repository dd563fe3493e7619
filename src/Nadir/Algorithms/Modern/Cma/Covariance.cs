using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>The covariance matrix C = Q·diag(d)²·Qᵀ of CMA-ES, whose factors are brought up to date lazily.</summary>
internal sealed class Covariance
{
    private readonly int size;
    private readonly SymmetricEigen eigen;

    // The lower triangle of C, and the axes d_k·Q_k as rows.
    private readonly LaneArray matrix, axes;
    private readonly double[] lengths;

    /// <summary>The identity.</summary>
    public Covariance(int size)
    {
        (this.size, eigen, lengths) = (size, new SymmetricEigen(size), new double[size]);
        (matrix, axes) = (new LaneArray(size, size), new LaneArray(size, size));
        for (var j = 0; j < size; j++)
            lengths[j] = matrix.Values(j)[j] = axes.Values(j)[j] = eigen.Vectors.Values(j)[j] = 1;
    }

    /// <summary>The ratio of the greatest eigenvalue to the least.</summary>
    public double Condition { get; private set; } = 1;

    /// <summary>An entry of the lower triangle. A change takes effect at the next <see cref="Decompose"/>.</summary>
    public ref double this[int row, int column] => ref matrix.Values(row)[column];

    /// <summary>y = Q·(d ∘ z), for the first rows.</summary>
    public void Colour(LaneArray normals, LaneArray steps, int rows) => Products.Multiply(steps, normals, rows, axes);

    /// <summary>z = (Qᵀ·y)/d.</summary>
    public void Whiten(ReadOnlySpan<Lanes> step, Span<double> normal)
    {
        for (var k = 0; k < size; k++) normal[k] = Kernels.Dot(eigen.Vectors[k], step) / lengths[k];
    }

    /// <summary>sum += factor·Q·z.</summary>
    public void AddRotated(Span<Lanes> sum, double factor, ReadOnlySpan<double> normal)
    {
        for (var k = 0; k < size; k++) Kernels.AddScaled(sum, factor * normal[k], eigen.Vectors[k]);
    }

    /// <summary>C = keep·C + Σ weighted_i·steps_iᵀ.</summary>
    public void Update(double keep, LaneArray weighted, LaneArray steps) =>
        Products.AddOuter(matrix, keep, weighted, steps, steps.Rows, size);

    /// <summary>C += factor·y·yᵀ, for the first row y.</summary>
    public void Add(double factor, LaneArray step)
    {
        for (var j = 0; j < size; j++) Kernels.AddScaled(matrix[j], factor * step.Values(0)[j], step[0]);
    }

    /// <summary>Renews Q and d. If rounding has left an eigenvalue that is not positive, all are raised.</summary>
    public void Decompose()
    {
        eigen.Decompose(matrix);
        var (least, most) = (double.PositiveInfinity, 0.0);
        foreach (var value in eigen.Values) (least, most) = (Math.Min(least, value), Math.Max(most, value));
        var raise = least > 0 ? 0 : most / Condition - least;
        Condition = (most + raise) / (least + raise);

        for (var k = 0; k < size; k++)
        {
            this[k, k] += raise;
            lengths[k] = Math.Sqrt(eigen.Values[k] + raise);
            Span<Lanes> axis = axes[k], direction = eigen.Vectors[k];
            for (var b = 0; b < axis.Length; b++) axis[b] = lengths[k] * direction[b];
        }
    }

    /// <summary>Divides each row and column by its deviation, which leaves ones on the diagonal.</summary>
    public void Normalize(ReadOnlySpan<double> deviations)
    {
        for (var j = 0; j < size; j++)
        {
            for (var k = 0; k <= j; k++) this[j, k] /= deviations[j] * deviations[k];
        }

        Decompose();
    }
}
