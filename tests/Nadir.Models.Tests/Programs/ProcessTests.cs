using Nadir.Models.Programs.Processes;

namespace Nadir.Models.Tests.Programs;

/// <summary>Real processes, started in the way of this system.</summary>
public class ProcessTests
{
    [Fact]
    public void Values_stay_single_arguments_and_the_point_arrives_as_JSON()
    {
        const string label = "a b; $(touch x) \"é\" {n} *";
        using var folder = new TempFolder();
        Variable[] variables =
            [Variable.Choice("kind", "plain", label), Variable.Integer("n", 0, 4e15), .. ScriptedProgram.Plane];
        var script = folder.Script("""printf '%s\n' "$@" "$NADIR_WORKER" > seen; cat >> seen; echo 1""");
        var program = new ExternalProgram("sh", script, "{kind}", "--n={n}", "{{{x[2]}}}", "") { Folder = folder.Root };
        using var objective = new ProgramObjective(program, variables);

        Assert.Equal(1, Problem.Minimize(objective, variables).Evaluate(1, 2e15, -0.0, 0.1 + 0.2));
        Assert.Equal(
            [
                label, "--n=2000000000000000", "{0.30000000000000004}", "", "0",
                """{"kind":"a b; $(touch x) \"é\" {n} *","n":2000000000000000,"x":[0,0.30000000000000004]}""",
            ],
            folder.LinesOf("seen"));
    }

    [Theory]
    [InlineData("echo 1; echo boom >&2; exit 3", "exited with code 3", "boom")]
    [InlineData("echo hello", "'hello'", "")]
    [InlineData("echo '{\"outptu\": 1}'", "Did you mean 'outptu'?", "")]
    [InlineData("yes", "more than the limit of 64 MiB", "")]
    [InlineData("yes no >&2", "more than the limit of 64 MiB", "no\nno")]
    public void A_crash_garbage_or_a_flood_is_one_failed_evaluation(string script, string cause, string standardError)
    {
        using var program = new ScriptedProgram(script);
        Assert.Equal(double.NaN, program.Problem.Evaluate(1, 2));
        var failure = Assert.Single(program.Failures);
        Assert.Contains(cause, failure.Cause);
        Assert.Contains(standardError, failure.StandardError);
        Assert.InRange(failure.StandardError.Length, 0, 2000);
        Assert.Equal([1, 2], failure.Point.ToArray());
    }

    [Fact]
    public void A_long_log_on_both_outputs_does_no_harm()
    {
        using var program = new ScriptedProgram("yes log | head -n 2000000; yes log | head -n 100000 >&2; echo 4");
        Assert.Equal(4, program.Problem.Evaluate(0, 0));
    }

    [Theory]
    [InlineData("echo 5", 5)]
    [InlineData("yes | head -n 100000; tr -cd , | wc -c", 19_999)]
    public void A_point_larger_than_a_pipe_may_be_read_late_or_never(string script, double expected)
    {
        using var folder = new TempFolder();
        var variables = Enumerable.Range(1, 20_000).Select(j => Variable.Real($"x[{j}]", 0, 1)).ToArray();
        using var objective = new ProgramObjective(
            new("sh", folder.Script(script)) { Folder = folder.Root }, variables);
        Assert.Equal(
            expected, Problem.Minimize(objective, variables).Evaluate(variables.Select(_ => 1 / 3.0).ToArray()));
    }

    [Fact]
    public async Task Cancelling_ends_the_program_and_its_children_and_is_no_failure()
    {
        using var program = new ScriptedProgram("sleep 600 & echo $! >> ids; echo $$ >> ids; wait");
        using var cancellation = new CancellationTokenSource();
        var run = Solver.SolveAsync(program.Problem, cancellationToken: cancellation.Token);
        while (program.Folder.LinesOf("ids").Length < 2 && !run.IsCompleted) await Task.Delay(5);
        await cancellation.CancelAsync();

        Assert.Equal((StopReason.Cancelled, 0), ((await run).Stop, (await run).Evaluations));
        Assert.Empty(program.Failures);
        program.Folder.AssertEnded("ids");
    }

    [Fact]
    public void A_persistent_program_is_started_once_and_ends_with_the_objective()
    {
        using var program = new ScriptedProgram(
            $"echo $$ >> ids; while read -r line; do {Shell.SplitPoint}; echo; echo $a; done; exec sleep 600",
            isPersistent: true);
        for (var i = 0; i < 20; i++) Assert.Equal(i, program.Problem.Evaluate(i, 0));
        program.Objective.Dispose();
        Assert.Single(program.Folder.LinesOf("ids"));
        program.Folder.AssertEnded("ids");
    }

    [Theory]
    [InlineData("exit 1", "exited with code 1")]
    [InlineData("echo hello", "'hello'")]
    [InlineData("printf '8\\n9\\n'; continue", "several lines")]
    [InlineData("yes | tr -d '\\n'", "longer than")]
    public void A_persistent_program_that_fails_is_restarted_and_stays_in_step(string fault, string cause)
    {
        using var program = new ScriptedProgram(
            $"while read -r line; do {Shell.SplitPoint}; if [ $a = 2 ]; then {fault}; fi; echo $a; done",
            isPersistent: true);
        Assert.Equal([1, double.NaN, 3, 4], Enumerable.Range(1, 4).Select(i => program.Problem.Evaluate(i, 0)));
        Assert.Contains(cause, Assert.Single(program.Failures).Cause);
    }

    [Fact]
    public void A_persistent_program_that_ends_between_points_has_not_failed()
    {
        using var program = new ScriptedProgram(
            $"read -r line; {Shell.SplitPoint}; echo $a; sleep 0.01", isPersistent: true);
        for (var i = 0; i < 5; i++) Assert.Equal(i, program.Problem.Evaluate(i, 0));
        Assert.Empty(program.Failures);
    }

    [Theory]
    [InlineData("no-such-program", "not found on the PATH")]
    [InlineData("sh program.sh", "each argument as an item")]
    [InlineData("./absent.sh", "there is no file")]
    [InlineData("./program.sh", "not executable")]
    public void A_program_that_cannot_start_ends_the_run_at_once(string name, string cause)
    {
        using var folder = new TempFolder();
        folder.Script("echo 1");
        using var objective = new ProgramObjective(new(name) { Folder = folder.Root }, ScriptedProgram.Plane);
        var failure = Assert.Throws<SolveException>(
            () => Solver.Solve(Problem.Minimize(objective, ScriptedProgram.Plane)));
        Assert.Contains(cause, failure.Message);
        Assert.Equal(0, failure.Result.Evaluations);
    }
}

/// <summary>The same, started as on Windows and macOS.</summary>
public sealed class PortableProcessTests : ProcessTests, IAsyncLifetime
{
    public ValueTask InitializeAsync()
    {
        Launcher.IsPortable.Value = true;
        return default;
    }

    public ValueTask DisposeAsync() => default;
}
