using Nadir.Algorithms;
using Nadir.Tests.Contract;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Local;

public class LocalSearchTests
{
    private static readonly Bfgs Once = new() { Restarts = 0 };

    [Theory]
    [InlineData("bfgs:restarts=0", 1500)]
    [InlineData("bfgs:restarts=0,memory=10", 3000)]
    [InlineData("bfgs:restarts=0,batch=8", 4000)]
    [InlineData("nelder-mead:restarts=0", 20_000)]
    public void A_narrow_slanted_valley_is_followed_to_its_end(string algorithm, int budget)
    {
        var result = Solve(Valley, Reals(8, -5, 5), Algorithm.Parse(algorithm), budget);

        Assert.Equal(StopReason.Converged, result.Stop);
        Assert.InRange(result.Value, 0, 1e-14);
    }

    [Theory]
    [InlineData("bfgs:restarts=0")]
    [InlineData("nelder-mead:restarts=0")]
    public void A_minimum_against_several_walls_is_found(string algorithm)
    {
        // The odd coordinates stop at 1, and each even one settles on its neighbour.
        var result = Solve(
            x => Enumerable.Range(0, 3)
                .Zip(x.ToArray().Chunk(2), (_, pair) => 50 * Square(pair[0] - pair[1] / 2) + Square(pair[1] - 3)).Sum(),
            Reals(6, -1, 1), Algorithm.Parse(algorithm), 20_000);

        Assert.Equal(12, result.Value, 1e-10);
    }

    [Fact]
    public void Bfgs_takes_the_same_steps_at_any_scale()
    {
        Recorder plain = new(Valley), scaled = new(x => Math.ScaleB(Valley(x), -200));

        foreach (var objective in new[] { plain, scaled })
            Solver.Solve(
                Problem.Minimize(objective, Reals(5, -5, 5)), new Bfgs(), new() { Seed = 1, MaxEvaluations = 1000 });

        Assert.Equal(plain.Points, scaled.Points);
    }

    [Fact]
    public void Bfgs_copes_with_a_large_offset_and_a_distant_box()
    {
        var result = Solve(
            x => 1e6 + Valley([.. x.ToArray().Select(value => value - 1e5)]), Reals(5, 1e5 - 5, 1e5 + 5), Once, 2000);

        Assert.InRange(result.Value - 1e6, 0, 1e-7);
    }

    [Fact]
    public void Bfgs_widens_its_differences_for_a_rounded_objective()
    {
        var result =
            Solve(x => Math.Round(Sum(x, (j, value) => (j + 1) * Square(value - 1)), 3), Reals(6, -5, 5), Once, 1000);

        Assert.InRange(result.Value, 0, 0.002);
    }

    [Fact]
    public void Bfgs_moves_whole_numbers_and_choices()
    {
        Variable[] variables =
        [
            Variable.Real("x", -500, 500), Variable.Integer("n", -500, 500), Variable.Stepped("s", 0, 500, 0.25),
            Variable.LogInteger("k", 1, 1000), Variable.Choice("c", 1, 10, 40, 90),
        ];

        var result = Solve(x => Sum(x, (_, value) => Square(value - 37.3)), variables, Once, 1000);

        Assert.Equal(37.3, result["x"], 1e-6);
        Assert.Equal([37, 37.25, 37, 40], result.Point[1..].ToArray());
    }

    [Fact]
    public void Bfgs_solves_thousands_of_variables_in_little_memory()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();

        var result = Solve(
            x => Sum(x, (j, value) => (1 + j % 3) * Square(value - 1)), Reals(2000, -5, 5), Once, 20_000);

        Assert.InRange(result.Value, 0, 1e-6);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2000L * 2000 * sizeof(double) / 2);
    }

    [Fact]
    public void Bfgs_fills_every_batch_for_its_workers()
    {
        using var search =
            new AskTell(Reals(3, -5, 5), new Bfgs().ForWorkers(16), new() { Seed = 1, MaxEvaluations = 1600 });
        while (!search.IsFinished)
        {
            var points = search.Ask();
            Assert.Equal(16, points.Length);
            search.Tell([.. points.Select(point => Valley(point))]);
        }

        Assert.InRange(search.Result.Value, 0, 1e-12);
    }

    [Fact]
    public void Nelder_Mead_reflects_then_expands_as_worked_by_hand()
    {
        var objective = new Recorder(x => -x[0] - 2 * x[1]);

        Solver.Solve(
            Problem.Minimize(objective, Reals(2, 0, 10)).StartingAt(2, 2), new NelderMead { Size = 0.1 },
            new() { MaxEvaluations = 5 });

        Assert.Equal([[2, 2], [3, 2], [2, 3], [3, 3], [3.5, 3.5]], objective.Points);
    }

    [Fact]
    public void Nelder_Mead_refuses_a_simplex_that_would_not_fit()
    {
        var refusal = Assert.Throws<InputException>(() => Solve(_ => 0, Reals(3001, 0, 1), new NelderMead(), 10));

        Assert.Contains("at most 3000 variables", refusal.Message);
    }

    // Running sums, with weights up to 1e4.
    private static double Valley(ReadOnlySpan<double> x)
    {
        var (running, sum) = (0.0, 0.0);
        for (var j = 0; j < x.Length; j++) sum += Math.Pow(1e4, j / (x.Length - 1.0)) * Square(running += x[j] - 1);
        return sum;
    }

    private static SolveResult Solve(
        Func<ReadOnlySpan<double>, double> function, Variable[] variables, Algorithm algorithm, int budget) =>
        Solver.Solve(Problem.Minimize(function, variables), algorithm, new() { Seed = 1, MaxEvaluations = budget });
}
