using Nadir.Algorithms;
using Nadir.Tests.Contract;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

public class NoisySearchTests
{
    private static readonly NoisyCase Sphere = NoisyCase.All[0];

    [Theory]
    [InlineData(null)]
    [InlineData(300)]
    public void The_value_is_unbiased_and_its_standard_error_is_right(int? cutShortAt)
    {
        var errors = Enumerable.Range(1, 100).Select(seed =>
        {
            var result = Solver.Solve(
                Sphere.Problem, null,
                new() { Seed = seed, MaxEvaluations = 1500, StopWhen = now => now.Evaluations == cutShortAt });
            return (Actual: result.Value - Sphere.TrueValue(result), Claimed: result.StandardError!.Value);
        }).ToArray();

        var claimed = Math.Sqrt(errors.Average(error => Square(error.Claimed)));
        Assert.InRange(errors.Average(error => error.Actual) / claimed, -0.35, 0.35);
        Assert.InRange(Math.Sqrt(errors.Average(error => Square(error.Actual))) / claimed, 0.75, 1.3);
    }

    [Theory]
    [InlineData("sphere")]
    [InlineData("ellipsoid")]
    [InlineData("relative noise")]
    [InlineData("on the bounds")]
    [InlineData("whole numbers")]
    [InlineData("inequality")]
    [InlineData("equality")]
    public void The_answer_is_far_closer_than_one_draw_can_tell(string name)
    {
        var noisy = NoisyCase.All.Single(each => each.Truth.Name == name);

        var results = Enumerable.Range(1, 5)
            .Select(seed => Solver.Solve(noisy.Problem, null,
                new() { Seed = seed, MaxEvaluations = 1000 * noisy.Problem.Variables.Length }))
            .ToArray();

        Assert.All(results, result => Assert.True(result.IsFeasible));
        Assert.InRange(results.Select(result => noisy.TrueValue(result) - noisy.Truth.Optimum).Order().ElementAt(2),
            -1e-5, 0.1 * noisy.Deviation);
    }

    [Fact]
    public void An_equality_without_noise_is_met_on_a_small_budget()
    {
        for (var seed = 1; seed <= 10; seed++)
            Assert.True(
                Solver.Solve(NoisyCase.All[^1].Problem, null, new() { Seed = seed, MaxEvaluations = 400 }).IsFeasible);
    }

    [Theory]
    [InlineData(Goal.Minimize)]
    [InlineData(Goal.Maximize)]
    public void The_value_is_the_mean_of_the_last_evaluations(Goal goal)
    {
        var (random, sign) = (new RandomSource(1), goal == Goal.Minimize ? 1 : -1);
        var objective = new Recorder(x => sign * (5 + Square(x[0] - 1)) + random.Normal());
        var problem = goal == Goal.Minimize
            ? Problem.Minimize(objective, Reals(1, -5, 5))
            : Problem.Maximize(objective, Reals(1, -5, 5));

        var result = Solver.Solve(problem.AsNoisy(), null, new() { Seed = 1, MaxEvaluations = 600 });

        var last = objective.Calls.AsEnumerable().Reverse()
            .TakeWhile(call => call.Point[0] == result.Point[0]).Select(call => call.Value).ToArray();
        Assert.Equal(600, objective.Calls.Count);
        Assert.InRange(last.Length, 30, 60);
        Assert.Contains(
            Enumerable.Range(30, last.Length - 29), count => Math.Abs(last[..count].Average() - result.Value) < 1e-12);
        Assert.Equal(1, result.Point[0], 0.3);
        Assert.Contains(" ± ", result.ToString());
    }

    [Fact]
    public void Every_budget_is_used_exactly_and_gives_an_answer()
    {
        foreach (var noisy in new[] { Sphere, NoisyCase.All[^2] })
        {
            for (var budget = 1; budget <= 90; budget++)
            {
                var result = Solver.Solve(noisy.Problem, null, new() { Seed = budget, MaxEvaluations = budget });

                Assert.Equal(budget, result.Evaluations);
                Assert.True(result.HasValue);
                Assert.True(budget < 6 || result.StandardError > 0, $"No standard error on a budget of {budget}.");
            }
        }
    }

    [Fact]
    public void A_lucky_draw_does_not_reach_the_target()
    {
        var unreachable = Solver.Solve(Sphere.Problem, null, new() { Seed = 1, MaxEvaluations = 5000, Target = -1.5 });
        var reachable = Solver.Solve(Sphere.Problem, null, new() { Seed = 1, MaxEvaluations = 5000, Target = 2 });

        Assert.Equal(StopReason.Evaluations, unreachable.Stop);
        Assert.Equal(StopReason.Target, reachable.Stop);
        Assert.InRange(Sphere.TrueValue(reachable), 0, 2);
    }

    [Fact]
    public void Failures_are_left_out_of_the_mean()
    {
        var random = new RandomSource(1);
        var problem = Problem.Minimize(
            x => random.Uniform() < 0.2 ? double.NaN : Square(x[0] - 1) + 0.1 * random.Normal(), Reals(1, -5, 5));

        var result = Solver.Solve(problem.AsNoisy(), null, new() { Seed = 1, MaxEvaluations = 2000 });

        Assert.Equal(0, result.Value, 0.05);
        Assert.InRange(result.Failures, 300, 500);
    }

    [Fact]
    public void A_time_limit_alone_ends_with_a_mean()
    {
        var (clock, random) = (new ManualClock(), new RandomSource(1));
        var problem = Problem.Minimize(
            x =>
            {
                clock.Advance(TimeSpan.FromSeconds(1));
                return Square(x[0] - 1) + Square(x[1]) + random.Normal();
            },
            Reals(2, -5, 5));

        var result = Solver.Solve(
            problem.AsNoisy(), null, new() { Seed = 1, TimeLimit = TimeSpan.FromHours(1), TimeProvider = clock });

        Assert.Equal(StopReason.Time, result.Stop);
        Assert.InRange(result.StandardError!.Value, 0.02, 0.15);
        Assert.Equal(1, result.Point[0], 0.3);
    }

    [Fact]
    public void Workers_do_not_change_the_run()
    {
        var results = new[] { 1, 4 }
            .Select(workers => Solver.Solve(Sphere.Problem, new Auto { Batch = 4 },
                new() { Seed = 1, MaxEvaluations = 800, Workers = workers }))
            .ToArray();

        Assert.Equal(results[0].ToString(), results[1].ToString());
    }

    [Fact]
    public void Without_noise_there_is_no_standard_error() =>
        Assert.Null(Solver.Solve(Sphere.Truth.Problem, null, new() { Seed = 1, MaxEvaluations = 100 }).StandardError);
}
