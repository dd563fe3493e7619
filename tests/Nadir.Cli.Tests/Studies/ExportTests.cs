namespace Nadir.Cli.Tests.Studies;

public sealed class ExportTests : IDisposable
{
    private readonly TempFolder folder = new();

    public ExportTests() => File.Copy(Fixture("study.db"), Store);

    private string Store => folder.PathOf("study.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Csv_is_the_same_in_a_file_and_on_standard_output()
    {
        Cli.Run("export", Store, "--out", folder.PathOf("new/runs.csv")).Succeeded();

        Assert.Equal(File.ReadAllBytes(Fixture("study.csv")), File.ReadAllBytes(folder.PathOf("new/runs.csv")));
        Assert.Equal(
            File.ReadAllText(Fixture("study.csv")), Cli.Run("export", Store, "--format", "csv").Succeeded().Output);
    }

    [Theory]
    [InlineData("latex", "table.tex", "\\begin{")]
    [InlineData("markdown", "table.md", "| ")]
    public void A_tables_format_is_named_or_follows_from_the_files_ending(string format, string name, string mark)
    {
        Cli.Run("export", Store, "--out", folder.PathOf(name)).Succeeded();

        Assert.Contains(mark, File.ReadAllText(folder.PathOf(name)));
        Assert.Equal(
            File.ReadAllText(folder.PathOf(name)), Cli.Run("export", Store, "--format", format).Succeeded().Output);
    }

    [Fact]
    public void Logs_go_to_folders_and_coco_says_what_it_leaves_out()
    {
        Cli.Run("export", Store, "--format", "ioh", "--out", folder.PathOf("ioh")).Succeeded();
        var coco = Cli.Run("export", Store, "--format", "coco", "--out", folder.PathOf("coco")).Succeeded();

        Assert.Equal(3 * 4, Directory.GetFiles(folder.PathOf("ioh"), "*.json", SearchOption.AllDirectories).Length);
        Assert.Equal(3, Directory.GetFiles(folder.PathOf("coco"), "*.info", SearchOption.AllDirectories).Length);
        Assert.Contains("leaves out 3 problems", coco.Error);
    }

    [Fact]
    public void Bad_input_is_refused_and_the_store_is_never_overwritten()
    {
        Cli.Run("export", Store, "--out", Store).Refused("would overwrite");
        Cli.Run("export", Store, "--out", folder.Root).Refused("folder");
        Cli.Run("export", Store, "--format", "cvs").Refused("Did you mean 'csv'?");
        Cli.Run("export", folder.PathOf("absent.db")).Refused("There is no study");
        Cli.Run("export", Fixture("study.toml")).Refused("not a Nadir study");

        Assert.Equal(File.ReadAllBytes(Fixture("study.db")), File.ReadAllBytes(Store));
    }

    [Fact]
    public void Tables_take_the_reports_options_and_runs_do_not()
    {
        using var results = Lab.StudyResults.Open(Store);
        foreach (var label in results.Algorithms.Select(algorithm => algorithm.Label))
        {
            var run = Cli.Run("export", Store, "--format", "markdown", "--reference", label, "--tolerance", "0.5");
            Assert.Contains($"Tests against {label}", run.Succeeded().Output);
            Assert.Contains("Errors up to 0.5 count as 0", run.Output);
        }

        Cli.Run("export", Store, "--tolerance", "1").Refused("not for csv");
    }

    [Fact]
    public void A_refused_export_leaves_an_older_file_as_it_was()
    {
        var table = folder.Write("table.tex", "older");
        Cli.Run("export", Store, "--out", table, "--reference", "absent").Refused("no algorithm 'absent'");
        Assert.Equal("older", File.ReadAllText(table));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("latex")]
    public void Missing_runs_and_generated_instances_are_pointed_out(string format)
    {
        var store = folder.PathOf("partial.db");
        foreach (var (algorithm, problem) in new[] { ("de", "classic/f1"), ("pso", "classic/f2") })
        {
            Cli.Run(
                "compare", "--algorithm", algorithm, "--problem", problem, "--instance", "1", "--runs", "1",
                "--evaluations", "10", "--out", store).Succeeded();
        }

        var warnings = Cli.Run("export", store, "--format", format).Succeeded().Error;
        Assert.Contains("unfinished", warnings);
        Assert.Contains("the official ones", warnings);
    }

    private static string Fixture(string name) => Repository.PathOf($"tests/Nadir.Lab.Tests/Fixtures/format-1/{name}");
}
