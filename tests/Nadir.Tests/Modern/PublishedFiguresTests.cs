using Nadir.Suites;

namespace Nadir.Tests.Modern;

/// <summary>
/// G is the geometric mean over CEC 2017 of 1 + the mean error, less 1. F30's rare outliers are left out.
/// </summary>
[Slow]
public class PublishedFiguresTests
{
    // The authors' programs on the official evaluator, in ten dimensions; for CMA-ES, pycma.
    [Theory]
    [InlineData("lshade", 9.0)]
    [InlineData("jso", 8.3)]
    [InlineData("lsrtde", 7.6)]
    [InlineData("lsrtde:generational=true", 7.6)]
    [InlineData("cmaes:restarts=bipop", 15.9)]
    public void A_method_scores_like_its_authors_program(string algorithm, double expected) =>
        Assert.InRange(Score(algorithm, 10, 10_000, runs: 4), expected / 1.35, expected * 1.25);

    [Theory]
    [InlineData(10, 100, 142)]
    [InlineData(10, 1000, 21.9)]
    [InlineData(10, 10_000, 8.2)]
    [InlineData(30, 100, 845)]
    [InlineData(30, 1000, 118)]
    public void The_default_is_ahead_of_the_best_specialist(int dimension, int perVariable, double specialist) =>
        Assert.InRange(Score("auto", dimension, perVariable, runs: 4), 0, specialist);

    private static double Score(string algorithm, int dimension, int perVariable, int runs)
    {
        var folder = Repository.Shared("suites");
        var logs = Enumerable.Range(1, 29).Where(number => number != 2).Select(number =>
        {
            var instance = BenchmarkCatalog.Find($"cec2017/f{number}").Create(dimension, dataFolder: folder);
            var optimum = (double)instance.OptimalValue;
            var options = new SolveOptions { MaxEvaluations = perVariable * dimension, Target = optimum + 1e-8 };
            return Math.Log(1 + Enumerable.Range(1, runs).Average(seed =>
                Solver.Solve(instance.Problem, Algorithm.Parse(algorithm), options with { Seed = 100 * seed + number })
                    .Value - optimum));
        });
        return Math.Exp(logs.Average()) - 1;
    }
}
