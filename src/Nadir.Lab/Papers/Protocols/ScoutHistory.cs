using Nadir.Algorithms;

namespace Nadir.Lab.Papers;

/// <summary>Where FDO's scouts were after each iteration of one run, the start included.</summary>
internal sealed class ScoutHistory
{
    private readonly List<Scout[]> iterations = [];

    /// <summary>Runs the authors' version of 2019, and follows the scouts from the points that it evaluates.</summary>
    public ScoutHistory(Problem problem, int scouts, int iterationCount, long seed)
    {
        var trials = new Queue<Scout>();
        var watched = Problem.Minimize(
            point =>
            {
                var trial = new Scout([.. point], problem.Evaluate(point));
                trials.Enqueue(trial);
                return trial.Cost;
            },
            problem.Variables);
        var fdo = new Fdo { Preset = FdoPreset.Authors2019, Population = scouts, Iterations = iterationCount };
        Solver.Solve(watched, fdo, new() { MaxEvaluations = scouts * (1 + 3 * iterationCount), Seed = seed });

        iterations.Add([.. Enumerable.Range(0, scouts).Select(_ => trials.Dequeue())]);
        while (trials.Count > 0) iterations.Add([.. iterations[^1].Select(scout => Turn(scout, trials))]);
    }

    public IReadOnlyList<Scout[]> Iterations => iterations;

    // A scout tries a new pace. If that fails and an earlier one has succeeded, it tries that one again.
    private static Scout Turn(Scout scout, Queue<Scout> trials)
    {
        var trial = trials.Dequeue();
        if (trial.Cost >= scout.Cost && scout.HasPace) trial = trials.Dequeue();
        return trial.Cost < scout.Cost ? trial with { HasPace = true } : scout;
    }

    internal sealed record Scout(double[] Point, double Cost, bool HasPace = false);
}
