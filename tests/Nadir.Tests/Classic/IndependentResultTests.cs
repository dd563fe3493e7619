using Nadir.Suites;

namespace Nadir.Tests.Classic;

/// <summary>Whole runs of the rivals beside results that others obtained. Each figure of ours is a median.</summary>
public class IndependentResultTests
{
    // The figures are printed by bench/pagmo/results.cpp. Its GWO is left out, being another method: it changes
    // leaders after every wolf.
    [Theory]
    [InlineData("de:population=60", 0.675)]
    [InlineData("de:population=60,recombination=exponential", 0.759)]
    [InlineData("de:population=60,crossover=0.5,mutation=best1,recombination=exponential", 0.00261)]
    [InlineData("de:population=60,crossover=0.5,mutation=current-to-best1,recombination=exponential", 0.129)]
    [InlineData("de:population=60,mutation=best2", 0.000273)]
    [InlineData("de:population=60,mutation=rand2", 71.9)]
    [InlineData("pso:population=60,inertia-start=0.7,inertia-end=0.7,cognitive=1.5,social=1.5", 0.000783)]
    [InlineData("pso:population=60,inertia-start=0.7,inertia-end=0.7,cognitive=1.5,social=1.5,variant=ring", 3.81)]
    [InlineData("ga:population=60", 0.0635)]
    [InlineData("sa:start-temperature=100,end-temperature=0.01,levels=10", 0.0307)]
    [InlineData("abc", 5.22e-05)]
    public void The_error_on_a_shifted_sphere_is_near_pagmos(string algorithm, double pagmos)
    {
        var shift = Enumerable.Range(1, 10).Select(j => 60 * Math.Sin(j)).ToArray();
        var problem = Problem.Minimize(
            x =>
            {
                var sum = 0.0;
                for (var j = 0; j < x.Length; j++) sum += (x[j] - shift[j]) * (x[j] - shift[j]);
                return sum;
            },
            Functions.Reals(10, -100, 100));

        AssertWithin(4, pagmos, Median(algorithm, problem, 6000, runs: 101));
    }

    // Printed means. Errors that are near zero vary by orders of magnitude from run to run, so they get a wider factor.
    [Theory]
    // The INFO paper's Table 5. Its ranks show that the column headed PSO is GSA's, and the one headed BA is SCA's.
    [InlineData("gwo", "classic/f1", 30, 15_000, 2.02e-27, 10)]
    [InlineData("gwo", "classic/f5", 30, 15_000, 27.2, 1.1)]
    [InlineData("gwo", "classic/f6", 30, 15_000, 0.675, 2)]
    [InlineData("gsa:population=30", "classic/f1", 30, 15_000, 2.43e-16, 3)]
    [InlineData("gsa:population=30", "classic/f9", 30, 15_000, 24.9, 1.5)]
    [InlineData("sca", "classic/f3", 30, 15_000, 9.21e3, 2)]
    [InlineData("sca", "classic/f4", 30, 15_000, 37.1, 1.5)]
    // The UPBO paper's Table 9.
    [InlineData("clpso:population=10", "upbo/f2", 10, 30_000, 5.15e-29, 1e3)]
    // The FDO paper's Table 2, which quotes the dragonfly paper.
    [InlineData("dragonfly", "classic/f8", 10, 15_000, -2857.58, 1.2)]
    // Table 2 of the article PMC12373881 in PubMed Central.
    [InlineData("woa", "classic/f3", 30, 30_000, 2.06e4, 2)]
    // Thirty runs reported at blog.csdn.net/Liang_1_/article/details/129022515.
    [InlineData("salp", "classic/f1", 30, 15_000, 4.16e-7, 10)]
    public void The_result_is_near_a_published_one(
        string algorithm,
        string problem,
        int dimension,
        int budget,
        double mean,
        double factor) =>
        AssertWithin(
            factor, mean, Median(algorithm, BenchmarkCatalog.Find(problem).Create(dimension, 0).Problem, budget));

    // The INFO paper's Table 9, less the bias of 100 times the function's number.
    [Theory]
    [InlineData("bat:population=30,loudness=0.5", 10, 1280)]
    [InlineData("sca", 5, 52)]
    [InlineData("gwo", 5, 16)]
    public void The_error_on_CEC_2017_is_near_a_published_one(string algorithm, int function, double mean)
    {
        var problem = BenchmarkCatalog.Find($"cec2017/f{function}")
            .Create(10, dataFolder: Repository.Shared("suites")).Problem;

        AssertWithin(1.5, mean, Median(algorithm, problem, 30_000) - 100 * function);
    }

    // The test problem of the ICA paper, whose least value is −18.5547.
    [Theory]
    [InlineData("ica")]
    [InlineData("cica")]
    public void Empires_find_the_minimum_of_their_papers_example(string algorithm)
    {
        var problem = Problem.Minimize(
            x => x[0] * Math.Sin(4 * x[0]) + 1.1 * x[1] * Math.Sin(2 * x[1]), Functions.Reals(2, 0, 10));

        Assert.Equal(-18.5547, Median(algorithm, problem, 2400), 1e-3);
    }

    private static void AssertWithin(double factor, double expected, double actual) =>
        Assert.InRange(actual / expected, 1 / factor, factor);

    private static double Median(string algorithm, Problem problem, int budget, int runs = 15) =>
        Enumerable.Range(1, runs)
            .Select(seed => new SolveOptions { MaxEvaluations = budget, Seed = seed })
            .Select(options => Solver.Solve(problem, Algorithm.Parse(algorithm), options).Value)
            .Order().ElementAt(runs / 2);
}
