namespace Nadir.Benchmarks.Speed;

internal sealed class WorkerGain() : Measurement(
    "workers", "Two workers' speed over one worker's, by the objective's cost")
{
    public override void Run(string[] arguments)
    {
        var sphere = new ShiftedSphere(30);
        var algorithm = Algorithm.Parse($"de:population={ShiftedSphere.Population}");
        SideBySide.WarmUp(() => sphere.TimeBare());
        var bare = SideBySide.Least(20, sphere.TimeBare)[0];

        Header("objective", "two workers' speed over one's");
        foreach (var microseconds in new[] { 0, 0.5, 2, 10, 100 })
        {
            var repeats = (int)Math.Max(1, microseconds * 1e-6 / bare);
            var problem = Problem.Minimize(
                x =>
                {
                    for (var repeat = 1; repeat < repeats; repeat++) sphere.Function(x);
                    return sphere.Function(x);
                },
                sphere.Variables);
            var options =
                new SolveOptions { MaxEvaluations = Math.Clamp(5_000_000 / repeats, 2000, 200_000), Seed = 1 };
            Action With(int workers) => () => Solver.Solve(problem, algorithm, options with { Workers = workers });

            var seconds = SideBySide.Seconds(12, With(1), With(2));
            Row($"{repeats * bare * 1e6:0.##} µs", $"{seconds[0] / seconds[1]:F2}");
        }
    }
}
