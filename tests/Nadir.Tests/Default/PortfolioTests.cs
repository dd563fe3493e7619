using Nadir.Algorithms;
using Nadir.Tests.Contract;
using Nadir.Tests.Modern;

namespace Nadir.Tests.Default;

public class PortfolioTests
{
    private static readonly Func<ReadOnlySpan<double>, double> Valleys =
        Landscapes.Rotated(x => Functions.Rastrigin(x, 1.3));

    // Scaling by a power of two is exact, so any dependence on the scale would show as another point.
    [Theory]
    [InlineData(100)]
    [InlineData(4000)]
    public void The_scale_of_the_objective_and_of_the_box_changes_no_point(int perVariable)
    {
        var plain = Points(Valleys, -5, 5, perVariable);

        Assert.Equal(plain, Points(x => Math.ScaleB(Valleys(x), -100), -5, 5, perVariable));
        Assert.Equal(plain, Points(x => Math.ScaleB(Valleys(x), 100), -5, 5, perVariable));
        var stretched = Points(x => Valleys([.. x.ToArray().Select(v => v / 1024)]), -5120, 5120, perVariable);
        Assert.Equal(plain, stretched.Select(v => v / 1024));
    }

    // A shift changes the rounding, which a search amplifies, so here the outcomes are compared.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e6, 0)]
    [InlineData(0, 1e4)]
    [InlineData(-1e6, -1e4)]
    public void An_offset_or_a_moved_box_makes_a_problem_no_harder(double offset, double shift)
    {
        var problem = Problem.Minimize(
            x => offset + Valleys([x[0] - shift, x[1] - shift, x[2] - shift]),
            Functions.Reals(3, shift - 5, shift + 5));

        var counts = Enumerable.Range(1, 15)
            .Select(seed => Solver.Solve(problem, null, new() { Target = offset + 1e-6, Seed = seed }).Evaluations);

        Assert.InRange(counts.Order().ElementAt(7), 1, 10_000);
    }

    [Fact]
    public void Before_rounding_matters_an_offset_and_a_moved_box_change_no_point()
    {
        var plain = Points(Valleys, -5, 5, 100);
        var moved = Points(x => 1000 + Valleys([.. x.ToArray().Select(v => v - 70)]), 65, 75, 100);

        Assert.Equal(plain[..400], moved[..400], (a, b) => Math.Abs(a - (b - 70)) < 1e-4);
    }

    [Theory]
    [InlineData("ellipsoid", 10, 2000)]
    [InlineData("rosenbrock", 2, 600)]
    [InlineData("rosenbrock", 10, 30_000)]
    [InlineData("kinks", 5, 20_000)]
    [InlineData("largest", 5, 20_000)]
    [InlineData("ripples", 1, 150)]
    [InlineData("ripples", 20, 20_000)]
    public void An_easy_problem_ends_precise(string function, int dimension, int budget)
    {
        var problem = Problem.Minimize(
            function switch
            {
                "ellipsoid" => Landscapes.Rotated(x => Landscapes.Ellipsoid(x)),
                "rosenbrock" => x => Functions.Rosenbrock(x),
                "kinks" => Landscapes.Rotated(x => x.ToArray().Sum(v => Math.Abs(v - 1))),
                "largest" => Landscapes.Rotated(x => x.ToArray().Max(v => Math.Abs(v - 1))),
                _ => x => Functions.Rastrigin(x, 1.3),
            },
            Functions.Reals(dimension));

        Assert.All(Enumerable.Range(1, 5), seed =>
            Assert.InRange(
                Solver.Solve(problem, null, new() { MaxEvaluations = budget, Seed = seed }).Value, -1e-12, 1e-12));
    }

    [Fact]
    public void A_start_in_a_narrow_valley_is_followed_to_its_bottom()
    {
        var problem = Problem
            .Minimize(x => Math.Min(1e3 * Functions.Sphere(x, 4), 1 + Functions.Sphere(x, -1) / 10), Functions.Reals(6))
            .StartingAt(4.02, 4.01, 3.98, 4, 4.03, 3.99);

        Assert.Equal(0, Solver.Solve(problem, null, new() { MaxEvaluations = 200, Seed = 1 }).Value, 1e-10);
    }

    [Fact]
    public void Integers_and_unordered_choices_are_found_beside_reals()
    {
        double[] penalties = [3, 7, 1, 9, 4, 8, 0, 9, 2, 5];
        Variable[] variables =
        [
            .. Enumerable.Range(0, 4).Select(j => Variable.Choice($"c{j}", penalties.Select((_, k) => $"option {k}"))),
            Variable.Integer("n", -1000, 1000), .. Functions.Reals(2),
        ];
        var problem = Problem.Minimize(
            x => penalties[(int)x[0]] + penalties[(int)x[1]] + penalties[(int)x[2]] + penalties[(int)x[3]]
                + Math.Pow(x[4] - 317, 2) / 100 + Functions.Sphere(x[5..], 1),
            variables);

        Assert.All(Enumerable.Range(1, 5), seed =>
            Assert.Equal(0, Solver.Solve(problem, null, new() { MaxEvaluations = 700, Seed = seed }).Value, 1e-9));
    }

    [Theory]
    [InlineData(3, 2, 300)]
    [InlineData(8, 5, 20_000)]
    [InlineData(64, 20, 3000)]
    public void Every_batch_fills_the_workers(int workers, int dimension, int budget)
    {
        var sizes = new List<int>();
        var objective = Objective.FromBatch((points, values) =>
        {
            for (var i = 0; i < values.Length; i++) values[i] = Valleys(points.Slice(i * dimension, dimension));
            sizes.Add(values.Length);
        });

        Solver.Solve(Problem.Minimize(objective, Functions.Reals(dimension)), new Auto { Batch = workers },
            new() { MaxEvaluations = budget, Seed = 1 });

        Assert.All(sizes.SkipLast(1), size => Assert.Equal(0, size % workers));
    }

    [Theory]
    [InlineData(400, 1e-6)]
    [InlineData(200_000, 1e-12)]
    public void A_time_limit_alone_is_used_to_the_end(int seconds, double precision)
    {
        var clock = new ManualClock();
        var problem = Problem.Minimize(
            x =>
            {
                clock.Advance(TimeSpan.FromSeconds(1));
                return Functions.Rosenbrock(x);
            },
            Functions.Reals());

        var result = Solver.Solve(
            problem, null, new() { TimeLimit = TimeSpan.FromSeconds(seconds), TimeProvider = clock, Seed = 1 });

        Assert.Equal((StopReason.Time, seconds), (result.Stop, result.Evaluations));
        Assert.Equal(0, result.Value, precision);
    }

    [Fact]
    public void Ten_thousand_variables_need_far_less_memory_than_a_square_matrix()
    {
        var problem = Problem.Minimize(x => Functions.Sphere(x, 1.3), Functions.Reals(10_000));
        var before = GC.GetAllocatedBytesForCurrentThread();

        var result = Solver.Solve(problem, null, new() { MaxEvaluations = 30_000, Seed = 1 });

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 150e6);
        Assert.Equal(0, result.Value, 1e-3);
    }

    [Fact]
    public void Every_small_budget_is_used_exactly()
    {
        foreach (var dimension in new[] { 1, 3, 15 })
        {
            var problem = Problem.Minimize(Valleys, Functions.Reals(dimension));
            for (var budget = 1; budget <= 40; budget++)
                Assert.Equal(
                    budget, Solver.Solve(problem, null, new() { MaxEvaluations = budget, Seed = budget }).Evaluations);
        }
    }

    private static double[] Points(
        Func<ReadOnlySpan<double>, double> function, double lower, double upper, int perVariable)
    {
        var recorder = new Recorder(function);
        Solver.Solve(Problem.Minimize(recorder, Functions.Reals(4, lower, upper)), null,
            new() { MaxEvaluations = 4 * perVariable, Seed = 3 });
        return [.. recorder.Points.SelectMany(x => x)];
    }
}
