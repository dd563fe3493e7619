using Nadir.Numerics;

namespace Nadir.Tests.Local;

public class LinearAlgebraTests
{
    [Fact]
    public void Cholesky_solves_a_system_worked_by_hand()
    {
        var matrix = Matrix([4, 2, -2], [2, 10, 2], [-2, 2, 6]);
        double[] b = [2, 28, 20];

        Assert.True(Cholesky.Factor(matrix, 3));
        Cholesky.Solve(matrix, b);

        Assert.Equal([-1, 1, 2], matrix.Values(2).ToArray());
        Assert.Equal([1, 2, 3], b);
    }

    [Fact]
    public void Cholesky_refuses_an_indefinite_matrix() => Assert.False(Cholesky.Factor(Matrix([1, 2], [2, 1]), 2));

    [Fact]
    public void Qr_zeroes_a_dependent_column()
    {
        var (columns, triangle) = (Matrix([0, 2, 0], [0, 6, 0], [3, 1, 4]), new LaneArray(3, 3));

        Qr.Factor(columns, triangle);

        Assert.Equal([6, 0, 0], triangle.Values(1).ToArray());
        Assert.Equal([1, 0, 5], triangle.Values(2).ToArray());
        Assert.Equal([0, 0, 0], columns.Values(1).ToArray());
    }

    [Theory]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void A_length_survives_squares_that_do_not(double unit) =>
        Assert.Equal(5, Norms.Length([3 * unit, 4 * unit]) / unit, 1e-14);

    [Fact]
    public void A_quadratic_program_meets_the_conditions_of_optimality()
    {
        var (broken, held) = (0, 0);
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new RandomSource(seed);
            var (n, m) = (1 + random.Index(12), random.Index(20));
            var (program, root, hessian) = (new DenseProgram(n, m), new LaneArray(n, n), new LaneArray(n, n));
            Fill(program, random);
            for (var i = 0; i < n * n; i++) root.Values(i / n)[i % n] = random.Normal();
            for (var i = 0; i < n * n; i++)
                hessian.Values(i / n)[i % n] = Kernels.Dot(root[i / n], root[i % n]) + (i / n == i % n ? 0.01 : 0);

            Assert.True(program.Solve(hessian));

            for (var j = 0; j < n; j++)
            {
                var pull = Enumerable.Range(0, m).Sum(
                    i => program.Multipliers[i] * program.Normals.Values(i)[j]) + program.Multipliers[m + j];
                Assert.Equal(0, program.Gradient[j] + Kernels.Dot(hessian.Values(j), program.Step) + pull, 1e-6);
            }

            for (var i = 0; i < m + n; i++)
            {
                var (value, multiplier) = (program.ValueOf(i), program.Multipliers[i]);
                var end = multiplier > 0 ? program.Upper[i] : program.Lower[i];
                var isCapped = i < m && Math.Abs(multiplier) >= program.Penalty - 1e-9;
                if (Math.Abs(multiplier) < 1e-12)
                    Assert.InRange(value, program.Lower[i] - 1e-9, program.Upper[i] + 1e-9);
                else if (isCapped) Assert.True(multiplier * (value - end) >= -1e-9);
                else Assert.Equal(end, value, 1e-9);
                (broken, held) = (broken + (isCapped ? 1 : 0), held + (multiplier != 0 && !isCapped ? 1 : 0));
            }
        }

        Assert.True(broken > 100 && held > 100);
    }

    [Fact]
    public void The_diagonal_solver_agrees_with_the_dense_one()
    {
        for (var seed = 0; seed < 50; seed++)
        {
            ElasticProgram dense = new DenseProgram(30, 4), diagonal = new DiagonalProgram(30, 4);
            foreach (var program in new[] { dense, diagonal })
            {
                Fill(program, new RandomSource(seed));
                program.Solve([.. Enumerable.Range(1, 30).Select(j => 0.5 + j / 10.0)]);
            }

            Assert.Equal(dense.Step.ToArray(), diagonal.Step.ToArray(), (a, b) => Math.Abs(a - b) < 1e-4);
        }
    }

    // Inequalities, equalities and repeated rows, which together often cannot be met.
    private static void Fill(ElasticProgram program, RandomSource random)
    {
        var (m, n) = (program.Normals.Rows, program.Normals.Columns);
        program.Penalty = 20;
        for (var j = 0; j < n; j++)
            (program.Gradient[j], program.Lower[m + j], program.Upper[m + j]) =
                (random.Normal(), -random.Uniform(), random.Uniform());
        for (var i = 0; i < m; i++)
        {
            for (var j = 0; j < n; j++)
                program.Normals.Values(i)[j] = i % 5 == 4 ? program.Normals.Values(i - 1)[j] : random.Normal();
            program.Upper[i] = 0.5 * random.Normal();
            program.Lower[i] = i % 3 == 0 ? program.Upper[i] : double.NegativeInfinity;
        }
    }

    private static LaneArray Matrix(params double[][] rows)
    {
        var matrix = new LaneArray(rows.Length, rows[0].Length);
        for (var i = 0; i < rows.Length; i++) rows[i].CopyTo(matrix.Values(i));
        return matrix;
    }
}
