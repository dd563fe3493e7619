using System.CommandLine;
using Nadir.Suites;
using Nadir.Suites.Data;
using Nadir.Text;
using static System.FormattableString;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir data fetch</c> and <c>nadir data import</c>.</summary>
internal static class DataCommand
{
    public static Command Create() => new Verb(
        "data",
        "Install a suite's official data, in NADIR_DATA or else in your own data folder.",
        "nadir data fetch cec2017")
    {
        Fetch(),
        Import(),
    };

    private static Verb Fetch()
    {
        var suite = SuiteArgument(DataArchive.Pinned.Select(archive => archive.Suite));
        var mirror = Options.Of<Uri?>(
            "--from", "URL", "Download from this address instead. The same SHA-256 is required.", WebAddress);
        return new Verb(
            "fetch", "Download the organisers' archive, check it and install its data.", "nadir data fetch cec2017")
        {
            suite,
            mirror,
        }.Runs((parsed, terminal) =>
        {
            var name = SuiteWithData(parsed.GetRequiredValue(suite));
            var archive = DataArchive.Of(name)
                ?? throw new InputException($"{name} has no archive to fetch. Run: {DataStore.InstallCommand(name)}");
            archive = archive with { Address = parsed.GetValue(mirror) ?? archive.Address };

            using var content = new MemoryStream(Download(archive, terminal));
            return Install(name, terminal, installer =>
                installer.Import(content, archive.Address.AbsoluteUri, terminal.Cancellation));
        });
    }

    private static Verb Import()
    {
        var suite = SuiteArgument(OfficialFile.BySuite.Select(files => files.Key));
        var path = new Argument<string>("PATH")
        {
            Description = "The organisers' zip archive, or a folder with the data files.",
        };
        return new Verb("import", "Install data from an archive or a folder.", "nadir data import cec2022 CEC2022.zip")
        {
            suite,
            path,
        }.Runs((parsed, terminal) => Install(
            SuiteWithData(parsed.GetRequiredValue(suite)),
            terminal,
            installer => installer.Import(parsed.GetRequiredValue(path), terminal.Cancellation)));
    }

    private static Argument<string> SuiteArgument(IEnumerable<string> names) =>
        new("SUITE") { Description = $"One of {string.Join(", ", names)}." };

    private static Uri WebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new InputException(
                $"Expected an http or https address, not '{text}'. For a file, use 'nadir data import'.");

    private static string SuiteWithData(string typed)
    {
        var name = typed.ToLowerInvariant();
        if (OfficialFile.BySuite.Contains(name)) return name;

        var names = OfficialFile.BySuite.Select(files => files.Key).ToList();
        throw new InputException(BenchmarkCatalog.Suites.Any(suite => suite.Name == name)
            ? $"{name} needs no data."
            : $"There is no suite '{typed}'.{Spelling.Suggest(typed, names)} "
                + $"These have data: {string.Join(", ", names)}.");
    }

    private static byte[] Download(DataArchive archive, Terminal terminal)
    {
        terminal.Note($"Downloading {archive.Address.AbsoluteUri} ({Kilobytes(archive.Bytes)})");
        using var bar = new ProgressBar(terminal);
        return archive.DownloadAsync(
            bytes => bar.Report((double)bytes / archive.Bytes, Kilobytes(bytes)), terminal.Cancellation)
            .GetAwaiter().GetResult();
    }

    private static string Kilobytes(int bytes) => Invariant($"{bytes / 1000:N0} kB");

    private static int Install(string suite, Terminal terminal, Action<DataInstaller> import)
    {
        var installer = new DataInstaller(suite, new DataStore());
        import(installer);
        terminal.Output.WriteLine(
            $"Installed {Readable.Count(installer.FileCount, "file")} of {suite} in {installer.Destination}");
        return ExitCode.Done;
    }
}
