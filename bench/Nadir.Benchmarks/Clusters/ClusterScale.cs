using System.Globalization;
using Nadir.Cluster;
using Nadir.Lab;

namespace Nadir.Benchmarks.Clusters;

/// <summary>How well a caller keeps slots busy, and how much of its processor each item takes.</summary>
internal sealed class ClusterScale() : Measurement("cluster", "Throughput at 2, 8 and 32 slots; needs redis-server")
{
    private const int Generations = 20, Evaluations = 20_000, Runs = 5_000;

    public override void Run(string[] arguments)
    {
        if (arguments is ["serve", var url, var count])
        {
            LoopbackCluster.Serve(url, int.Parse(count, CultureInfo.InvariantCulture));
            return;
        }

        Header("slots", "evaluations a second", "ideal", "share of ideal");
        LoopbackCluster.With(slots: 2, caller => Throughput(caller, 2));
        LoopbackCluster.With(slots: 8, caller => Throughput(caller, 8));
        LoopbackCluster.With(slots: 32, caller =>
        {
            Throughput(caller, 32);
            Console.WriteLine();
            Header("item", "caller's processor time, µs", "items a second");
            var instant = caller.Distribute(nameof(LoopbackCluster.Instant), LoopbackCluster.Instant);
            Cost("an evaluation of 10 variables", Evaluations, () => Solve(instant, slots: 32, Evaluations));
            Cost("a run, stored", Runs, () => Compare(caller));
        });
    }

    // Each generation is three points a slot, and waits for its last answer as a real search does.
    private static void Solve(Problem problem, int slots, int evaluations) => Solver.Solve(
        problem,
        Algorithm.Parse($"de:population={3 * slots}").ForWorkers(slots),
        new() { MaxEvaluations = evaluations, Workers = 3 * slots, Seed = 1 });

    private static void Throughput(ClusterCaller caller, int slots)
    {
        var problem = caller.Distribute(nameof(LoopbackCluster.Sleepy), LoopbackCluster.Sleepy);
        var (evaluations, ideal) = (Generations * 3 * slots, 10 * slots);

        // A search lasts far longer than this, so the time in which three new processes compile is left out.
        var instant = caller.Distribute(nameof(LoopbackCluster.Instant), LoopbackCluster.Instant);
        SideBySide.WarmUp(() => Solve(instant, slots, 500));
        Solve(problem, slots, 3 * slots);
        var rate = evaluations / SideBySide.Time(() => Solve(problem, slots, evaluations));
        Row(slots, $"{rate:F1}", ideal, $"{100 * rate / ideal:F1}%");
    }

    private static void Cost(string item, int count, Action work)
    {
        work();
        var before = Environment.CpuUsage.TotalTime;
        var seconds = SideBySide.Time(work);
        Row(item, $"{(Environment.CpuUsage.TotalTime - before).TotalMicroseconds / count:F0}", $"{count / seconds:N0}");
    }

    private static void Compare(ClusterCaller caller)
    {
        var folder = Directory.CreateTempSubdirectory("nadir-cluster-");
        var study = new Study
        {
            Algorithms = ["de"],
            Problems = [new(nameof(LoopbackCluster.Instant), LoopbackCluster.Instant)],
            Evaluations = Budget.Parse("200"),
            Runs = Runs,
            Seed = 1,
        };
        caller.Distribute(study).Run(Path.Combine(folder.FullName, "study.db")).Dispose();
        folder.Delete(recursive: true);
    }
}
