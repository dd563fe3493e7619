namespace Nadir.Numerics;

/// <summary>
/// The eigenvalues and eigenvectors of symmetric matrices of one size, without allocating: Householder's reduction to
/// tridiagonal form, then QR steps with Wilkinson's shift (Golub and Van Loan, Matrix Computations, section 8.3).
/// </summary>
internal sealed class SymmetricEigen(int size)
{
    private const double Epsilon = 2.220446049250313e-16;

    private readonly LaneArray work = new(size, size), image = new(1, size);
    private readonly double[] diagonal = new double[size], beside = new double[size];

    /// <summary>The eigenvalues, in no particular order.</summary>
    public ReadOnlySpan<double> Values => diagonal;

    /// <summary>Row k is the unit eigenvector of value k.</summary>
    public LaneArray Vectors { get; } = new(size, size);

    /// <summary>Decomposes a matrix of finite numbers, of which only the lower triangle is read.</summary>
    public void Decompose(LaneArray matrix)
    {
        var scale = Load(matrix);
        Tridiagonalize();
        GatherReflections();

        // Two or three steps per value are usual; the limit only guards against NaN.
        for (int last = size - 1, steps = 0; last > 0 && steps < 60 * size;)
        {
            var first = last;
            while (first > 0 && !IsNegligible(first - 1)) first--;
            if (first == last)
            {
                last--;
                continue;
            }

            ChaseBulge(first, last);
            steps++;
        }

        foreach (ref var value in diagonal.AsSpan()) value *= scale;
    }

    // Mirrors the triangle, scaled by a power of two so that no square overflows.
    private double Load(LaneArray matrix)
    {
        var largest = 1e-300;
        for (var j = 0; j < size; j++)
        {
            foreach (var entry in matrix.Values(j)[..(j + 1)]) largest = double.MaxNative(largest, Math.Abs(entry));
        }

        var shrink = Math.ScaleB(1, -Math.ILogB(largest));
        for (var j = 0; j < size; j++)
        {
            Span<double> from = matrix.Values(j), to = work.Values(j);
            for (var k = 0; k <= j; k++) work.Values(k)[j] = to[k] = shrink * from[k];
        }

        return 1 / shrink;
    }

    // Row k is left holding the v of the reflection I − v·vᵀ that clears it beyond its first neighbour.
    private void Tridiagonalize()
    {
        for (var k = 0; k < size; k++)
        {
            var v = work.Values(k);
            diagonal[k] = v[k];
            if (k == size - 1) break;

            v[..(k + 1)].Clear();
            var length = Math.CopySign(Math.Sqrt(Kernels.Dot(work[k], work[k])), v[k + 1]);
            beside[k] = -length;
            v[k + 1] += length;
            var factor = Math.Abs(length) > 1e-140 ? 1 / Math.Sqrt(length * v[k + 1]) : 0;
            foreach (ref var lanes in work[k]) lanes *= factor;
            if (factor > 0) Reflect(k);
        }
    }

    // A − v·wᵀ − w·vᵀ, with w = A·v − ½(vᵀ·A·v)·v, on the rows after k.
    private void Reflect(int k)
    {
        var block = (k + 1) / Lanes.Count;
        Span<Lanes> v = work[k][block..], w = image[0][block..];
        ReadOnlySpan<double> vValues = work.Values(k), wValues = image.Values(0);
        w.Clear();
        for (var j = k + 1; j < size; j++) Kernels.AddScaled(w, vValues[j], work[j][block..]);
        Kernels.AddScaled(w, -0.5 * Kernels.Dot(v, w), v);
        for (var j = k + 1; j < size; j++)
        {
            var row = work[j][block..];
            Lanes vj = -vValues[j], wj = -wValues[j];
            for (var b = 0; b < row.Length; b++)
                row[b] = Lanes.MultiplyAdd(vj, w[b], Lanes.MultiplyAdd(wj, v[b], row[b]));
        }
    }

    private void GatherReflections()
    {
        var vectors = Vectors;
        vectors.All.Clear();
        for (var j = 0; j < size; j++) vectors.Values(j)[j] = 1;
        for (var k = size - 2; k >= 0; k--)
        {
            var block = (k + 1) / Lanes.Count;
            var v = work[k][block..];
            for (var j = k + 1; j < size; j++)
            {
                var row = vectors[j][block..];
                Kernels.AddScaled(row, -Kernels.Dot(row, v), v);
            }
        }
    }

    private bool IsNegligible(int k) =>
        Math.Abs(beside[k]) <= Epsilon * (Math.Abs(diagonal[k]) + Math.Abs(diagonal[k + 1])) + 1e-140;

    // One implicit QR step on the rows from first to last.
    private void ChaseBulge(int first, int last)
    {
        Span<double> d = diagonal, e = beside;
        var vectors = Vectors;
        var (half, square) = ((d[last - 1] - d[last]) / 2, e[last - 1] * e[last - 1]);
        var shift = d[last] - square / (half + Math.CopySign(Math.Sqrt(half * half + square), half));
        var (x, bulge) = (d[first] - shift, e[first]);
        for (var k = first; k < last; k++)
        {
            var radius = Math.Sqrt(x * x + bulge * bulge);
            var (cos, sin) = radius > 1e-150 ? (x / radius, bulge / radius) : (1, 0);
            if (k > first) e[k - 1] = radius;

            var turned = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
            d[k] += sin * turned;
            d[k + 1] -= sin * turned;
            x = e[k] = cos * turned - e[k];
            bulge = sin * e[k + 1];
            e[k + 1] *= cos;

            Span<Lanes> upper = vectors[k], lower = vectors[k + 1];
            for (var b = 0; b < upper.Length; b++)
                (upper[b], lower[b]) = (cos * upper[b] + sin * lower[b], cos * lower[b] - sin * upper[b]);
        }
    }
}
