using System.Collections.Concurrent;
using Nadir.Lab.Studies;

namespace Nadir.Lab.Tests.Studies;

/// <summary>Small studies for tests.</summary>
internal static class Toy
{
    public static Study Study { get; } = new()
    {
        Algorithms = ["de:population=8", "wide=de:population=12"],
        Problems = [Named("bowl"), Named("basin", dimension: 3)],
        Runs = 3,
        Evaluations = 120,
        Seed = 7,
        Workers = 1,
    };

    public static double Sphere(ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        foreach (var value in x) sum += (value - 1) * (value - 1);
        return sum;
    }

    public static Variable[] Box(int dimension = 2) =>
        [.. Enumerable.Range(1, dimension).Select(j => Variable.Real($"x{j}", -5, 5))];

    public static StudyProblem Named(
        string name, Func<ReadOnlySpan<double>, double>? function = null, int dimension = 2) =>
        new(name, Problem.Minimize(function ?? Sphere, Box(dimension))) { Optimum = 0 };

    public static List<RunRecord> RunsIn(this Study study, string path)
    {
        using var results = study.Run(path);
        return [.. results.Runs(details: true)];
    }

    public static List<RunRecord> Stored(string path)
    {
        using var results = StudyResults.Open(path);
        return [.. results.Runs(details: true)];
    }

    /// <summary>All that a seed decides, in an order that does not depend on the store's.</summary>
    public static string[] Rows(this IEnumerable<RunRecord> runs) =>
    [
        .. runs.Select(run =>
            $"{run.Algorithm} {run.Problem} {run.Run} {run.Seed} {run.Evaluations} " +
            $"{run.Value} {run.Violation} {run.Stop} {string.Join(' ', run.Point)} " +
            $"{string.Join(' ', run.Trace.Select(step => (step.Evaluations, step.Value, step.IsFeasible)))}")
            .Order(StringComparer.Ordinal),
    ];

    public static void Refuses(Action action, params string[] phrases)
    {
        var message = Assert.ThrowsAny<InputException>(action).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message));
    }
}

/// <summary>Does runs as the study itself would, and lets a test watch or disturb them.</summary>
internal sealed class Watched(Study study) : IRunExecutor
{
    private readonly LocalExecutor local = new(new(study, default), 64);

    public int Capacity { get; set; } = 1;

    public Func<RunRequest, Task> Before { get; set; } = _ => Task.CompletedTask;

    public ConcurrentQueue<RunRequest> Requests { get; } = [];

    public async ValueTask<RunRecord> ExecuteAsync(RunRequest request, CancellationToken cancellationToken)
    {
        Requests.Enqueue(request);
        await Before(request);
        return await local.ExecuteAsync(request, cancellationToken);
    }
}

internal sealed class Reporter(Action<StudyProgress> report) : IProgress<StudyProgress>
{
    public void Report(StudyProgress value) => report(value);
}
