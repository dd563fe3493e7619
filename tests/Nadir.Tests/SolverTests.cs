namespace Nadir.Tests;

public class SolverTests
{
    [Fact]
    public void One_line_minimizes_a_function()
    {
        var result = Solver.Minimize(
            x => Math.Pow(x[0] - 1, 2) + Math.Abs(x[1]), [(-5, 5), (-5, 5)], new() { Seed = 1 });

        Assert.Equal(0, result.Value, 1e-9);
        Assert.Equal(1, result.Point[0], 1e-4);
    }
}
