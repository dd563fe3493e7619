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

    private static string Fixture(string name) => Repository.PathOf($"tests/Nadir.Lab.Tests/Fixtures/format-1/{name}");
}
