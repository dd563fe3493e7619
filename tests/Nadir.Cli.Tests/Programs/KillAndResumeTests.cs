using System.Text.Json.Nodes;

namespace Nadir.Cli.Tests.Programs;

/// <summary>
/// The command as a real process, which its own program ends with kill -9 in the middle of an evaluation.
/// </summary>
public sealed class KillAndResumeTests : IDisposable
{
    private readonly TempFolder folder = new();

    public static TheoryData<string> Algorithms => [.. Algorithm.Catalog.Select(entry => entry.Name)];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_killed_run_ends_as_the_unbroken_one() => KillAndResume("auto", 200, workers: 1, 87);

    [Fact]
    public void A_killed_run_on_several_workers_ends_as_the_unbroken_one() => KillAndResume("de", 200, workers: 3, 30);

    [Fact]
    public void A_killed_run_takes_its_programs_with_it()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux ends a program when the command is killed.");
        var script = folder.Script("read -r point; sleep 600 & echo $! >> ids; echo $$ >> ids; wait");
        var problem = folder.Write(
            "p.toml", $"minimize = 'output'\nvariables.x = [0, 1]\nprogram.command = ['sh', '{script}']");
        using var process = new CliProcess(["solve", problem]);
        process.WaitUntil(() => folder.LinesOf("ids").Length == 2);
        process.Kill();
        folder.AssertEnded("ids");
    }

    [Slow]
    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Every_algorithm_resumes_after_each_of_several_kills(string algorithm) =>
        KillAndResume(algorithm, 1000, workers: 1, 100, 200, 300, 437);

    private static string WithoutSeconds(CliResult result)
    {
        var json = JsonNode.Parse(result.Succeeded().Output)!.AsObject();
        json.Remove("seconds");
        return json.ToString();
    }

    private void KillAndResume(string algorithm, int budget, int workers, params int[] killsAt)
    {
        var script = folder.Script($"""
            read -r fatal < fatal
            while read -r line; do
              echo "$line" >> calls
              if [ "$line" = "$fatal" ]; then kill -9 $PPID; exit; fi
              {Shell.SplitPoint}; {Shell.Answer}
            done
            """);
        var problem = folder.Write("problem.toml", $$"""
            minimize = "100*(b - a^2)^2 + (1 - a)^2 + sin(9*a)"
            variables.x = { min = -5, max = 5, count = 2 }
            program = { command = ["sh", "{{script}}"], persistent = true }
            """);
        string[] command = ["solve", problem, "--algorithm", algorithm, "--evaluations", $"{budget}", "--json"];
        folder.Write("fatal", "none\n");
        var unbroken = WithoutSeconds(Cli.Run([.. command, "--seed", "1"]));
        var points = folder.LinesOf("calls");
        File.Delete(folder.PathOf("calls"));

        // A method that converges or repeats itself pays for fewer points than its budget.
        var fatalPoints = killsAt.Select(count => points[count * points.Length / budget]).Distinct().ToList();
        command = [.. command, "--workers", $"{workers}", "--journal", folder.PathOf("run.jsonl")];
        string[] history = [];
        foreach (var fatal in fatalPoints)
        {
            folder.Write("fatal", fatal + "\n");
            CliProcess.Run(history is [] ? [.. command, "--seed", "1"] : command).Exited(128 + 9);
            var longer = folder.LinesOf("run.jsonl");
            Assert.True(longer.Length > history.Length);
            Assert.Equal(history, longer[..history.Length]);
            history = longer;
        }

        folder.Write("fatal", "none\n");
        Assert.Equal(unbroken, WithoutSeconds(Cli.Run(command)));
        Assert.InRange(folder.LinesOf("calls").Length - points.Length, fatalPoints.Count, workers * fatalPoints.Count);
        var kept = folder.LinesOf("run.jsonl")[2..].Select(line => JsonNode.Parse(line)!["point"]!.ToJsonString());
        Assert.Equal(points.Order(), kept.Order());
    }
}
