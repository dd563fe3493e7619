using Nadir.Numerics;

namespace Nadir.Models;

/// <summary>
/// The diagonal of (JᵀJ)⁻¹. Forming JᵀJ would square the condition number, so J is reduced to a triangle, whose
/// singular values are found by one-sided Jacobi rotations (Hestenes, 1958).
/// </summary>
internal static class Covariance
{
    // Differences give J to about nine digits, so a singular value below this may as well be zero.
    private const double LeastSingularValue = 1e-7;
    private const double LeastShareOfNullSpace = 1e-4;
    private const int MostSweeps = 30;

    /// <summary>Infinite for a column that the others can stand in for. The columns are overwritten.</summary>
    public static double[] Diagonal(double[][] columns)
    {
        var lengths = Array.ConvertAll(columns, column => Sensitivity.Length(column));
        for (var j = 0; j < columns.Length; j++) Scale(columns[j], lengths[j]);
        var triangle = Triangle(columns);
        var directions = Orthogonalize(triangle);

        var diagonal = new double[columns.Length];
        for (var k = 0; k < columns.Length; k++)
        {
            var singular = Sensitivity.Length(triangle[k]);
            for (var j = 0; j < columns.Length; j++)
            {
                var share = directions[k][j];
                if (singular >= LeastSingularValue)
                    diagonal[j] += share == 0 ? 0 : Math.Pow(share / singular / lengths[j], 2);
                else if (Math.Abs(share) > LeastShareOfNullSpace) diagonal[j] = double.PositiveInfinity;
            }
        }

        return diagonal;
    }

    // The columns of R in J = QR, by modified Gram-Schmidt.
    private static double[][] Triangle(double[][] columns)
    {
        var triangle = Array.ConvertAll(columns, _ => new double[columns.Length]);
        for (var k = 0; k < columns.Length; k++)
        {
            var axis = columns[k];
            Scale(axis, triangle[k][k] = Sensitivity.Length(axis));
            for (var j = k + 1; j < columns.Length; j++)
            {
                var (column, along) = (columns[j], triangle[j][k] = Kernels.Dot(axis, columns[j]));
                for (var i = 0; i < axis.Length; i++) column[i] -= along * axis[i];
            }
        }

        return triangle;
    }

    // Rotates pairs of columns until all are at right angles, and returns the right singular vectors.
    private static double[][] Orthogonalize(double[][] columns)
    {
        var directions = Array.ConvertAll(columns, _ => new double[columns.Length]);
        for (var k = 0; k < columns.Length; k++) directions[k][k] = 1;
        var hasTurned = true;
        for (var sweep = 0; sweep < MostSweeps && hasTurned; sweep++)
        {
            hasTurned = false;
            for (var p = 0; p < columns.Length; p++)
            {
                for (var q = p + 1; q < columns.Length; q++)
                {
                    double pp = Kernels.Dot(columns[p], columns[p]), qq = Kernels.Dot(columns[q], columns[q]);
                    var pq = Kernels.Dot(columns[p], columns[q]);
                    if (Math.Abs(pq) <= 1e-14 * Math.Sqrt(pp * qq)) continue;
                    var (sin, cos) = Math.SinCos(0.5 * Math.Atan(2 * pq / (qq - pp)));
                    Rotate(columns[p], columns[q], sin, cos);
                    Rotate(directions[p], directions[q], sin, cos);
                    hasTurned = true;
                }
            }
        }

        return directions;
    }

    private static void Rotate(double[] a, double[] b, double sin, double cos)
    {
        for (var i = 0; i < a.Length; i++) (a[i], b[i]) = (cos * a[i] - sin * b[i], sin * a[i] + cos * b[i]);
    }

    private static void Scale(double[] column, double length)
    {
        for (var i = 0; i < column.Length; i++)
            column[i] = length > 0 && double.IsFinite(length) ? column[i] / length : 0;
    }
}
