using Nadir.Suites.Data;
using static Nadir.Suites.Tests.Data.MadeUpSuite;

namespace Nadir.Suites.Tests.Data;

public sealed class DataInstallerTests : IDisposable
{
    private readonly MadeUpSuite suite = new();

    [Fact]
    public void Only_the_data_of_the_pinned_folder_is_installed()
    {
        suite.Import(
            ("CEC2022/Matlab/input_data/shift.txt", "7 7"), ("CEC2022/Matlab/input_data/M.txt", Matrix),
            ("CEC2022/C-Code/main.cpp", "int main;"), ("CEC2022/C-Code/input_data/run.exe", "MZ"),
            ("CEC2022/C-Code/input_data/shift.txt", Shift), ("CEC2022/C-Code/input_data/M.txt", Matrix));

        Assert.Equal(Installed, suite.Everything);
        Assert.Equal(Shift, File.ReadAllText(suite.Folder.PathOf(Installed[1])));
    }

    [Theory]
    [InlineData("../../")]
    [InlineData(@"..\..\")]
    [InlineData("{root}/")]
    public void No_entry_is_written_outside_the_data_folder(string way)
    {
        var prefix = way.Replace("{root}", suite.Folder.Root);
        suite.Import((prefix + "shift.txt", Shift), (prefix + "M.txt", Matrix), (prefix + "stray.txt", "1"));
        Assert.Equal(Installed, suite.Everything);
    }

    [Theory]
    [InlineData("M.txt", "0 1 1", 1, "M.txt in 'data.zip' is damaged: it is truncated")]
    [InlineData("M.txt", "0 1 1 2", 1, "differ from the official ones")]
    [InlineData("M.txt", "0000000000", 1_000_000, "more than its limit")]
    [InlineData("N.txt", Matrix, 1, "lacks 1 of the 2 data files of cec2022: M.txt")]
    public void A_failed_import_leaves_the_installed_data_as_it_was(
        string name, string text, int repeats, string message)
    {
        suite.Import(("shift.txt", Shift), ("M.txt", Matrix));
        var error = Assert.Throws<InputException>(() =>
            suite.Import(("shift.txt", "1.5 -25"), (name, string.Concat(Enumerable.Repeat(text, repeats)))));

        Assert.Contains(message, error.Message);
        Assert.Equal(Installed, suite.Everything);
        Assert.Equal(Shift, File.ReadAllText(suite.Folder.PathOf(Installed[1])));
    }

    [Fact]
    public void An_archive_within_the_archive_is_pointed_to() => Assert.Contains(
        "'main/CEC2022.zip'", Assert.Throws<InputException>(() => suite.Import(("main/CEC2022.zip", ""))).Message);

    [Fact]
    public void A_data_folder_that_cannot_be_made_is_named()
    {
        suite.Folder.Write("store", "a file");
        var error = Assert.Throws<InputException>(() => suite.Import(("shift.txt", Shift), ("M.txt", Matrix)));
        Assert.Contains("Set NADIR_DATA", error.Message);
    }

    [Fact]
    public void An_interrupted_import_installs_nothing()
    {
        var archive = new MemoryStream(Zip(("shift.txt", Shift), ("M.txt", Matrix)));
        Assert.Throws<OperationCanceledException>(
            () => suite.Installer.Import(archive, "data.zip", new CancellationToken(true)));
        Assert.False(Directory.Exists(suite.Installer.Destination));
    }

    [Fact]
    public void Importing_the_installed_folder_itself_loses_nothing()
    {
        suite.Import(("shift.txt", Shift), ("M.txt", Matrix));
        suite.Folder.Write("store/cec2022/data/z-notes.md", "mine");
        suite.Installer.Import(suite.Installer.Destination);
        Assert.Equal([.. Installed, "store/cec2022/data/z-notes.md"], suite.Everything);
    }

    [Fact]
    public void A_linked_data_folder_is_replaced_and_its_target_left_alone()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        using var target = new TempFolder();
        var kept = target.Write("M.txt", "mine");
        Directory.CreateDirectory(suite.Folder.PathOf("store/cec2022"));
        Directory.CreateSymbolicLink(suite.Installer.Destination, target.Root);

        suite.Import(("shift.txt", Shift), ("M.txt", Matrix));
        Assert.Equal(Installed, suite.Everything);
        Assert.Equal("mine", File.ReadAllText(kept));
    }

    [Fact]
    public void A_gzipped_copy_replaces_a_damaged_plain_one()
    {
        suite.Import(("shift.txt", Shift), ("M.txt", Matrix));
        suite.Folder.Write(Installed[0], "0 1");
        using var source = new TempFolder();
        source.Write("shift.txt", Shift);
        File.WriteAllBytes(source.PathOf("M.txt.gz"), Gzip(Matrix));

        suite.Installer.Import(source.Root);
        Assert.Equal([Installed[0] + ".gz", Installed[1]], suite.Everything);
    }

    [Fact]
    public void A_truncated_archive_or_a_wrong_path_is_named()
    {
        var path = suite.Folder.PathOf("cut.zip");
        Assert.Contains(
            "There is no file or folder", Assert.Throws<InputException>(() => suite.Installer.Import(path)).Message);
        File.WriteAllBytes(path, Zip(("shift.txt", Shift), ("M.txt", Matrix))[..100]);
        Assert.Contains(
            "cut.zip' is not a zip archive", Assert.Throws<InputException>(() => suite.Installer.Import(path)).Message);
    }

    [Theory]
    [InlineData("cec2013")]
    [InlineData("cec2017")]
    [InlineData("cec2019")]
    [InlineData("cec2022")]
    [InlineData("composite")]
    [Slow]
    public void Imported_official_data_serves_every_function_and_dimension(string name)
    {
        new DataInstaller(name, new DataStore(suite.Folder.Root)).Import(Repository.Shared("suites"));
        foreach (var problem in BenchmarkCatalog.Select(name))
        {
            Assert.All(problem.Dimensions.Listed.Select(dimension =>
                problem.Create(dimension, 0, suite.Folder.Root)), instance =>
                Close.Equal(
                    instance.OptimalValue, instance.Problem.Evaluate(instance.OptimalPoint.AsSpan()), $"{instance}"));
        }
    }

    public void Dispose() => suite.Dispose();
}
