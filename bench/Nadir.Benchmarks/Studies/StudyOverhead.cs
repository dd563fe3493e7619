using Nadir.Lab;
using Nadir.Lab.Studies;

namespace Nadir.Benchmarks.Studies;

internal sealed class StudyOverhead()
    : Measurement("study-overhead", "A stored study's time over that of the same runs in a plain loop.")
{
    public override void Run(string[] arguments)
    {
        using var scratch = new Scratch();
        var sphere = scratch.PathOf("sphere.toml");
        File.WriteAllText(
            sphere,
            "minimize = 'sum((x[i] - 1.5)^2 for i in 1..10)'\n[variables]\nx = { min = -5, max = 5, count = 10 }");
        var study = new Study { Algorithms = ["de:population=50"], Seed = 1, Workers = 1 };

        Header("study", "runs", "one run", "study / loop, wall clock", "study / loop, processor time");
        Measure(
            "CEC 2017, 10-D, 10000·D",
            study with { Problems = ["cec2017"], Dimensions = [10], Instances = [1], Runs = 2 },
            scratch);
        Measure(
            "a problem file's sphere, 10-D, 10,000",
            study with { Problems = [new(sphere) { Optimum = 0 }], Evaluations = 10_000, Runs = 3000 },
            scratch);
    }

    // Processor time also counts the thread that writes, which an idle core would hide.
    private static (double Wall, double Processor) Time(Action action)
    {
        var before = Environment.CpuUsage.TotalTime;
        return (SideBySide.Time(action), (Environment.CpuUsage.TotalTime - before).TotalSeconds);
    }

    // The study's time includes making its problems, creating its store, and closing it with all written to the disk.
    private static void Measure(string name, Study study, Scratch scratch)
    {
        using var plan = new StudyPlan(study, default);
        var requests = new Backlog(plan.Pairings, study.Runs!.Value, study.Seed!.Value).Requests().ToList();
        Action[] rivals = [PlainLoop, () => scratch.Run(study)];
        SideBySide.WarmUp(rivals);

        var (loop, stored) = (new List<(double Wall, double Processor)>(), new List<(double Wall, double Processor)>());
        for (var round = 0; round < 7; round++)
        {
            loop.Add(Time(rivals[0]));
            stored.Add(Time(rivals[1]));
        }

        Row(
            name,
            requests.Count,
            $"{1000 * loop.Min(time => time.Processor) / requests.Count:G2} ms",
            $"{stored.Min(time => time.Wall) / loop.Min(time => time.Wall):F3}",
            $"{stored.Min(time => time.Processor) / loop.Min(time => time.Processor):F3}");

        void PlainLoop()
        {
            foreach (var request in requests)
            {
                var (problem, algorithm) = plan.Find(request);
                Solver.Solve(
                    problem, algorithm, new() { Seed = request.Seed, MaxEvaluations = request.Problem.MaxEvaluations });
            }
        }
    }
}
