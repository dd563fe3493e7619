using System.ComponentModel;
using System.Diagnostics;

namespace Nadir.Cli.Tests.Programs;

public sealed class SolveProgramTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Outputs_and_failures_are_shown_and_the_journal_is_mentioned_once()
    {
        var problem = ProblemOf(
            """case $1 in -*) echo diverged >&2; exit 3;; esac; echo "{\"cost\": $1, \"mass\": 2}" """);
        var result = Cli.Run("solve", problem, "--evaluations", "30", "--algorithm", "de", "--seed", "1", "--json")
            .Succeeded();

        Assert.Equal(2, result.Json.GetProperty("outputs").GetProperty("mass").GetDouble());
        var errors = result.Json.GetProperty("errors").EnumerateArray().ToList();
        Assert.Equal(result.Json.GetProperty("failures").GetInt32(), errors.Count);
        Assert.All(errors, error => Assert.True(error.GetProperty("point").GetProperty("x").GetDouble() < 0));
        Assert.Equal("diverged", errors[0].GetProperty("stderr").GetString());
        Assert.Matches(
            @"Evaluation \d+ failed at x = -.*\s+The program exited with code 3.\s+\| diverged", result.Error);
        Assert.Equal(2, result.Error.Split("--journal").Length);
    }

    [Fact]
    public void A_missing_program_stops_the_run_with_the_cause()
    {
        var problem = folder.Write(
            "p.toml", "minimize = 'output'\nvariables.x = [0, 1]\nprogram.command = ['no-such-program']");
        var result = Cli.Run("solve", problem, "--json").Exited(1);
        Assert.Equal("failed", result.Json.GetProperty("stop").GetString());
        Assert.Contains("error: Cannot start the program 'no-such-program'", result.Error);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void An_interruption_prints_the_best_so_far_ends_the_children_and_frees_the_journal(string signal)
    {
        var problem = ProblemOf(
            """[ -e first ] || { : > first; echo '{"cost": 4}'; exit; }; sleep 600 & echo $! >> ids; wait""");
        string[] command = ["solve", problem, "--journal", folder.PathOf("run.jsonl"), "--json"];
        using var process = new CliProcess(command);
        process.WaitUntil(() => folder.LinesOf("ids").Length == 1);
        Cli.Run(command).Refused("in use by another run");

        var json = process.Interrupt(signal).Exited(130).Json;
        Assert.Equal("cancelled", json.GetProperty("stop").GetString());
        Assert.Equal((4, 0), (json.GetProperty("value").GetDouble(), json.GetProperty("failures").GetInt32()));
        folder.AssertEnded("ids");
        Assert.Contains("Resuming", Cli.Run([.. command, "--evaluations", "1"]).Succeeded().Error);
    }

    [Slow]
    [Fact]
    public void The_suspension_example_finds_a_feasible_design()
    {
        Assert.SkipUnless(HasPython(), "The example's simulator needs python3.");
        var json = Cli.Run("solve", Repository.PathOf("examples/suspension.toml"), "--seed", "1", "--json").Succeeded()
            .Json;
        Assert.InRange(json.GetProperty("outputs").GetProperty("travel").GetDouble(), 40, 45);
        Assert.InRange(json.GetProperty("value").GetDouble(), 0.8, 1);
    }

    private static bool HasPython()
    {
        try
        {
            using var python = Process.Start("python3", ["-c", "dict[str, float]"]);
            python.WaitForExit();
            return python.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private string ProblemOf(string script) => folder.Write(
        "problem.toml",
        $"minimize = 'cost'\nvariables.x = [-5, 5]\nprogram.command = ['sh', '{folder.Script(script)}', '{{x}}']");
}
