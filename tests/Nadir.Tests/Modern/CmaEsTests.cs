using Nadir.Algorithms;
using Nadir.Tests.Contract;

namespace Nadir.Tests.Modern;

public class CmaEsTests
{
    [Fact]
    public void Constants_match_pycma_in_ten_dimensions()
    {
        var (full, diagonal) = (new CmaConstants(10, 10, diagonal: false), new CmaConstants(10, 10, diagonal: true));

        AssertClose(
            [3.167299, 0.319614, 1.319614, 0.294990, 0.015284, 0.023552, 3.084328],
            [full.Mass, full.SigmaRate, full.Damping, full.PathRate, full.RankOneRate, full.RankMuRate,
                full.ExpectedLength]);
        AssertClose([0.456273, 0.025510, -0.080013, -0.549750],
            [full.Weights[0], full.Weights[4], full.Weights[5], full.Weights[9]]);
        AssertClose([0.363662, 0.060092, 0.071516], [diagonal.PathRate, diagonal.RankOneRate, diagonal.RankMuRate]);
    }

    // Each limit is about 1.2 times the usual count. Without the active update the rotated ellipsoid takes 5,700.
    [Theory]
    [InlineData("cmaes", "sphere", 10, 1650)]
    [InlineData("cmaes", "rotated ellipsoid", 10, 4700)]
    [InlineData("cmaes:population=100", "rotated ellipsoid", 10, 13_500)]
    [InlineData("cmaes:diagonal=true", "ellipsoid", 40, 11_400)]
    [InlineData("cmaes:diagonal=true", "sphere", 400, 32_000)]
    [InlineData("cmaes:surrogate=true", "sphere", 10, 45)]
    [InlineData("cmaes:surrogate=true", "rotated ellipsoid", 10, 130)]
    [InlineData("cmaes:surrogate=true", "rosenbrock", 6, 700)]
    public void It_converges_at_the_pace_of_the_method(string algorithm, string function, int dimension, int limit)
    {
        var problem = Problem.Minimize(
            function switch
            {
                "sphere" => x => Functions.Sphere(x, 1),
                "ellipsoid" => x => Landscapes.Ellipsoid(x),
                "rosenbrock" => x => Functions.Rosenbrock(x),
                _ => Landscapes.Rotated(x => Landscapes.Ellipsoid(x)),
            },
            Functions.Reals(dimension, -500, 500)).StartingAt([.. Enumerable.Repeat(-1.0, dimension)]);
        var settings = (CmaEs)Algorithm.Parse(algorithm) with { Step = 0.002 };

        var counts = Enumerable.Range(1, 5).Select(seed => Solver.Solve(
            problem, settings, new() { MaxEvaluations = 2 * limit, Target = 1e-8, Seed = seed }).Evaluations);

        Assert.InRange(counts.Order().ElementAt(2), 1, limit);
    }

    [Fact]
    public void A_start_in_a_corner_of_a_thousand_variables_gives_a_first_batch_in_the_box()
    {
        var recorder = new Recorder(x => Functions.Sphere(x, 0.5));
        var problem = Problem.Minimize(recorder, Functions.Reals(1000, 0, 1)).StartingAt(new double[1000]);

        Solver.Solve(problem, new CmaEs(), new() { MaxEvaluations = 24, Seed = 1 });

        Assert.Equal(new double[1000], recorder.Calls[0].Point);
        Assert.All(recorder.Points.Skip(1), x =>
            Assert.True(x.Min() > 0 && x.Max() < 1 && x.Average() is > 0.1 and < 0.2));
    }

    [Fact]
    public void An_optimum_on_the_bounds_is_reached_and_the_run_ends()
    {
        var problem = Problem.Minimize(x => Functions.Sphere(x, 2), Functions.Reals(5, 0, 1));

        var result = Solver.Solve(problem, new CmaEs { Restarts = CmaRestarts.None }, new() { Seed = 1 });

        Assert.Equal(5, result.Value, 1e-12);
        Assert.Equal(StopReason.Converged, result.Stop);
    }

    [Fact]
    public void Ipop_doubles_the_population_and_Bipop_puts_small_runs_between()
    {
        Assert.Equal([8, 17, 35, 70], Populations(CmaRestarts.Ipop)[..4]);

        var bipop = Populations(CmaRestarts.Bipop);
        Assert.Equal([8, 17], bipop[..2]);
        Assert.Contains(70, bipop);
        Assert.Contains(bipop.SkipWhile(size => size != 35), size => size < 17);
    }

    [Fact]
    public void Restarts_solve_a_rotated_Rastrigin_function_at_any_scale()
    {
        var rastrigin = Landscapes.Rotated(x => Functions.Rastrigin(x, 1));
        var problem = Problem.Minimize(x => 1e-30 * rastrigin(x), Functions.Reals(5));

        var result = Solver.Solve(problem, new CmaEs(), new() { MaxEvaluations = 200_000, Target = 1e-40, Seed = 1 });

        Assert.Equal(StopReason.Target, result.Stop);
    }

    // The integers weigh so little that, left alone, their deviations shrink to nothing before they matter.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Integers_do_not_freeze(bool diagonal)
    {
        Variable[] variables =
            [.. Enumerable.Range(0, 5).Select(j => Variable.Integer($"n{j}", -10, 10)), .. Functions.Reals(5)];
        var problem = Problem.Minimize(x => Landscapes.Ellipsoid(x), variables);
        var algorithm = new CmaEs { Restarts = CmaRestarts.None, Diagonal = diagonal, Step = 0.01 };

        Assert.All(Enumerable.Range(1, 10), seed =>
            Assert.Equal(0, Solver.Solve(problem, algorithm, new() { Seed = seed }).Value, 1e-10));
    }

    private static void AssertClose(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-6);

    private static List<int> Populations(CmaRestarts restarts)
    {
        var sizes = new List<int>();
        var objective = Objective.FromBatch((points, values) =>
        {
            for (var i = 0; i < values.Length; i++) values[i] = Functions.Rastrigin(points.Slice(5 * i, 5));
            if (sizes.LastOrDefault() != values.Length) sizes.Add(values.Length);
        });
        Solver.Solve(Problem.Minimize(objective, Functions.Reals(5)), new CmaEs { Restarts = restarts },
            new() { MaxEvaluations = 60_000, Seed = 1 });
        return sizes;
    }
}
