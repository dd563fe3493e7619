using Nadir.Algorithms;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

public class ConstrainedSearchTests
{
    private static readonly Dictionary<string, Case> Cases =
        DesignCases.MachineParts.Concat(Cec2006Cases.All).Concat(AwkwardCases.All).ToDictionary(each => each.Name);

    private static readonly string[] Rugged = ["g02", "rugged"];

    public static TheoryData<string> Designs => [.. DesignCases.MachineParts.Select(each => each.Name)];

    public static TheoryData<string> Others =>
        [.. Cec2006Cases.All.Concat(AwkwardCases.All).Select(each => each.Name).Except(Rugged)];

    [Theory]
    [MemberData(nameof(Designs))]
    public void A_design_reaches_its_optimum_on_29_of_30_seeds(string name) =>
        Assert.InRange(Cases[name].Successes(30, 20_000), 29, 30);

    [Theory]
    [MemberData(nameof(Designs))]
    public void A_design_reaches_its_optimum_on_the_budget_of_a_costly_program(string name) =>
        Assert.InRange(Cases[name].Successes(10, 100 * Cases[name].Problem.Variables.Length), 8, 10);

    [Theory]
    [MemberData(nameof(Others))]
    public void A_problem_is_solved_without_rescaling(string name) => Assert.Equal(3, Cases[name].Successes(3, 20_000));

    [Theory]
    [InlineData("g02", 0.03)]
    [InlineData("rugged", 1e-6)]
    [Slow]
    public void A_rugged_problem_is_solved_by_the_evolution(string name, double tolerance) =>
        Assert.InRange(Cases[name].Successes(10, budget: null, tolerance), 9, 10);

    [Fact]
    public void The_four_reservoirs_reach_their_optimum() =>
        Assert.Equal(3, DesignCases.Named("reservoir-4").Successes(3, budget: null));

    [Fact]
    public void A_hundred_variables_of_many_scales_take_100_evaluations_each() =>
        Assert.Equal(1, AwkwardCases.Beam(100).Successes(1, 10_000, tolerance: 1e-3));

    [Fact]
    [Slow]
    public void A_thousand_variables_are_solved_without_a_dense_matrix() =>
        Assert.Equal(1, AwkwardCases.Beam(1000).Successes(1, 200_000));

    [Fact]
    public void The_scales_of_objective_and_constraints_do_not_change_the_descent()
    {
        var beam = Cases["welded-beam"].Problem;
        var runs = new[] { 0, 40 }.Select(exponent =>
        {
            var objective = Objective.From(
                (x, g) =>
                {
                    var value = beam.Evaluate(new Evaluation { Point = x, Constraints = g });
                    for (var k = 0; k < g.Length; k++) g[k] = Math.ScaleB(g[k], k % 2 == 0 ? exponent : -exponent);
                    return Math.ScaleB(value, exponent);
                },
                beam.Constraints);
            var problem = Problem.Minimize(objective, beam.Variables).StartingAt(0.5, 5, 8, 0.6);
            return Solver.Solve(problem, null, new() { Seed = 1, Target = Math.ScaleB(1.724853, exponent) });
        }).ToArray();

        Assert.Equal(StopReason.Target, runs[0].Stop);
        Assert.Equal(runs[0].Evaluations, runs[1].Evaluations);
        Assert.Equal(runs[0].Point.ToArray(), runs[1].Point.ToArray());
    }

    [Fact]
    public void Constraints_that_cannot_be_met_give_the_least_violation()
    {
        var problem =
            Problem.Minimize(x => x[1], Reals(2, -5, 5)).SubjectTo(x => Square(x[0] - 1) + Square(x[1] - 2) + 0.5);

        var result = Solver.Solve(problem, null, new() { Seed = 1, MaxEvaluations = 3000 });

        Assert.False(result.IsFeasible);
        Assert.Equal(0.5, result.Violation, 1e-8);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(32)]
    public void Every_batch_keeps_the_workers_busy(int workers)
    {
        var (problem, optimum) = (Cases["g06"].Problem, Cases["g06"].Optimum);
        using var search = new AskTell(
            problem.Variables, new Auto().ForWorkers(workers),
            new() { Seed = 1, MaxEvaluations = 3200 }, constraints: problem.Constraints);
        while (!search.IsFinished)
        {
            var (points, constraints) = (search.Ask(), new double[2 * workers]);
            Assert.Equal(workers, points.Length);
            var values = points.Select(
                (point, i) =>
                    problem.Evaluate(new Evaluation { Point = point, Constraints = constraints.AsSpan(2 * i, 2) }));
            search.Tell(values.ToArray(), constraints);
        }

        Assert.True(search.Result.IsFeasible);
        Assert.Equal(optimum, search.Result.Value, 1e-5);
    }
}
