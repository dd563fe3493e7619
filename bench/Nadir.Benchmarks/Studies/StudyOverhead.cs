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

        Header("study", "runs", "one run", "plain loop", "study", "study / loop");
        Measure(
            "CEC 2017, 10-D, 10000·D",
            study with { Problems = ["cec2017"], Dimensions = [10], Instances = [1], Runs = 2 },
            scratch);
        Measure(
            "a problem file's sphere, 10-D, 10,000",
            study with { Problems = [new(sphere) { Optimum = 0 }], Evaluations = 10_000, Runs = 3000 },
            scratch);
    }

    // The study's time includes making its problems, creating its store, and closing it with all written to the disk.
    private static void Measure(string name, Study study, Scratch scratch)
    {
        using var plan = new StudyPlan(study, default);
        var requests = new Backlog(plan.Pairings, study.Runs!.Value, study.Seed!.Value).Requests().ToList();
        Action[] rivals = [PlainLoop, () => scratch.Run(study)];
        SideBySide.WarmUp(rivals);

        var seconds = SideBySide.Seconds(7, rivals);
        Row(
            name,
            requests.Count,
            $"{1000 * seconds[0] / requests.Count:G2} ms",
            $"{seconds[0]:F3} s",
            $"{seconds[1]:F3} s",
            $"{seconds[1] / seconds[0]:F3}");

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
