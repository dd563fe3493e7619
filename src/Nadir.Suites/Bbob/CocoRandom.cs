using Nadir.Suites.Functions;

namespace Nadir.Suites.Bbob;

/// <summary>The generator from which COCO makes BBOB's instances. Every call starts afresh from its seed.</summary>
internal static class CocoRandom
{
    private const long Modulus = 2147483647;

    /// <summary>The minimal standard generator of Park and Miller (1988), behind a shuffle table.</summary>
    public static double[] Uniform(int count, long seed)
    {
        var state = Math.Max(seed % Modulus, 1);
        long Next() => state = 16807 * state % Modulus;

        var table = new long[32];
        for (var j = 39; j >= 0; j--) table[j % table.Length] = Next();

        var drawn = table[0];
        return Coefficients.Each(count, _ =>
        {
            var slot = drawn / 67108865;
            (drawn, table[slot]) = (table[slot], Next());
            return (double)drawn / Modulus;
        });
    }

    public static double[] Normal(int count, long seed)
    {
        var u = Uniform(2 * count, seed);
        return Coefficients.Each(count, i => Math.Sqrt(-2 * Math.Log(u[i])) * Math.Cos(Math.Tau * u[count + i]));
    }

    /// <summary>A point of a grid in [−4, 4]^D that avoids zero.</summary>
    public static double[] Shift(int dimension, long seed) =>
        [.. Uniform(dimension, seed).Select(u => 8 * Math.Floor(1e4 * u) / 1e4 - 4).Select(x => x == 0 ? -1e-5 : x)];

    public static Matrix Rotation(int size, long seed)
    {
        double[][] columns = [.. Normal(size * size, seed).Chunk(size)];
        GramSchmidt.Orthonormalize(columns, passes: 1);
        return new Matrix(size, (i, j) => columns[j][i]);
    }

    /// <summary>The indices that sort <paramref name="count"/> uniform numbers.</summary>
    public static int[] Order(int count, long seed) =>
        [.. Uniform(count, seed).Index().OrderBy(u => u.Item).Select(u => u.Index)];

    public static double OptimalValue(long seed) =>
        Math.Clamp(Math.Floor(1e4 * Normal(1, seed)[0] / Normal(1, seed + 1)[0] + 0.5) / 100, -1000, 1000);
}
