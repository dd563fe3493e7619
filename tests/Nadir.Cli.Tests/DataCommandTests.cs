using System.IO.Compression;

namespace Nadir.Cli.Tests;

public sealed class DataCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void Importing_an_archive_installs_the_data_that_was_missing()
    {
        ZipFile.CreateFromDirectory(Repository.Shared("suites/cec2019"), folder.PathOf("C version.zip"));
        Assert.Contains("Run: nadir data fetch cec2019", Run("list", "problems", "cec2019").Succeeded().Output);

        Assert.Contains(
            "Installed 14 files of cec2019", Run("data", "import", "CEC2019", "C version.zip").Succeeded().Output);
        Assert.True(File.Exists(folder.PathOf("store/cec2019/data/M_4_D10.txt")));
        Assert.Contains("Official data: installed", Run("list", "problems", "cec2019").Succeeded().Output);
    }

    [Fact]
    public void A_download_with_another_hash_installs_nothing()
    {
        using var server = new LoopbackServer(new byte[29943]);
        var fetch = Run("data", "fetch", "cec2019", "--from", server.Address.AbsoluteUri).Exited(1);

        Assert.Contains($"Downloading {server.Address}", fetch.Error);
        Assert.Contains("not the pinned 60a112056d2d", fetch.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("import cec2107 data.zip", "Did you mean 'cec2017'?")]
    [InlineData("import bbob data.zip", "bbob needs no data")]
    [InlineData("import cec2017 nowhere.zip", "There is no file or folder 'nowhere.zip'")]
    [InlineData("fetch composite", "Run: nadir data import composite PATH")]
    [InlineData("fetch composite --from data.zip", "Expected an http or https address")]
    public void Bad_input_is_refused(string arguments, string message) =>
        Cli.Run(["data", .. arguments.Split(' ')]).Refused(message);

    public void Dispose() => folder.Dispose();

    private CliResult Run(params string[] arguments) =>
        CliProcess.Run(arguments, folder.Root, ("NADIR_DATA", folder.PathOf("store")));
}
