namespace Nadir.Suites.Tests;

public class DesignTests
{
    [Theory]
    [InlineData("spring", 4, 2)]
    [InlineData("truss", 3, 1)]
    [InlineData("welded-beam", 7, 4)]
    [InlineData("pressure-vessel", 4, 2)]
    [InlineData("speed-reducer", 11, 4)]
    public void The_best_known_design_is_feasible_and_held_by_its_active_constraints(string name, int count, int active)
    {
        var design = Create(name);
        var (value, constraints) = Evaluate(design.Problem, [.. design.OptimalPoint]);

        Assert.Equal(1, value / design.OptimalValue, 1e-8);
        Assert.Equal(count, constraints.Length);
        Assert.All(constraints, g => Assert.True(g <= 1e-6));
        Assert.Equal(active, constraints.Count(g => g > -1e-6));
        Assert.False(design.IsOptimumProven);
    }

    [Theory]
    [InlineData("spring", new[] { 0.5, 0.5, 10 }, 1)]
    [InlineData("truss", new[] { 0, 0.5 }, 0)]
    [InlineData("truss", new[] { 0.0, 0 }, 0)]
    public void A_division_by_zero_is_infeasible(string name, double[] point, int constraint)
    {
        var problem = Create(name).Problem;
        Assert.Equal(double.PositiveInfinity,
            problem.Constraints[constraint].Violation(Evaluate(problem, point).Constraints[constraint]));
    }

    [Theory]
    [InlineData("pressure-vessel", "shell_plates head_plates")]
    [InlineData("speed-reducer", "teeth")]
    public void Counts_are_whole_numbers(string name, string counts) => Assert.Equal(
        counts.Split(' '),
        Create(name).Problem.Variables.Where(v => v.Kind == VariableKind.Integer).Select(v => v.Name));

    [Theory]
    [InlineData("antenna", new[] { 0.21465484, 0.59982645, 1.06116824, 1.58697070 }, -19.714, 5e-4)]
    [InlineData("antenna", new[] { 0.25, 0.75, 1.25, 1.75 }, -12.966, 5e-4)]
    [InlineData("antenna", new[] { 0.713, 1.595, 0.433, 0.130 }, -9.644, 5e-4)]
    [InlineData("fm", new[] { 0.0, 0, 0, 0, 0, 0 }, 55.87230143970138, 1e-11)]
    [InlineData("fm", new[] { 1.0, 1, 1, 1, 1, 1 }, 106.10395768073803, 1e-11)]
    [InlineData("fm", new[] { 0.974, -0.241, -4.316, -0.0193, -0.5701, 4.937 }, 3.2204, 5e-5)]
    public void Signal_problems_meet_their_check_values(
        string name, double[] point, double expected, double tolerance) =>
        Assert.Equal(expected, Create(name).Problem.Evaluate(point), tolerance);

    [Fact]
    public void Antenna_elements_must_be_a_quarter_wavelength_apart() =>
        Assert.Equal([0.125, -0.25, -1, -0.125, -0.875, -0.5],
            Evaluate(Create("antenna").Problem, [0.5, 0.625, 1, 1.75]).Constraints);

    [Theory]
    [InlineData("reservoir-4", 48)]
    [InlineData("reservoir-10", 120)]
    public void The_simplex_method_confirms_a_reservoir_optimum(string name, int dimension)
    {
        var system = Create(name);
        var point = Simplex.Maximize(system.Problem);
        var (value, constraints) = Evaluate(system.Problem, point);

        Assert.Equal((Goal.Maximize, dimension), (system.Problem.Goal, system.Dimension));
        Assert.All(constraints, g => Assert.True(g <= 1e-9));
        Assert.Equal(system.OptimalValue, value, 1e-8);
    }

    internal static (double Value, double[] Constraints) Evaluate(Problem problem, double[] point)
    {
        var constraints = new double[problem.Constraints.Length];
        return (problem.Evaluate(new Evaluation { Point = point, Constraints = constraints }), constraints);
    }

    private static BenchmarkInstance Create(string name) => BenchmarkCatalog.Find($"design/{name}").Create();
}
