using Nadir.Lab.Statistics;
using Nadir.Suites;

namespace Nadir.Benchmarks;

/// <summary>
/// BBOB in ten variables as if each evaluation took a second, on a simulated clock: under a time limit alone, and with
/// several workers.
/// </summary>
internal sealed class CostlyObjective()
    : Measurement("auto-costly", "A time limit alone, and auto:batch=N, on a simulated clock")
{
    private const int Dimension = 10;

    public override void Run(string[] arguments)
    {
        Header("limit", "workers", "evaluations", "workers busy, %", "targets reached, %");
        foreach (var seconds in (int[])[1000, 20_000])
        {
            Measure($"{seconds:N0} evaluations", 1, new() { MaxEvaluations = seconds });
            Measure($"{seconds:N0} s", 1, new() { TimeLimit = TimeSpan.FromSeconds(seconds) });
        }

        foreach (var workers in (int[])[1, 4, 16, 64])
            Measure("200 s", workers, new() { TimeLimit = TimeSpan.FromSeconds(200) });
    }

    private static void Measure(string limit, int workers, SolveOptions options)
    {
        var functions = BenchmarkCatalog.Select("bbob");
        var runs = functions.SelectMany((function, group) => Trials.Repeat(5, group, (run, seed) =>
        {
            var (instance, clock, calls) = (function.Create(Dimension, run + 1), new SimulatedClock(), 0L);
            var objective = Objective.FromBatch((points, values) =>
            {
                for (var i = 0; i < values.Length; i++)
                    values[i] = instance.Problem.Evaluate(points.Slice(i * Dimension, Dimension));
                clock.Seconds += (values.Length + workers - 1) / workers;
                calls += values.Length;
            });
            var problem = Problem.Minimize(objective, instance.Problem.Variables);
            var result = Solver.Solve(
                problem, new Algorithms.Auto { Batch = workers }, options with { Seed = seed, TimeProvider = clock });
            return (Calls: calls, Busy: (double)calls / workers / clock.Seconds,
                Error: result.Value - instance.OptimalValue);
        })).ToList();

        var share = Scores.TargetsReached(runs.Select(run => run.Error));
        Row(limit, workers, $"{runs.Average(run => run.Calls):N0}", $"{100 * runs.Average(run => run.Busy):F0}",
            $"{100 * share:F1}");
    }

    private sealed class SimulatedClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
