using System.Security.Cryptography;
using Nadir.Suites.Data;
using static Nadir.Suites.Tests.Data.MadeUpSuite;

namespace Nadir.Suites.Tests.Data;

public class DataArchiveTests
{
    private static readonly byte[] Content =
        Zip(("code/input_data/shift.txt", Shift), ("code/input_data/M.txt", Matrix));

    [Fact]
    public async Task The_pinned_archive_is_downloaded_with_progress_and_installs()
    {
        using var server = new LoopbackServer(Content);
        using var suite = new MadeUpSuite();
        var progress = new List<int>();

        var downloaded = await On(server).DownloadAsync(progress.Add, default);
        suite.Installer.Import(new MemoryStream(downloaded), "archive.zip");

        Assert.Equal(Content.Length, progress[^1]);
        Assert.Equal(Installed, suite.Everything);
    }

    [Fact]
    public Task A_changed_archive_is_refused() => Fails(new LoopbackServer([.. Content[..^1], 1]), "Its SHA-256 is");

    [Fact]
    public Task A_longer_answer_is_cut_off() =>
        Fails(new LoopbackServer([.. Content, 0], promised: int.MaxValue), "It is longer");

    [Fact]
    public Task A_broken_connection_is_reported() =>
        Fails(new LoopbackServer(Content[..50], promised: Content.Length), "failed");

    [Fact]
    public Task An_error_page_is_reported() => Fails(new LoopbackServer([], status: 404), "The server answered 404");

    [Fact]
    public async Task A_silent_server_is_given_up_or_interrupted()
    {
        using var server = LoopbackServer.Silent();
        var impatient = On(server) with { Patience = TimeSpan.FromMilliseconds(50) };
        var error = await Assert.ThrowsAsync<IOException>(() => impatient.DownloadAsync(_ => { }, default));
        Assert.Contains("stopped answering", error.Message);

        using var interruption = new CancellationTokenSource(50);
        await Assert.ThrowsAsync<OperationCanceledException>(
            () => On(server).DownloadAsync(_ => { }, interruption.Token));
    }

    [Fact]
    public void Addresses_are_escaped()
    {
        Assert.EndsWith("/C%20version.zip", DataArchive.Of("cec2019")!.Address.AbsoluteUri);
        Assert.EndsWith("/CEC17_fast_pow-C%2B%2B.zip", DataArchive.Of("cec2017")!.Address.AbsoluteUri);
    }

    private static DataArchive On(LoopbackServer server) =>
        new("cec2022", server.Address, Content.Length, Convert.ToHexStringLower(SHA256.HashData(Content)),
            "code/input_data");

    private static async Task Fails(LoopbackServer server, string cause)
    {
        using (server)
        {
            var error = await Assert.ThrowsAsync<IOException>(() => On(server).DownloadAsync(_ => { }, default));
            Assert.Contains(cause, error.Message);
            Assert.EndsWith("nadir data import cec2022 PATH", error.Message);
        }
    }
}
