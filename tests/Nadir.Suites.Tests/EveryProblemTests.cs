using System.Collections.Concurrent;
using Nadir.Suites.Data;

namespace Nadir.Suites.Tests;

/// <summary>What must hold for every problem, on instances that need no data.</summary>
public class EveryProblemTests
{
    public static TheoryData<string> Suites => [.. BenchmarkCatalog.Suites.Select(suite => suite.Name)];

    [Theory]
    [MemberData(nameof(Suites))]
    public void The_optimal_point_is_in_the_box_and_has_the_optimal_value(string suite)
    {
        var instances = BenchmarkCatalog.Select(suite).SelectMany(problem =>
            new[] { problem.Dimensions.Min, problem.Dimensions.Default, 30 }.Distinct()
                .Where(problem.Dimensions.Contains)
                .SelectMany(dimension => WithoutData(problem, dimension)));
        Assert.All(instances.Where(instance => !instance.OptimalPoint.IsEmpty), instance =>
        {
            Assert.All(
                instance.OptimalPoint, (x, j) => Assert.True(instance.Problem.Variables[j].Allows(x), $"{instance}"));
            var noise = instance.Benchmark.Title == "noisy quartic" ? default(Evaluation).Seed / Math.Pow(2, 53) : 0;
            var value = instance.Problem.Evaluate(instance.OptimalPoint.AsSpan()) - noise;
            Close.Equal(instance.OptimalValue, value, $"{instance}", instance.IsOptimumProven ? 1e-9 : 1e-8);
        });
    }

    [Theory]
    [MemberData(nameof(Suites))]
    public void No_point_near_the_optimum_or_far_from_it_is_better(string suite) =>
        Assert.All(Instances(suite).Where(instance => instance.Problem.Constraints.IsEmpty), instance =>
        {
            foreach (var (k, point) in Points(instance, 100).Index())
            {
                var reach = Math.Pow(10, -(k % 14));
                var value = instance.Problem.Evaluate(
                    [.. point.Zip(instance.OptimalPoint, (x, o) => o + reach * (x - o))]);
                Assert.True(value >= Floor(instance) && double.IsFinite(value), $"{instance} gives {value:R}");
            }
        });

    [Theory]
    [Slow]
    [MemberData(nameof(Suites))]
    public void No_run_ends_beyond_the_optimal_value(string suite) =>
        Assert.All(BenchmarkCatalog.Select(suite).SelectMany(f => WithoutData(f, f.Dimensions.Min)), instance =>
        {
            var result = Solver.Solve(
                instance.Problem, Algorithm.Parse("lshade"), new() { MaxEvaluations = 30_000, Seed = 1 });
            var isBeyond = instance.Problem.Goal == Goal.Minimize
                ? result.Value < Floor(instance)
                : result.Value > instance.OptimalValue;
            Assert.False(result.IsFeasible && isBeyond, $"{instance} ends at {result.Value:R}");
        });

    [Theory]
    [MemberData(nameof(Suites))]
    public void Many_threads_get_the_values_that_one_gets(string suite)
    {
        var calls = Instances(suite)
            .SelectMany(instance => Points(instance, 20).Select(point => (instance.Problem, point))).ToList();
        double[] Values() => [.. calls.Select(call => call.Problem.Evaluate(call.point))];

        var results = new ConcurrentBag<double[]>();
        var threads = Enumerable.Range(0, 4).Select(_ => new Thread(() => results.Add(Values()))).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.Equal(Enumerable.Repeat(Values(), 4), results);
    }

    [Theory]
    [MemberData(nameof(Suites))]
    public void An_evaluation_allocates_nothing(string suite) => Assert.All(Instances(suite), instance =>
    {
        var (point, constraints) = (Points(instance, 1)[0], new double[instance.Problem.Constraints.Length]);
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            instance.Problem.Evaluate(new Evaluation { Point = point, Constraints = constraints });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first call may grow the thread's workspace.
        Assert.Equal(0, Math.Min(Allocated(), Math.Min(Allocated(), Allocated())));
    });

    [Theory]
    [MemberData(nameof(Suites))]
    public void A_faulty_point_has_no_value_and_spoils_no_later_one(string suite) =>
        Assert.All(Instances(suite), instance =>
    {
        var point = Points(instance, 1)[0];
        var value = instance.Problem.Evaluate(point);

        Assert.Equal(double.NaN, instance.Problem.Evaluate([.. point[..^1], double.NaN]));
        BenchmarkCatalog.Find("classic/f5").Create(1000).Problem.Evaluate([.. Enumerable.Repeat(double.NaN, 1000)]);
        Assert.Equal(value, instance.Problem.Evaluate(point));
    });

    // Stored results name an instance by its number, so these may never change.
    [Theory]
    [InlineData("cec2013/f12", 0x4441E194A4E102D4UL, 135.9500860349155)]
    [InlineData("cec2017/f29", 0x81856CCB41897CA6UL, 1096950.486783022)]
    [InlineData("cec2019/f4", 0xAEA85CED0692AE78UL, 153.86109463074393)]
    [InlineData("cec2022/f8", 0x23D5717E5DA3B6A2UL, 31586.956143804586)]
    [InlineData("composite/cf5", 0x98291C6DADA5F96AUL, 1141.8452525182122)]
    [InlineData("classic/f9", 0xCFD7BCF90FD9DBBBUL, 182.76908175938303)]
    public void A_generated_instance_is_the_same_everywhere(string name, ulong optimumChecksum, double valueAtOnes)
    {
        var problem = BenchmarkCatalog.Find(name);
        var instance = problem.Create(10, 1);
        Assert.Equal(optimumChecksum, OfficialFile.ChecksumOf(instance.OptimalPoint.AsSpan()));
        Close.Equal(valueAtOnes, instance.Problem.Evaluate([.. Enumerable.Repeat(1.0, 10)]), name, 1e-12);
        Assert.Empty(instance.OptimalPoint.Intersect(problem.Create(10, 2).OptimalPoint));
    }

    internal static IEnumerable<BenchmarkInstance> Instances(string suite) =>
        BenchmarkCatalog.Select(suite).SelectMany(problem => WithoutData(problem, null));

    internal static double[][] Points(BenchmarkInstance instance, int count)
    {
        var (random, variables) = (new Random(1), instance.Problem.Variables);
        return [.. Enumerable.Range(0, count).Select(_ =>
            variables.Select(v => v.Lower + (v.Upper - v.Lower) * random.NextDouble()).ToArray())];
    }

    private static IEnumerable<BenchmarkInstance> WithoutData(Benchmark problem, int? dimension) =>
        Enumerable.Range(0, 2)
            .Where(number => problem.HasInstance(number)
                && (number > 0 || !OfficialFile.BySuite.Contains(problem.Suite)))
            .Select(number => problem.Create(dimension, number));

    // A best known value is recorded to ten digits.
    private static double Floor(BenchmarkInstance instance) =>
        instance.OptimalValue
        - (instance.IsOptimumProven ? 1e-13 : 1e-9) * Math.Max(1, Math.Abs(instance.OptimalValue));
}
