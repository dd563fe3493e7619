using Nadir.Cli.Clustering;
using Nadir.Cluster;

namespace Nadir.Cli.Tests.Clustering;

public class ClusterOptionTests
{
    [Theory]
    [InlineData("worker", "--cluster redis://127.0.0.1:6379")]
    [InlineData("worker --cluster 127.0.0.1:1", "does not begin with redis://")]
    [InlineData("worker --cluster redis://127.0.0.1:1 --slots 0", "--slots")]
    [InlineData("worker --cluster redis://127.0.0.1:1 --slot 2", "Unknown option '--slot'", "--slots")]
    [InlineData("worker --cluster redis://127.0.0.1:1 --listen here", "Expected an IP address")]
    [InlineData("worker --cluster redis://127.0.0.1:1 missing.toml", "missing.toml")]
    [InlineData("worker --cluster redis://127.0.0.1:1 --certificate missing.pem", "missing.pem")]
    [InlineData("solve classic/f1 --authority ours.pem", "for use with --cluster")]
    public void Bad_input_is_refused_before_anything_is_joined(string line, params string[] phrases) =>
        Cli.Run(line.Split(' ')).Refused(phrases);

    [Theory]
    [InlineData("solve classic/f1 redis://:secret@127.0.0.1:1")]
    [InlineData("solve redis://:secret@127.0.0.1:1")]
    [InlineData("compare rediss://user:secret@127.0.0.1:1")]
    [InlineData("solve classic/f1 --workers redis://:secret@127.0.0.1:1")]
    [InlineData("solve classic/f1 --clustr=redis://:secret@127.0.0.1:1")]
    public void A_password_in_a_misplaced_URL_is_not_printed(string line) =>
        Assert.DoesNotContain("secret", Cli.Run(line.Split(' ')).Exited(2).Error);

    [Theory]
    [InlineData(0, "no workers")]
    [InlineData(2, "2 workers: 0/8 1/8")]
    [InlineData(5, "5 workers: 10/40")]
    public void Progress_shows_the_workers_and_their_load(int count, string expected) => Assert.Equal(
        expected,
        ClusterSession.Describe(
            [.. Enumerable.Range(0, count).Select(k => new WorkerLoad { Name = "a", Slots = 8, Busy = k })]));

    [Fact]
    public void Solve_loads_nothing_of_a_cluster_unless_one_is_named()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Reads the process's mapped files from /proc.");
        using var folder = new TempFolder();
        folder.Script("cat /proc/$PPID/maps > maps; echo 1");
        folder.Write(
            "p.toml", "minimize = 'output'\nvariables = { x = [0, 1] }\nprogram = { command = ['sh', 'program.sh'] }");

        CliProcess.Run(["solve", "p.toml", "--evaluations", "2"], folder.Root).Succeeded();

        var maps = File.ReadAllText(folder.PathOf("maps"));
        Assert.Contains("Nadir.Models.dll", maps);
        Assert.DoesNotMatch(@"Orleans\.|Nadir\.Cluster|Redis", maps);
    }
}
