using Nadir.Lab.Studies;
using Nadir.Lab.Tests.Studies;

namespace Nadir.Lab.Tests.Storage;

/// <summary>
/// Files as Nadir 1.0 wrote them, which every later version must open whole. They are never regenerated.
/// </summary>
public sealed class FirstFormatTests : IDisposable
{
    private readonly TempFolder folder = new();

    public FirstFormatTests()
    {
        foreach (var file in Directory.GetFiles(Repository.PathOf("tests/Nadir.Lab.Tests/Fixtures/format-1")))
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));
    }

    private string Store => folder.PathOf("study.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_store_opens_with_its_settings_and_problems()
    {
        using var results = StudyResults.Open(Store);

        Assert.Equal(
            (2024, 2, "1.0.0"), (results.Settings.Seed, results.Settings.Runs, results.Settings.Versions.Single()));
        Assert.StartsWith(".NET 10", results.Settings.Machine);
        Assert.Equal(
            [("de:population=8", "de:population=8"), ("wide", "de:population=4*D"), ("jSO, \"2017\"", "jso")],
            results.Algorithms.Select(algorithm => (algorithm.Label, algorithm.Settings)));
        Assert.Equal(
            new()
            {
                Name = "cec2017/f5",
                Dimension = 10,
                Instance = 3,
                Origin = ProblemOrigin.Generated,
                Optimum = 500,
                MaxEvaluations = 200,
                TimeLimit = TimeSpan.FromHours(1),
            },
            results.Problems[4]);
        Assert.Equal(
            new()
            {
                Name = "Crête",
                Dimension = 2,
                Origin = ProblemOrigin.File,
                Goal = Goal.Maximize,
                Optimum = 10,
                IsConstrained = true,
                MaxEvaluations = 100,
                Target = 9.5,
                Source = "ridge.toml",
            },
            results.Problems[6] with { Fingerprint = "" });
    }

    [Fact]
    public void The_store_gives_the_rows_that_were_exported_from_it()
    {
        using var results = StudyResults.Open(Store);
        using var csv = new StringWriter { NewLine = "\n" };
        results.ExportCsv(csv);

        Assert.Equal(File.ReadAllText(folder.PathOf("study.csv")), csv.ToString());
    }

    [Fact]
    public void Each_stored_point_has_its_value_and_ends_its_trace()
    {
        using var plan = new StudyPlan(Study.Load(folder.PathOf("study.toml")), default);
        var runs = Toy.Stored(Store);

        Assert.Equal(42, runs.Count);
        Assert.All(runs, run =>
        {
            var (problem, _) = plan.Find(new(run.Algorithm, "", run.Problem, run.Run, run.Seed));
            Assert.Equal(run.Value, problem.Evaluate(run.Point.AsSpan()), 1e-9);
            Assert.Equal(
                (1, run.Value, run.IsFeasible),
                (run.Trace[0].Evaluations, run.Trace[^1].Value, run.Trace[^1].IsFeasible));
            Assert.InRange(run.Trace[^1].Evaluations, 1, run.Evaluations);
            Assert.InRange(run.Trace[^1].Elapsed, run.Trace[0].Elapsed, run.Elapsed);
        });
    }

    [Fact]
    public void The_study_file_finds_its_store_finished_and_can_extend_it()
    {
        var (study, store) = StudyFile.Load(folder.PathOf("study.toml"));
        var before = Toy.Stored(Store);

        Assert.Equal(before.Rows(), study.RunsIn(store).Rows());
        var extended = (study with { Algorithms = ["random"] }).RunsIn(store);
        Assert.Equal(56, extended.Count);
        Assert.Equal(before.Select(run => run.Seed).ToHashSet(), extended.Select(run => run.Seed).ToHashSet());
    }
}
