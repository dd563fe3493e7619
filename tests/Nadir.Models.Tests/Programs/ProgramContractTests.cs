namespace Nadir.Models.Tests.Programs;

/// <summary>What every algorithm owes a program that hangs or crashes.</summary>
public class ProgramContractTests
{
    public static TheoryData<string> Algorithms => [.. Algorithm.Catalog.Select(entry => entry.Name)];

    [Fact]
    public void A_hang_is_ended_with_its_children_and_the_run_goes_on() => Hang("auto");

    [Slow]
    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Every_algorithm_goes_on_after_a_hang(string algorithm) => Hang(algorithm);

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void A_first_try_that_fails_is_listed_and_the_retry_gives_the_true_value(string algorithm)
    {
        using var program = new ScriptedProgram(
            $"""read -r line; {Shell.SplitPoint}; [ -e "./$v" ] || ! : > "./$v" || exit 1; {Shell.Answer}""",
            retries: 1,
            isSphere: true);
        var options = new SolveOptions { MaxEvaluations = 12, Seed = 1 };
        var points = new List<(double, double)>();
        var truth = Solver.Solve(
            Problem.Minimize(new CostlySphere(points), ScriptedProgram.Plane), Algorithm.Parse(algorithm), options);

        var result = Solver.Solve(program.Problem, Algorithm.Parse(algorithm), options);
        Assert.Equal((truth.Value, truth.Evaluations, 0), (result.Value, result.Evaluations, result.Failures));
        Assert.Equal(points.Distinct(), program.Failures.Select(failure => (failure.Point[0], failure.Point[1])));
        Assert.All(program.Failures, failure => Assert.True(failure.IsRetried));
    }

    // The start hangs, and the run ends at the first point that answers.
    private static void Hang(string algorithm)
    {
        using var program = new ScriptedProgram(
            $"read -r line; {Shell.SplitPoint}; case $a in -*) {Shell.Answer};; " +
            "*) sleep 600 & echo $! >> ids; echo $$ >> ids; wait;; esac",
            timeout: 1,
            isSphere: true);
        var options = new SolveOptions { Seed = 1, Target = 100, Workers = 4 };
        var result = Solver.Solve(program.Problem.StartingAt(1, 1), Algorithm.Parse(algorithm), options);

        Assert.Equal(StopReason.Target, result.Stop);
        Assert.True(result.Point[0] < 0 && result.Failures > 0);
        Assert.Contains(
            program.Failures, failure => failure.Point is [1, 1] && failure.Cause.Contains("timeout of 1 s"));
        program.Folder.AssertEnded("ids");
    }

    private sealed class CostlySphere(List<(double, double)> points) : Objective
    {
        public override bool IsCostly => true;

        public override double Evaluate(in Evaluation evaluation)
        {
            var (a, b) = (evaluation.Point[0], evaluation.Point[1]);
            points.Add((a, b));
            return a * a + b * b;
        }
    }
}
