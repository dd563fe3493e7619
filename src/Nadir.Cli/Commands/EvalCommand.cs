using System.CommandLine;
using System.Globalization;
using System.Text;
using Nadir.Cli.Evaluating;
using Nadir.Cli.Solving;
using Nadir.Models.Reading;
using Nadir.Numerics;

namespace Nadir.Cli.Commands;

internal static class EvalCommand
{
    public static Command Create()
    {
        var problem = new ProblemArguments();
        var seed = Options.Seed("Decides the noise of a noisy built-in problem. By default a random one.");
        return new Verb(
            "eval",
            "Read a point per line from standard input, and print its value. Points are not clamped to the bounds.",
            "echo 1 2 3 | nadir eval classic/f1 --dimension 3",
            "nadir eval examples/pressure-vessel.toml < points.csv")
        {
            problem.Name, problem.Dimension, problem.Instance, seed,
        }.Runs((parsed, terminal) =>
        {
            using var source = problem.Load(parsed);
            if (source.BuiltIn is { IsOfficial: false }) terminal.Note(source.Title);
            var failures = source.Program is { } program ? new FailureLog(program, terminal) : null;
            Evaluate(source.Problem, parsed.GetValue(seed) ?? Seeds.Fresh(), terminal);
            return failures is { HasLostAPoint: true } ? ExitCode.Failed : ExitCode.Done;
        });
    }

    private static void Evaluate(Problem problem, long seed, Terminal terminal)
    {
        double[] point = new double[problem.Variables.Length], constraints = new double[problem.Constraints.Length];
        var (reader, values) = (new PointLine(problem.Variables), new StringBuilder());
        var (lineNumber, count, isHeard) = (0, 0L, true);
        try
        {
            foreach (var line in new InputLines(terminal, beforeWaiting: Flush).Read())
            {
                if (!isHeard) return;
                terminal.Cancellation.ThrowIfCancellationRequested();
                if (!new Place("standard input", ++lineNumber).Blame(() => reader.TryRead(line, point))) continue;
                var value = problem.Evaluate(new Evaluation
                {
                    Point = point,
                    Constraints = constraints,
                    Number = count++,
                    RunSeed = seed,
                    IsNoisy = problem.IsNoisy,
                    CancellationToken = terminal.Cancellation,
                });
                values.Append(value.ToString("R", CultureInfo.InvariantCulture)).Append(terminal.Output.NewLine);
                if (problem.Objective.IsCostly) Flush();
            }
        }
        finally
        {
            Flush();
        }

        void Flush()
        {
            terminal.Output.Write(values);
            values.Clear();
            isHeard = !terminal.IsOutputClosed();
        }
    }
}
