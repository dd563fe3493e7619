using Nadir.Lab;
using Nadir.Lab.Reports;

namespace Nadir.Benchmarks.Reports;

/// <summary>
/// Times the whole report of real stores, which grow either in their problems or in their runs per problem.
/// </summary>
internal sealed class ReportScaling() : Measurement("report", "A report's time from 10,000 to 100,000 runs.")
{
    private const int Algorithms = 10;

    public override void Run(string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory("nadir-report-").FullName;
        try
        {
            (int Problems, int Runs)[] shapes = [(20, 50), (200, 50), (20, 500)];
            var reports = shapes
                .Select((shape, i) => Prepare(Path.Combine(folder, $"{i}.db"), shape.Problems, shape.Runs))
                .ToArray();
            SideBySide.WarmUp(reports[0]);
            var seconds = SideBySide.Seconds(2, reports);

            Header("runs", "problems", "runs of an algorithm on each", "seconds", "against the first");
            foreach (var ((problems, runs), time) in shapes.Zip(seconds))
                Row($"{Algorithms * problems * runs:N0}", problems, runs, $"{time:F2}", $"{time / seconds[0]:F1}");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static Action Prepare(string path, int problems, int runs)
    {
        new Study
        {
            Algorithms =
                [.. Enumerable.Range(6, Algorithms).Select(size => StudyAlgorithm.Parse($"de:population={size}"))],
            Problems = [.. Enumerable.Range(0, problems).Select(Bowl)],
            Runs = runs,
            Evaluations = 200,
            Seed = 1,
        }.Run(path).Dispose();

        return () =>
        {
            using var results = StudyResults.Open(path);
            new StudyReport(results).Save(path + ".html");
        };
    }

    private static StudyProblem Bowl(int number)
    {
        Variable[] variables = [Variable.Real("x", -5, 4), Variable.Real("y", -3, 6)];
        var problem = Problem.Minimize(x => x[0] * x[0] + (1 + number % 20) * x[1] * x[1], variables);
        return new($"bowl {number}", problem) { Optimum = 0 };
    }
}
