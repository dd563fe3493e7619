using System.Diagnostics;
using Nadir.Models;

namespace Nadir.Benchmarks.Command;

/// <summary>
/// What Nadir adds to the cost of starting a program, and of trading a line with one that stays alive.
/// </summary>
internal sealed class ProgramCost()
    : Measurement("programs", "External programs against a bare process start and a bare pipe loop")
{
    private const int Starts = 100, Lines = 10_000, Rounds = 12;
    private const string Request = """{"output":-1.2345678901234567,"y":2.3456789012345678}""";

    // Given the point, cat prints an object with the output that is wanted: no program could answer sooner.
    private static readonly Variable[] Variables = [Variable.Real("output", -5, 5), Variable.Real("y", -5, 5)];

    public override void Run(string[] arguments)
    {
        Header("program", "bare, µs per point", "Nadir, µs per point", "Nadir's time over bare");
        Compare("started for each point", Starts, StartEach, () => Solve(Starts, false));
        Compare("persistent", Lines, () => Trade(Lines), () => Solve(Lines, true));
    }

    private static void Compare(string title, int points, Action bare, Action ours)
    {
        SideBySide.WarmUp(bare, ours);
        var seconds = SideBySide.Seconds(Rounds, bare, ours);
        Row(
            title,
            $"{1e6 * seconds[0] / points:F1}",
            $"{1e6 * seconds[1] / points:F1}",
            $"{seconds[1] / seconds[0]:F2}");
    }

    private static void StartEach()
    {
        for (var i = 0; i < Starts; i++) Trade(1);
    }

    private static void Trade(int lines)
    {
        var start = new ProcessStartInfo("cat") { RedirectStandardInput = true, RedirectStandardOutput = true };
        using var process = Process.Start(start)!;
        for (var i = 0; i < lines; i++)
        {
            process.StandardInput.WriteLine(Request);
            if (process.StandardOutput.ReadLine() != Request)
                throw new InvalidOperationException("cat gave another line.");
        }

        process.StandardInput.Close();
        process.WaitForExit();
    }

    // Random search, since it never proposes a point that the cache could answer.
    private static void Solve(int points, bool isPersistent)
    {
        using var objective = new ProgramObjective(
            new ExternalProgram("cat") { IsPersistent = isPersistent }, Variables);
        var result = Solver.Solve(
            Problem.Minimize(objective, Variables), Algorithm.Parse("random"), new() { MaxEvaluations = points });
        if (result.Failures > 0 || result.Evaluations != points)
            throw new InvalidOperationException($"The run went wrong: {result}");
    }
}
