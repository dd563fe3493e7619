using Nadir.Numerics;

namespace Nadir.Tests.Modern;

public class SymmetricEigenTests
{
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(2, 1, 1)]
    [InlineData(9, 1e200, 1)]
    [InlineData(9, 1e-200, 1)]
    [InlineData(12, 0, 1)]
    [InlineData(17, 1, 0.1)]
    [InlineData(40, 1, 1)]
    public void The_vectors_are_orthonormal_and_rebuild_the_matrix(int size, double scale, double density)
    {
        var (random, matrix, eigen) = (new RandomSource(size), new LaneArray(size, size), new SymmetricEigen(size));
        var entries = (from j in Enumerable.Range(0, size) from k in Enumerable.Range(0, j + 1) select (j, k)).ToList();
        foreach (var (j, k) in entries) matrix.Values(j)[k] = random.Uniform() < density ? scale * random.Normal() : 0;

        eigen.Decompose(matrix);

        var vectors = eigen.Vectors;
        foreach (var (j, k) in entries)
        {
            Assert.Equal(j == k ? 1 : 0, Kernels.Dot(vectors[j], vectors[k]), 1e-13);
            var rebuilt =
                Enumerable.Range(0, size).Sum(i => eigen.Values[i] * vectors.Values(i)[j] * vectors.Values(i)[k]);
            Assert.Equal(matrix.Values(j)[k], rebuilt, 1e-12 * scale);
        }
    }

    [Fact]
    public void The_second_difference_matrix_has_its_known_values()
    {
        var (matrix, eigen) = (new LaneArray(20, 20), new SymmetricEigen(20));
        for (var j = 0; j < 20; j++) matrix.Values(j)[j] = 2;
        for (var j = 1; j < 20; j++) matrix.Values(j)[j - 1] = -1;

        eigen.Decompose(matrix);

        var expected = Enumerable.Range(1, 20).Select(k => 2 - 2 * Math.Cos(k * Math.PI / 21));
        Assert.Equal(expected, eigen.Values.ToArray().Order(), (a, b) => Math.Abs(a - b) < 1e-14);
    }
}
