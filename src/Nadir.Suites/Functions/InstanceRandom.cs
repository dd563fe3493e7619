using Nadir.Numerics;

namespace Nadir.Suites.Functions;

/// <summary>
/// Draws the shifts and rotations of generated instances. It uses SplitMix64 and arithmetic that IEEE 754 fixes to
/// the last bit, so an instance is the same on every machine. Stored results rely on that: never change a draw.
/// </summary>
internal sealed class InstanceRandom(ulong state)
{
    private ulong state = state;

    public static InstanceRandom For(string problem, InstanceKey key)
    {
        var seed = problem.Aggregate(0L, (hash, letter) => Seeds.Derive(hash, letter));
        return new((ulong)Seeds.Derive(Seeds.Derive(seed, key.Dimension), key.Instance));
    }

    public double Uniform() => (double)(Seeds.Next(ref state) >> 11) / Seeds.Largest;

    /// <summary>A point in the middle 80% of [−bound, bound]^D.</summary>
    public double[] Shift(int dimension, double bound) =>
        Coefficients.Each(dimension, _ => 0.8 * bound * (2 * Uniform() - 1));

    public int[] Permutation(int length) => [.. Enumerable.Range(0, length).OrderBy(_ => Uniform())];

    /// <summary>A dense orthogonal matrix.</summary>
    public Matrix Rotation(int size)
    {
        double[][] rows = [.. Enumerable.Range(0, size).Select(_ => Coefficients.Each(size, _ => NearlyNormal()))];
        GramSchmidt.Orthonormalize(rows, passes: 2);
        return Matrix.FromRows(rows);
    }

    private double NearlyNormal()
    {
        var sum = 0.0;
        for (var k = 0; k < 12; k++) sum += Uniform();
        return sum - 6;
    }
}
