using Nadir.Algorithms;
using static Nadir.Tests.Functions;

namespace Nadir.Tests;

public class LoopTests
{
    private static readonly DifferentialEvolution De = new() { Population = 10 };
    private static readonly SolveOptions Short = new() { MaxEvaluations = 500, Seed = 1 };
    private static readonly Constraint[] AboveOne = [Constraint.Inequality("x0 >= 1")];

    public static TheoryData<int> WorkerCounts => [1, 4];

    [Theory, MemberData(nameof(WorkerCounts))]
    public async Task Every_form_of_objective_gives_the_same_run(int workers)
    {
        Variable[] variables = [Variable.Real("a", -5, 5), Variable.Fixed("b", 2), Variable.Integer("c", -5, 5)];
        var awaited = Objective.FromAsync(async (x, _) =>
        {
            await Task.Yield();
            return Rosenbrock(x.Span);
        });
        var awaitedWithConstraint = Objective.FromAsync(
            (x, g, _) =>
            {
                g.Span[0] = 1 - x.Span[0];
                return Task.FromResult(Rosenbrock(x.Span));
            },
            AboveOne);
        var batched = Objective.FromBatch((points, values) =>
        {
            for (var i = 0; i < values.Length; i++) values[i] = Rosenbrock(points.Slice(3 * i, 3));
        });
        var together = Objective.From(
            (x, g) =>
            {
                g[0] = 1 - x[0];
                return Rosenbrock(x);
            },
            AboveOne);
        var expected = Solver.Solve(Problem.Minimize(Rosenbrock, variables).SubjectTo(x => 1 - x[0]), De, Short);

        foreach (var objective in new[] { awaited, awaitedWithConstraint, batched, together })
        {
            var problem = Problem.Minimize(objective, variables);
            if (problem.Constraints.IsEmpty) problem = problem.SubjectTo(x => 1 - x[0]);
            Assert.Equal(
                expected.Point.ToArray(), Solver.Solve(problem, De, Short with { Workers = workers }).Point.ToArray());
            Assert.Equal(
                expected.Value, (await Solver.SolveAsync(problem, De, Short with { Workers = workers })).Value);
            Assert.Equal(expected.Value, problem.Evaluate(expected.Point.AsSpan()));
        }
    }

    [Fact]
    public void Ask_and_tell_is_the_same_run_and_refuses_answers_that_do_not_fit()
    {
        using var search = new AskTell(Reals(), De, Short, Goal.Maximize, AboveOne);
        Assert.Throws<InvalidOperationException>(() => search.Tell([1]));
        Assert.Equal(search.Ask(), search.Ask());
        Assert.Contains("Expected 10 values", Assert.Throws<InputException>(() => search.Tell([1])).Message);

        while (search.Ask() is { Length: > 0 } points)
            search.Tell([.. points.Select(x => -Rosenbrock(x))], [.. points.Select(x => 1 - x[0])]);

        var expected = Solver.Solve(Problem.Maximize(x => -Rosenbrock(x), Reals()).SubjectTo(x => 1 - x[0]), De, Short);
        Assert.True(search.IsFinished);
        Assert.Equal(
            (expected.Value, 500, StopReason.Evaluations),
            (search.Result.Value, search.Result.Evaluations, search.Result.Stop));
    }

    [Theory]
    [InlineData(1, typeof(InvalidDataException))]
    [InlineData(4, typeof(InvalidDataException))]
    [InlineData(1, typeof(TaskCanceledException))]
    [InlineData(4, typeof(TaskCanceledException))]
    public void An_exception_reaches_the_caller_with_the_best_point_so_far(int workers, Type type)
    {
        var thrown = (Exception)Activator.CreateInstance(type);
        var objective = new Scripted(evaluation => evaluation.Number == 25 ? throw thrown : Sphere(evaluation.Point));
        var problem = Problem.Minimize(objective, Reals());

        var failure = Assert.Throws<SolveException>(() => Solver.Solve(problem, De, Short with { Workers = workers }));

        Assert.IsType(type, failure.InnerException);
        Assert.Equal((25, StopReason.Failed), (failure.Result.Evaluations, failure.Result.Stop));
        Assert.Equal(Solver.Solve(problem, De, Short with { MaxEvaluations = 25 }).Value, failure.Result.Value);
    }

    [Theory, MemberData(nameof(WorkerCounts))]
    public void Cancelling_reaches_the_objective_and_returns_the_best_point_so_far(int workers)
    {
        using var source = new CancellationTokenSource();
        var objective = new Scripted(evaluation =>
        {
            if (evaluation.Number == 25) source.Cancel();
            evaluation.CancellationToken.ThrowIfCancellationRequested();
            return Sphere(evaluation.Point);
        });

        var result = Solver.Solve(
            Problem.Minimize(objective, Reals()), De, Short with { Workers = workers }, source.Token);

        Assert.Equal((StopReason.Cancelled, true), (result.Stop, result.HasValue));
        Assert.InRange(result.Evaluations, 20, 29);
    }

    [Fact]
    public async Task The_time_limit_interrupts_an_evaluation_that_never_ends()
    {
        var endless = Objective.FromAsync(async (_, token) =>
        {
            await Task.Delay(Timeout.Infinite, token);
            return 0;
        });

        var result = await Solver.SolveAsync(
            Problem.Minimize(endless, Reals()), De, new() { TimeLimit = TimeSpan.FromMilliseconds(20) });

        Assert.Equal((StopReason.Time, 0), (result.Stop, result.Evaluations));
    }

    [Fact]
    public void Progress_comes_ten_times_a_second_and_at_the_end()
    {
        var (clock, reports) = (new ManualClock(), new Reports());
        var problem = Problem.Minimize(
            x => { clock.Advance(TimeSpan.FromMilliseconds(10)); return Sphere(x); }, Reals());

        var result = Solver.Solve(problem, De, Short with { Progress = reports, TimeProvider = clock });

        Assert.Equal(51, reports.Count);
        Assert.Equal(
            (500, 1, result.Value, TimeSpan.FromSeconds(5)),
            (reports[^1].Evaluations, reports[^1].Fraction, reports[^1].Value, reports[^1].Elapsed));
    }

    [Fact]
    public void The_target_counts_only_for_feasible_points()
    {
        var result = Solver.Solve(
            Problem.Minimize(x => x[0], Reals(1)).SubjectTo(x => 1 - x[0]), De, Short with { Target = 0 });

        Assert.Equal((StopReason.Evaluations, true), (result.Stop, result.IsFeasible));
    }

    [Fact]
    public void An_equality_is_met_within_its_tolerance_and_NaN_meets_nothing()
    {
        var problem = Problem.Minimize(x => x[0], Reals(1));

        var equal = Solver.Solve(
            problem.SubjectTo(x => x[0] - 2, Constraint.Equality("two", 0.1)),
            De,
            Short with { MaxEvaluations = 2000 });
        var undefined = Solver.Solve(problem.SubjectTo(_ => double.NaN), De, Short);
        var unwritten = Solver.Solve(Problem.Minimize(Objective.From((x, _) => x[0], AboveOne), Reals(1)), De, Short);

        Assert.Equal(1.9, equal.Value, 1e-6);
        Assert.True(equal.IsFeasible && undefined.HasValue);
        Assert.False(undefined.IsFeasible || unwritten.IsFeasible);
    }

    [Fact]
    public void An_algorithm_sees_kinds_constraint_values_and_residuals()
    {
        var fit = Objective.FromResiduals((x, residuals) => (residuals[0], residuals[1]) = (x[0], 2 * x[2]), 2);
        var problem = Problem.Minimize(
            fit, [Variable.Stepped("a", 0, 2, 0.5), Variable.Fixed("b", 7), Variable.Log("c", 1, 100)])
            .SubjectTo(x => x[0] - 1).StartingAt(1.5, 7, 10);

        var result = Solver.Solve(problem, new Written(Inspect));

        Assert.Equal((StopReason.Converged, 1), (result.Stop, result.Evaluations));

        static IEnumerable<Batch> Inspect(SearchContext search)
        {
            Assert.Equal([VariableKind.Stepped, VariableKind.Log], search.Variables.Select(variable => variable.Kind));
            Assert.Equal([0.5, 0], search.Spacing.ToArray());
            Assert.Equal([-0.25, 0], search.Lower.ToArray());
            var batch = search.NewBatch(1, withResiduals: true);
            yield return batch;
            Assert.Equal([1.5, 20], batch.Residuals(0).ToArray());
            Assert.Equal((402.25, 0.5, true), (batch.Objective(0), batch.Constraints(0)[0], batch.Costs[0] >= 1e100));
        }
    }

    [Fact]
    public void A_part_sees_its_share_as_its_whole_budget()
    {
        List<(long?, double)> seen = [];

        Solver.Solve(
            Problem.Minimize(Rosenbrock, Reals()),
            new Written(search => search.Run(new Written(Note), 0.2).Concat(search.Run(new Written(Note), 0.25))),
            Short);

        Assert.Equal([(100, 0), (100, 0.5), (100, 0), (100, 0.5)], seen);

        IEnumerable<Batch> Note(SearchContext search)
        {
            while (true)
            {
                seen.Add((search.Budget, search.Progress));
                yield return search.UniformBatch(50);
            }
        }
    }

    private sealed record Written(Func<SearchContext, IEnumerable<Batch>> Body) : Algorithm
    {
        protected override IEnumerable<Batch> Steps(SearchContext search) => Body(search);
    }

    private sealed class Scripted(Func<Evaluation, double> function) : Objective
    {
        public override double Evaluate(in Evaluation evaluation) => function(evaluation);
    }

    private sealed class Reports : List<SolveProgress>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value);
    }
}
