namespace Nadir.Cli.Tests.Studies;

/// <summary>Real processes, stopped in the middle of a study.</summary>
public sealed class InterruptedStudyTests : IDisposable
{
    // Notes each call, and holds the fourth and later ones back for as long as the file "hold" exists.
    private const string Script = """
        echo "$1" >> calls
        if [ "$(wc -l < calls)" -gt 3 ]; then while [ -e hold ]; do sleep 0.05; done; fi
        echo "$1"
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("KILL")]
    [InlineData("INT")]
    public void The_same_command_finishes_the_study_and_repeats_only_the_run_in_flight(string signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The program is a shell script.");
        folder.Write("step.sh", Script);
        var problem = folder.Write(
            "p.toml", "minimize = 'output'\n[variables]\nx = [0, 1]\n[program]\ncommand = ['sh', 'step.sh', '{x}']");
        string[] study =
            [.. "compare --algorithm de --runs 6 --evaluations 1 --seed 3 --workers 1 --problem".Split(), problem];
        var hold = folder.Write("hold", "");

        using (var process = new CliProcess([.. study, "--out", "study.db"], folder.Root))
        {
            process.WaitUntil(() => Calls().Length == 4 && Rows("study.db").Length == 3);
            Cli.Run([.. study, "--out", folder.PathOf("study.db")]).Refused("is in use");
            if (signal == "INT") Assert.Contains("holds 3 of 6 runs", process.Interrupt().Exited(130).Error);
            else process.Kill().Exited(128 + 9);
        }

        File.Delete(hold);
        Cli.Run([.. study, "--out", folder.PathOf("study.db")]).Succeeded();

        Assert.Equal([1, 1, 1, 2, 1, 1], Calls().CountBy(point => point).Select(point => point.Value));
        Cli.Run([.. study, "--out", folder.PathOf("whole.db")]).Succeeded();
        Assert.Equal(Rows("whole.db"), Rows("study.db"));
        Assert.Equal([folder.PathOf("study.db")], Directory.GetFiles(folder.Root, "study.db*"));
    }

    [Fact]
    [Slow]
    public void A_study_that_is_killed_again_and_again_while_it_writes_ends_with_the_same_rows()
    {
        var study =
            "compare --algorithm de --algorithm jso --problem bbob --dimension 2 --runs 400 --evaluations 300 --seed 4"
            .Split();
        var stored = 0;
        for (var kills = 0; kills < 5 && stored < 19_200; kills++)
        {
            using var process = new CliProcess([.. study, "--workers", "3", "--out", "study.db"], folder.Root);
            var seen = 0;
            process.WaitUntil(() => (seen = Rows("study.db").Length) > stored);
            process.Kill();
            Assert.InRange(stored = Rows("study.db").Length, seen, 19_200);
        }

        Cli.Run([.. study, "--out", folder.PathOf("study.db")]).Succeeded();
        Cli.Run([.. study, "--workers", "1", "--out", folder.PathOf("whole.db")]).Succeeded();
        Assert.Equal(Rows("whole.db"), Rows("study.db"));
    }

    private string[] Calls() => File.Exists(folder.PathOf("calls")) ? File.ReadAllLines(folder.PathOf("calls")) : [];

    // Without the seconds, which no seed decides.
    private string[] Rows(string store) =>
        [.. Cli.Run("export", folder.PathOf(store)).Lines.Skip(1).Select(line => line[..line.LastIndexOf(',')])];
}
