using static Nadir.Tests.Functions;

namespace Nadir.Tests.Contract;

public class AwkwardProblemTests : AlgorithmContract
{
    [Theory, MemberData(nameof(All))]
    public void Nothing_but_NaN_gives_no_point(string algorithm)
    {
        var result = Solve(algorithm, InSquare(_ => double.NaN), budget: 50);

        Assert.False(result.HasValue || result.IsFeasible);
        Assert.Equal((50, 50, StopReason.Evaluations), (result.Evaluations, result.Failures, result.Stop));
    }

    [Theory, MemberData(nameof(All))]
    public void NaN_at_the_first_point_and_on_half_the_box_does_no_harm(string algorithm)
    {
        var result = Solve(algorithm, InSquare(x => x[0] < 0 ? double.NaN : Sphere(x, 1)).StartingAt(-4, 0));

        Assert.True(result.Failures > 0);
        Assert.All(result.Point, value => AssertNear(algorithm, 1, value));
    }

    [Theory, MemberData(nameof(All))]
    public void A_small_valid_corner_is_found_by_sampling_the_whole_box(string algorithm) =>
        Assert.True(Solve(algorithm, InSquare(x => x[0] > 4.3 && x[1] < -4.3 ? Sphere(x) : double.NaN), 4000).HasValue);

    [Theory, MemberData(nameof(All))]
    public void Infinities_of_either_sign_count_as_failures(string algorithm)
    {
        foreach (var outside in new[] { double.PositiveInfinity, double.NegativeInfinity })
            AssertNear(algorithm, 0, Solve(algorithm, InSquare(x => Sphere(x) > 4 ? outside : Sphere(x))).Value);
    }

    [Theory, MemberData(nameof(All))]
    public void Huge_costs_never_lead_to_a_proposal_that_is_not_finite(string algorithm)
    {
        var watched = new Watched(Algorithm.Parse(algorithm));
        var problem = InSquare(x => x[0] < 0 ? double.MaxValue : Sphere(x, 1));

        var result = Solver.Solve(problem, watched, new() { MaxEvaluations = 2000, Seed = 1 });

        AssertNear(algorithm, 0, result.Value);
    }

    [Theory, MemberData(nameof(All))]
    public void A_fixed_variable_keeps_its_value(string algorithm)
    {
        var recorder = new Recorder(x => Sphere(x));

        var result = Solve(
            algorithm, Problem.Minimize(recorder, [Variable.Real("a", 1, 1), Variable.Real("b", -5, 5)]));

        Assert.All(recorder.Points, point => Assert.Equal(1, point[0]));
        AssertNear(algorithm, 1, result.Value);
    }

    [Theory, MemberData(nameof(All))]
    public void With_every_variable_fixed_one_evaluation_is_enough(string algorithm)
    {
        var result = Solve(
            algorithm, Problem.Minimize(x => Sphere(x), [Variable.Fixed("a", 1), Variable.Integer("b", 2, 2)]));

        Assert.Equal((5, 1, StopReason.Converged), (result.Value, result.Evaluations, result.Stop));
    }

    [Theory, MemberData(nameof(All))]
    public void No_call_leaves_the_box(string algorithm)
    {
        var recorder = new Recorder(x => -x[0]);

        var result = Solve(algorithm, Problem.Minimize(recorder, Reals(1, 0, 1)).SubjectTo(x => Math.Sqrt(x[0]) - 0.5));

        Assert.All(recorder.Points, point => Assert.InRange(point[0], 0, 1));
        Assert.True(result.IsFeasible);
        AssertNear(algorithm, 0.25, result.Point[0]);
    }

    [Theory, MemberData(nameof(All))]
    public void An_optimum_in_a_corner_is_reached(string algorithm) =>
        AssertNear(algorithm, 2, Solve(algorithm, Problem.Minimize(x => Sphere(x, 2), Reals(2, 0, 1))).Value);

    [Theory, MemberData(nameof(All))]
    public void Bounds_are_all_that_is_needed(string algorithm) =>
        Assert.All(
            Solve(algorithm, InSquare(x => Sphere(x, -3.25))).Point, value => AssertNear(algorithm, -3.25, value));

    [Theory, MemberData(nameof(All))]
    public void The_result_is_the_best_call_even_beside_a_cliff(string algorithm)
    {
        var recorder = new Recorder(x => x[0] < 1 ? 1e9 : Sphere(x, 1));
        var problem = Problem.Minimize(recorder, Reals());

        var result = Solve(algorithm, problem);

        Assert.Equal(recorder.Calls.Min(call => call.Value), result.Value);
        Assert.Equal(result.Value, problem.Evaluate(result.Point.AsSpan()));
    }

    [Theory, MemberData(nameof(All))]
    public void The_start_is_evaluated_first(string algorithm)
    {
        var result = Solve(algorithm, InSquare(x => Sphere(x, 3)).StartingAt(3, 3), budget: 1);

        Assert.Equal([3.0, 3.0], result.Point.ToArray());
        Assert.Equal(0, result.Value);
    }

    [Theory, MemberData(nameof(All))]
    public void A_feasible_point_beats_any_infeasible_one(string algorithm)
    {
        var problem = Problem.Minimize(x => x[0], Reals(1, 0, 10));

        var possible = Solve(algorithm, problem.SubjectTo(x => 7 - x[0]));
        var impossible = Solve(algorithm, problem.SubjectTo(x => 11 - x[0]));

        Assert.True(possible.IsFeasible);
        AssertNear(algorithm, 7, possible.Value);
        Assert.False(impossible.IsFeasible);
        AssertNear(algorithm, 1, impossible.Violation);
    }

    [Theory, MemberData(nameof(All))]
    public void An_integer_is_whole_in_every_call(string algorithm)
    {
        var recorder = new Recorder(x => Sphere(x, 2.4));

        var result = Solve(algorithm, Problem.Minimize(recorder, [Variable.Integer("n", 0, 5)]));

        Assert.All(recorder.Points, point => Assert.True(double.IsInteger(point[0])));
        Assert.Equal(2, result["n"]);
    }

    [Theory, MemberData(nameof(All))]
    public void Maximizing_visits_the_same_points_as_minimizing_the_negative(string algorithm)
    {
        Recorder up = new(x => 10 - Sphere(x)), down = new(x => Sphere(x) - 10);

        var highest = Solve(algorithm, Problem.Maximize(up, Reals()), new SolveOptions { Target = 9.9, Seed = 1 });
        var lowest = Solve(algorithm, Problem.Minimize(down, Reals()), new SolveOptions { Target = -9.9, Seed = 1 });

        Assert.Equal(down.Points, up.Points);
        Assert.Equal((-lowest.Value, StopReason.Target), (highest.Value, highest.Stop));
    }

    /// <summary>Looks at an algorithm's proposals before the loop has clamped them.</summary>
    private sealed record Watched(Algorithm Inner) : Algorithm
    {
        protected override IEnumerable<Batch> Steps(SearchContext search)
        {
            foreach (var batch in search.Run(Inner))
            {
                for (var i = 0; i < batch.Count; i++)
                    Assert.True(Array.TrueForAll(batch[i].ToArray(), double.IsFinite));
                yield return batch;
            }
        }
    }
}
