namespace Nadir.Suites.Functions;

/// <summary>
/// The modified Gram–Schmidt process, in plain loops so that its rounding is that of the suites' own code.
/// </summary>
internal static class GramSchmidt
{
    public static void Orthonormalize(double[][] vectors, int passes)
    {
        for (var k = 0; k < vectors.Length; k++)
        {
            var vector = vectors[k];
            for (var step = 0; step < passes * k; step++)
            {
                var earlier = vectors[step % k];
                var projection = Dot(vector, earlier);
                for (var i = 0; i < vector.Length; i++) vector[i] -= projection * earlier[i];
            }

            var length = Math.Sqrt(Dot(vector, vector));
            for (var i = 0; i < vector.Length; i++) vector[i] /= length;
        }
    }

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }
}
