using Nadir.Algorithms;

namespace Nadir.Models.Tests.Programs;

public class ProgramObjectiveTests
{
    [Theory]
    [InlineData("{x[3]}", "Did you mean 'x[1]'?")]
    [InlineData("{x}", "is an array")]
    [InlineData("{print $1}", "Write {{ and }}")]
    [InlineData("a}", "lone '}'")]
    [InlineData("{x[1]", "lone '{'")]
    [InlineData("a\0b", "zero character")]
    public void A_bad_argument_is_refused_before_anything_runs(string argument, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(
            () => new ProgramObjective(new("sim", argument), ScriptedProgram.Plane)).Message);

    [Fact]
    public void A_persistent_program_takes_no_values_as_arguments() =>
        Assert.Throws<InputException>(
            () => new ProgramObjective(new("sim", "{x[1]}") { IsPersistent = true }, ScriptedProgram.Plane));

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 40)]
    public void A_point_is_paid_for_once_unless_the_problem_is_noisy(bool isNoisy, int calls)
    {
        using var folder = new TempFolder();
        Variable[] variables = [Variable.Integer("n", 1, 3)];
        using var objective = new ProgramObjective(
            new("sh", folder.Script("echo $1 >> calls; echo $1"), "{n}") { Folder = folder.Root }, variables);
        var problem = Problem.Minimize(objective, variables);

        var options = new SolveOptions { MaxEvaluations = 40, Seed = 1, Workers = 4 };
        var result = Solver.Solve(isNoisy ? problem.AsNoisy() : problem, new DifferentialEvolution(), options);
        Assert.Equal((1, 40, calls), (result.Value, result.Evaluations, folder.LinesOf("calls").Length));
        Assert.Equal(1, objective.OutputsOf(result)["output"]);
    }

    [Fact]
    public void Workers_run_at_once_each_under_a_number_of_its_own()
    {
        // No call answers until all three have begun.
        using var program = new ScriptedProgram(
            "touch $NADIR_WORKER; until [ -e 0 ] && [ -e 1 ] && [ -e 2 ]; do sleep 0.01; done; echo $NADIR_WORKER",
            timeout: 120);
        var result = Solver.Solve(
            program.Problem, new DifferentialEvolution(), new() { MaxEvaluations = 12, Workers = 3 });
        Assert.Equal((0, 0), (result.Value, result.Failures));
        Assert.False(File.Exists(program.Folder.PathOf("3")));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_program_that_fails_at_all_of_its_first_points_ends_the_run_with_the_cause(int workers)
    {
        using var program = new ScriptedProgram("echo 'no licence' >&2; exit 1");
        var failure = Assert.Throws<SolveException>(
            () => Solver.Solve(
                program.Problem, new DifferentialEvolution { Population = 25 }, new() { Workers = workers }));
        Assert.Contains("no licence", failure.Message);
        Assert.InRange(program.Failures.Count, 20, 25);
    }

    [Fact]
    public void A_program_that_prints_NaN_is_working_and_is_not_retried_or_given_up()
    {
        using var program = new ScriptedProgram(
            "while read -r line; do echo nan; done", isPersistent: true, retries: 1);
        var result = Solver.Solve(program.Problem, options: new() { MaxEvaluations = 50 });
        Assert.Equal((StopReason.Evaluations, 50), (result.Stop, result.Failures));
        Assert.Empty(program.Failures);
    }

    [Theory]
    [InlineData("sleep 600 & echo $! >> ids; echo 3", 3)]
    [InlineData("while sleep 0.005; do echo . >&2; done & echo $! >> ids; echo 3", 3)]
    [InlineData("(sleep 600 & echo $! >> ids); exit 1", double.NaN)]
    public void A_child_left_in_the_background_is_ended_and_does_not_hold_up_the_answer(string script, double expected)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only on Linux does a program get a process group of its own.");
        using var program = new ScriptedProgram(script);
        Assert.Equal(expected, program.Problem.Evaluate(0, 0));
        program.Folder.AssertEnded("ids");
    }

    [Fact]
    public void A_signal_is_named()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Elsewhere a signal reads as an exit code.");
        using var program = new ScriptedProgram("echo 1; kill -9 $$");
        Assert.Equal(double.NaN, program.Problem.Evaluate(0, 0));
        Assert.Contains("killed (signal 9)", Assert.Single(program.Failures).Cause);
    }
}
