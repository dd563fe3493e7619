namespace Nadir.Numerics;

/// <summary>Factors a symmetric positive definite matrix as L·Lᵀ, and solves with it.</summary>
internal static class Cholesky
{
    /// <summary>
    /// Overwrites the lower triangle of the leading <paramref name="size"/> rows with L. False if the matrix is not
    /// positive definite to working precision.
    /// </summary>
    public static bool Factor(LaneArray matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Values(i);
            for (var j = 0; j < i; j++)
            {
                var above = matrix.Values(j);
                row[j] = (row[j] - Kernels.Dot(row[..j], above[..j])) / above[j];
            }

            var pivot = row[i] - Kernels.Dot(row[..i], row[..i]);
            if (!(pivot > 1e-15 * row[i]) || !double.IsFinite(pivot)) return false;
            row[i] = Math.Sqrt(pivot);
        }

        return true;
    }

    /// <summary>Overwrites b with the x of L·Lᵀ·x = b.</summary>
    public static void Solve(LaneArray factor, Span<double> b)
    {
        SolveLower(factor, b);
        SolveTransposed(factor, b);
    }

    /// <summary>Overwrites b with the x of L·x = b.</summary>
    public static void SolveLower(LaneArray factor, Span<double> b)
    {
        for (var i = 0; i < b.Length; i++)
        {
            var row = factor.Values(i);
            b[i] = (b[i] - Kernels.Dot(row[..i], b[..i])) / row[i];
        }
    }

    /// <summary>Overwrites b with the x of Lᵀ·x = b.</summary>
    public static void SolveTransposed(LaneArray factor, Span<double> b)
    {
        for (var i = b.Length - 1; i >= 0; i--)
        {
            var row = factor.Values(i);
            var x = b[i] /= row[i];
            for (var j = 0; j < i; j++) b[j] -= x * row[j];
        }
    }
}
