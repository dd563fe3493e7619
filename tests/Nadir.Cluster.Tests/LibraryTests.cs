using System.Collections.Concurrent;
using Nadir.Lab;

namespace Nadir.Cluster.Tests;

[Slow]
public class LibraryTests
{
    private static readonly Variable[] Plane = [Variable.Real("x", -5, 5), Variable.Integer("n", 0, 9)];

    [Fact]
    public async Task A_hosted_worker_serves_problems_and_algorithms_written_in_CSharp()
    {
        using var rig = new Rig();
        using var stop = new CancellationTokenSource(Child.Patience);
        var notes = new ConcurrentQueue<string>();
        var settings = new ClusterSettings(rig.Url) { OnNote = notes.Enqueue };
        var hill = Problem.Maximize(x => x[1] - x[0] * x[0], Plane).SubjectTo(x => x[1] - 7.5);
        var broken = Problem.Minimize(_ => throw new FormatException("No mesh."), Plane);
        var study = new Study
        {
            Algorithms = [new Scatter { Count = 7 }, "pso"],
            Problems = [new("hill", hill), new("broken", broken)],
            Evaluations = Budget.Parse("200"),
            Runs = 2,
            Seed = 1,
        };
        var worker =
            new ClusterWorker(settings) { Slots = 3, Problems = study.Problems, Algorithms = study.Algorithms };
        var serving = worker.RunAsync(stop.Token);
        var caller = new ClusterCaller(settings);

        var (shared, alone) = (rig.Home.Folder.PathOf("shared.db"), rig.Home.Folder.PathOf("alone.db"));
        (await caller.Distribute(study).RunAsync(shared, stop.Token)).Dispose();
        (await study.RunAsync(alone)).Dispose();
        Assert.Equal(Results.Rows(alone), Results.Rows(shared));
        var load = Assert.Single(caller.Workers);
        Assert.Equal((3, 0, 8), (load.Slots, load.Busy, load.Finished));

        var options = new SolveOptions { MaxEvaluations = 300, Seed = 1, Workers = 3 };
        var remote = await Solver.SolveAsync(caller.Distribute("hill", hill), null, options, stop.Token);
        Assert.Equal(Solver.Solve(hill, null, options).Point.ToArray(), remote.Point.ToArray());

        var failure = Assert.Throws<SolveException>(
            () => Solver.Solve(caller.Distribute("broken", broken), null, options));
        Assert.StartsWith("FormatException: No mesh. (on worker ", failure.InnerException.Message);

        var stranded = Solver.SolveAsync(caller.Distribute("valley", hill), null, options, stop.Token);
        Assert.True(SpinWait.SpinUntil(
            () => notes.Any(note => note.Contains("not given the problem 'valley'")), Child.Patience));
        caller.Dispose();
        Assert.IsType<ObjectDisposedException>(
            (await Assert.ThrowsAsync<SolveException>(() => stranded)).InnerException);

        await stop.CancelAsync();
        await serving;
    }
}
