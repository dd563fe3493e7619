namespace Nadir.Models.Tests.ProblemFiles;

public class ExampleTests
{
    [Theory]
    [InlineData("pressure-vessel", new[] { 0.8125, 0.4375, 42.0984455959, 176.6365958424 }, 6059.714335)]
    [InlineData("welded-beam", new[] { 0.2057296398, 3.470488666, 9.03662391, 0.2057296398 }, 1.724852309)]
    [InlineData("fm-synthesis", new[] { 1, 1.5, 2, 5, 4.8, 4.9 }, 0)]
    [InlineData("fm-synthesis", new[] { 0.0, 0, 0, 0, 0, 0 }, 55.87230143970138)]
    [InlineData("fm-synthesis", new[] { 1.0, 1, 1, 1, 1, 1 }, 106.10395768073803)]
    public void An_example_has_its_known_value_at_a_feasible_point(string name, double[] point, double expected)
    {
        var problem = Load(name).Problem;
        var constraints = new double[problem.Constraints.Length];

        Assert.Equal(
            expected, problem.Evaluate(new Evaluation { Point = point, Constraints = constraints }), 1e-9 * expected);
        Assert.All(constraints, value => Assert.True(value < 1e-4));
    }

    [Theory]
    [InlineData("pressure-vessel", 6059.714335)]
    [InlineData("welded-beam", 1.724852309)]
    public void The_default_solver_finds_the_best_design(string name, double best)
    {
        var result = Solver.Solve(Load(name).Problem, options: new() { Seed = 1 });

        Assert.True(result.IsFeasible);
        Assert.Equal(best, result.Value, 1e-6 * best);
    }

    [Fact]
    public void The_synthetic_fit_finds_the_values_that_made_its_data()
    {
        var file = Load("ringdown");
        var result = Solver.Solve(file.Problem, options: new() { Seed = 1 });
        var summary = file.Fit.Summarize(result.Point.AsSpan());

        Assert.All(
            [0.3, 2, 1.5, 1.25, 0.6],
            (truth, j) => Assert.Equal(truth, result.Point[j], 3 * summary.StandardErrors[j]));
        Assert.InRange(summary.Rmse, 0.04, 0.06);
        Assert.Empty(summary.Warnings);
    }

    private static ProblemFile Load(string name) => ProblemFile.Load(Repository.PathOf($"examples/{name}.toml"));
}
