namespace Nadir.Numerics;

/// <summary>
/// The QR factorization by modified Gram-Schmidt, which is as stable for least squares as Householder's (Björck, 1967).
/// Matrices are held transposed, so that a column is a row here and every loop runs along memory.
/// </summary>
internal static class Qr
{
    /// <summary>
    /// Overwrites the columns with Q, and writes Rᵀ. A column that depends on the earlier ones becomes zero, as does
    /// its diagonal entry.
    /// </summary>
    public static void Factor(LaneArray columns, LaneArray triangle)
    {
        for (var j = 0; j < columns.Rows; j++)
        {
            var entries = triangle.Values(j);
            entries.Clear();
            Project(columns, columns[j], entries[..j]);
            var length = Norms.Length(columns.Values(j));
            var isNew = length > 1e-300 && length > 4 * Norms.Epsilon * Norms.Largest(entries);
            entries[j] = isNew ? length : 0;
            Norms.Scale(columns[j], isNew ? 1 / length : 0);
        }
    }

    /// <summary>
    /// Removes from a vector its part along each of the first columns of Q, and writes the sizes of those parts.
    /// </summary>
    public static void Project(LaneArray q, Span<Lanes> vector, Span<double> parts)
    {
        for (var j = 0; j < parts.Length; j++)
        {
            parts[j] = Kernels.Dot(q[j], vector);
            Kernels.AddScaled(vector, -parts[j], q[j]);
        }
    }
}
