using Nadir.Algorithms;
using static Nadir.Lab.Tests.Studies.Toy;

namespace Nadir.Lab.Tests.Studies;

public sealed class ResumeTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Store => folder.PathOf("study.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Adding_an_algorithm_a_problem_or_runs_does_only_the_new_work()
    {
        var study = Toy.Study;
        Assert.Equal(12, Work(study));
        Assert.Equal(0, Work(study));
        Assert.Equal(0, Work(study with { Runs = 2 }));
        Assert.Equal(6, Work(study = study with { Algorithms = ["jso", .. study.Algorithms] }));
        Assert.Equal(9, Work(study = study with { Problems = [Named("third"), .. study.Problems] }));
        Assert.Equal(18, Work(study = study with { Runs = 5 }));

        Assert.Equal(study.RunsIn(folder.PathOf("at once.db")).Rows(), Stored(Store).Rows());
    }

    [Fact]
    public void The_stored_seed_and_runs_are_the_defaults()
    {
        Work(Toy.Study with { Seed = null });

        Assert.Equal(6, Work(Toy.Study with { Algorithms = ["jso"], Seed = null, Runs = null }));
        Assert.Equal(6, Stored(Store).DistinctBy(run => run.Seed).Count());
    }

    [Fact]
    public void Cancelling_keeps_the_finished_runs_and_drops_the_one_in_flight()
    {
        using var cancellation = new CancellationTokenSource();
        var watched = new Watched(Toy.Study);
        watched.Before = _ => watched.Requests.Count == 6 ? cancellation.CancelAsync() : Task.CompletedTask;

        Assert.ThrowsAny<OperationCanceledException>(
            () => (Toy.Study with { Executor = watched }).Run(Store, cancellation.Token));

        Assert.Equal(5, Stored(Store).Count);
        Assert.Equal(7, Work(Toy.Study));
        Assert.Equal(Toy.Study.RunsIn(folder.PathOf("at once.db")).Rows(), Stored(Store).Rows());
    }

    [Fact]
    public void A_failure_that_follows_from_cancelling_is_not_stored()
    {
        using var cancellation = new CancellationTokenSource();
        var study = Toy.Study with
        {
            Problems = [Named("p", _ => { cancellation.Cancel(); throw new IOException("pipe closed"); })],
        };

        Assert.ThrowsAny<OperationCanceledException>(() => study.Run(Store, cancellation.Token));
        Assert.Empty(Stored(Store));
    }

    [Fact]
    public void Conflicting_settings_are_refused_by_name_and_change_nothing()
    {
        var study = Toy.Study with
        {
            Algorithms = [.. Toy.Study.Algorithms, new("chosen", _ => new DifferentialEvolution())],
        };
        var before = study.RunsIn(Store).Rows();
        study = study with { Problems = [Named("new"), .. study.Problems], Runs = 9 };

        Conflicts(study with { Seed = 8 }, "'seed' is 7, not 8");
        Conflicts(study with { Evaluations = 121 }, "'evaluations' on bowl (2-D) is 120, not 121");
        Conflicts(study with { TimeLimit = TimeSpan.FromSeconds(2) }, "'time' on bowl (2-D) is none, not 2s");
        Conflicts(study with { Target = 0.5 }, "'target' on bowl (2-D) is none, not 0.5");
        Conflicts(
            study with { Algorithms = ["wide=de:population=13"] },
            "'wide' is 'de:population=12', not 'de:population=13'");
        Conflicts(
            study with { Algorithms = [new("chosen", _ => new Jso())] }, "'chosen' on bowl (2-D) is 'de', not 'jso'");
        Conflicts(
            study with { Problems = [Named("bowl") with { Optimum = 1 }] }, "'optimum' of bowl (2-D) is 0, not 1");
        Conflicts(
            study with { Problems = [new("bowl", Problem.Minimize(Sphere, [Box()[0], Variable.Real("y", 0, 1)]))] },
            "has changed");

        using var results = StudyResults.Open(Store);
        Assert.Equal((2, 3), (results.Problems.Count, results.Settings.Runs));
        Assert.Equal(before, results.Runs(details: true).Rows());
    }

    [Fact]
    public void A_problem_file_may_move_but_not_change()
    {
        const string Text = "minimize = \"x^2\"\n[variables]\nx = [-1, 2]\n";
        Work(Toy.Study with { Problems = [folder.Write("p.toml", Text)] });
        Directory.CreateDirectory(folder.PathOf("moved"));

        Assert.Equal(0, Work(Toy.Study with { Problems = [folder.Write("moved/p.toml", Text)] }));
        Conflicts(
            Toy.Study with { Problems = [folder.Write("p.toml", Text.Replace("x^2", "x^4"))] },
            "p.toml (1-D) has changed");
    }

    [Fact]
    public void Progress_counts_earlier_runs_but_not_their_pace()
    {
        Work(Toy.Study with { Runs = 1 });
        var reports = new List<StudyProgress>();
        (Toy.Study with { Progress = new Reporter(reports.Add) }).Run(Store).Dispose();

        Assert.Equal(
            (12, 4, 4, null), (reports[0].Total, reports[0].Finished, reports[0].Resumed, reports[0].Remaining));
        Assert.Equal((12, TimeSpan.Zero), (reports[^1].Finished, reports[^1].Remaining));
        Assert.Equal(
            TimeSpan.FromSeconds(30), (reports[0] with { Finished = 6, Elapsed = TimeSpan.FromSeconds(10) }).Remaining);
    }

    private void Conflicts(Study study, string phrase) => Refuses(() => study.Run(Store), phrase);

    private int Work(Study study)
    {
        var watched = new Watched(study);
        (study with { Executor = watched }).Run(Store).Dispose();
        return watched.Requests.Count;
    }
}
