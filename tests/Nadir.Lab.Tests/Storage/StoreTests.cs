using Microsoft.Data.Sqlite;
using Nadir.Lab.Storage;
using Nadir.Lab.Studies;
using Nadir.Lab.Tests.Studies;
using static Nadir.Lab.Tests.Studies.Toy;

namespace Nadir.Lab.Tests.Storage;

public sealed class StoreTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Store => folder.PathOf("study.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_finished_study_is_one_file_with_its_settings()
    {
        using (var results = Toy.Study.Run(Store))
        {
            Assert.Equal((7, 3), (results.Settings.Seed, results.Settings.Runs));
            Assert.Equal([typeof(Solver).Assembly.GetName().Version!.ToString(3)], results.Settings.Versions);
            Assert.Equal([1, 2, 3], results.Runs(results.Problems[1], results.Algorithms[1]).Select(run => run.Run));
            Assert.All(
                results.Runs(algorithm: results.Algorithms[1]),
                run => Assert.Equal(("wide", 0), (run.Algorithm.Label, run.Trace.Length)));
            Refuses(() => results.Runs(algorithm: new() { Label = "absent" }), "no algorithm absent");
        }

        Assert.Equal([Store], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void Names_and_paths_stay_text()
    {
        const string Name = "x'); DROP TABLE runs; -- $1 \"é\" 😀";
        var path = folder.PathOf("new folder/a;Mode=Memory 'é' %20#.db");

        var runs = (Toy.Study with { Algorithms = [new(Name, "de")], Problems = [Named(Name)] }).RunsIn(path);

        Assert.True(File.Exists(path));
        Assert.Equal(
            [(Name, Name), (Name, Name), (Name, Name)], runs.Select(run => (run.Algorithm.Label, run.Problem.Name)));
    }

    [Theory]
    [InlineData("x")]
    [InlineData("algorithm,problem\nde,bbob/f1\n")]
    [InlineData(null)]
    public void A_file_that_is_no_study_is_refused_and_left_as_it_is(string? text)
    {
        if (text is null) Sql("CREATE TABLE accounts (name)");
        else File.WriteAllText(Store, text);

        IsRefusedUntouched("is not a Nadir study");
    }

    [Fact]
    public void A_newer_format_is_refused_and_left_as_it_is()
    {
        Toy.Study.Run(Store).Dispose();
        Sql("PRAGMA user_version = 2");

        IsRefusedUntouched("format 2, which is newer");
    }

    [Fact]
    public void A_file_cut_short_is_called_damaged()
    {
        Toy.Study.Run(Store).Dispose();
        File.WriteAllBytes(Store, File.ReadAllBytes(Store)[..8192]);

        IsRefusedUntouched("is damaged");
    }

    [Theory]
    [InlineData("UPDATE runs SET trace = x'8080'")]
    [InlineData("UPDATE runs SET point = x'01'")]
    [InlineData("UPDATE runs SET stop = 'bored'")]
    [InlineData("UPDATE runs SET stop = '99'")]
    [InlineData("UPDATE runs SET problem = problem + 10")]
    [InlineData("DELETE FROM algorithms WHERE id = 1")]
    [InlineData("DELETE FROM study")]
    [InlineData("DROP TABLE runs")]
    public void An_edited_store_is_called_damaged(string edit)
    {
        Toy.Study.Run(Store).Dispose();
        Sql(edit);

        Refuses(() => Stored(Store), "is damaged");
    }

    [Fact]
    public void An_empty_file_holds_no_study_but_can_become_one()
    {
        Refuses(() => StudyResults.Open(Store), "There is no study");
        Refuses(() => Toy.Study.Run(folder.Root), "is a folder");
        File.WriteAllText(Store, "");

        Refuses(() => StudyResults.Open(Store), "is empty");
        Assert.Equal(12, Toy.Study.RunsIn(Store).Count);
    }

    [Fact]
    public void A_store_has_one_writer_at_a_time()
    {
        using (StudyStore.Open(Store)) Refuses(() => Toy.Study.Run(Store), "is in use");

        Assert.Equal(12, Toy.Study.RunsIn(Store).Count);
    }

    [Fact]
    public void An_open_reader_keeps_its_view_and_holds_up_no_writer()
    {
        using var earlier = Toy.Study.Run(Store);

        Assert.Equal(18, (Toy.Study with { Algorithms = ["jso"] }).RunsIn(Store).Count);
        Assert.Equal(12, earlier.Runs().Count());
    }

    [Fact]
    public void A_full_disk_is_named_and_the_study_finishes_once_there_is_room()
    {
        var (before, longer) = (Toy.Study.RunsIn(Store).Rows(), Toy.Study with { Runs = 40 });
        using (var plan = new StudyPlan(longer, default))
        using (var store = StudyStore.Open(Store))
        {
            // SQLite answers a file at its page limit as it does a full disk.
            var backlog = store.Enrol(plan, null, longer.Runs);
            store.Database.Execute("PRAGMA max_page_count = 1");
            var error = Assert.Throws<IOException>(
                () => Scheduler.Run(backlog, new LocalExecutor(plan, 2), store, null, default));
            Assert.StartsWith("The disk is full", error.Message);
        }

        Assert.Subset(Stored(Store).Rows().ToHashSet(), before.ToHashSet());
        Assert.Equal(longer.RunsIn(folder.PathOf("roomy.db")).Rows(), longer.RunsIn(Store).Rows());
    }

    private void IsRefusedUntouched(string phrase)
    {
        var before = File.ReadAllBytes(Store);

        Refuses(() => Toy.Study.Run(Store), phrase, Store);
        Refuses(() => Stored(Store), phrase, Store);
        Assert.Equal(before, File.ReadAllBytes(Store));
        Assert.Equal([Store], Directory.GetFiles(folder.Root));
    }

    private void Sql(string statement)
    {
        using var connection = new SqliteConnection($"Data Source={Store};Pooling=False;Foreign Keys=False");
        connection.Open();
        using var command = new SqliteCommand(statement, connection);
        command.ExecuteNonQuery();
    }
}
