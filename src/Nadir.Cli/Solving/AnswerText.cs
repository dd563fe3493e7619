using Nadir.Models;
using Nadir.Models.Reading;
using static Nadir.Cli.Readable;

namespace Nadir.Cli.Solving;

/// <summary>The answer as a person reads it.</summary>
internal sealed class AnswerText(Answer answer, Terminal terminal)
{
    private const int MostRows = 100;

    private readonly SolveResult result = answer.Result;
    private readonly Problem problem = answer.Source.Problem;

    public void Write()
    {
        if (answer.Source.BuiltIn is not null) Line(answer.Source.Title);
        Line(Headline());
        if (result.HasValue)
        {
            if (answer.Source.BuiltIn is { } builtIn) WriteDistance(builtIn);
            if (answer.Fit is { } fit)
                Line($"RMSE {Number(fit.Rmse, 6)}, R² {Number(fit.RSquared, 6)}, {Count(fit.Rows, "row")}");
            WriteVariables();
            if (answer.Outputs is { Count: > 0 } outputs) WriteOutputs(outputs);
            if (!result.Constraints.IsEmpty) WriteConstraints();
        }

        var failed = result.Failures > 0 ? $" ({result.Failures:N0} failed)" : "";
        var time = Duration(result.Elapsed.TotalSeconds);
        Line("");
        Line($"{Count(result.Evaluations, "evaluation")}{failed} in {time}; {Ending()}.");
        Line(terminal.Dim($"Algorithm {result.Algorithm}, seed {result.Seed}."));
    }

    private string Headline()
    {
        if (!result.HasValue) return terminal.Red("No valid point was found: no evaluation gave a finite number.");
        var value = terminal.Bold(Number(result.Value));
        if (result.StandardError is { } error) value += $" ± {Number(error, 2)} (mean and standard error)";
        if (!result.IsFeasible)
            return $"{terminal.Red("No feasible point was found.")} The nearest has the value {value}.";

        var noun = answer.Fit is not null ? "Sum of squares"
            : problem.Goal == Goal.Minimize ? "Lowest value"
            : "Highest value";
        return $"{noun} {value}{(problem.Constraints.IsEmpty ? "" : ", feasible")}";
    }

    private string Ending() => result.Stop switch
    {
        StopReason.Evaluations => "the budget was used",
        StopReason.Time => "the time was up",
        StopReason.Target => "the target was reached",
        StopReason.Stalled => "the search had stalled",
        StopReason.Converged => "the algorithm had converged",
        StopReason.Failed => "the run failed",
        _ => "the run was interrupted",
    };

    private void WriteDistance(NamedProblem.BuiltInFacts builtIn)
    {
        if (!double.IsFinite(builtIn.Optimum)) return;
        var noun = builtIn.IsOptimumProven ? "Optimum" : "Best known";
        Line($"{noun} {Number(builtIn.Optimum)}, difference {Number(result.Value - builtIn.Optimum, 4)}");
    }

    private void WriteVariables() => WriteTable(
        answer.Fit is null ? ["variable", "value", ""] : ["parameter", "value", "standard error", ""],
        problem.Variables.Length,
        j =>
        {
            var (variable, value) = (problem.Variables[j], result.Point[j]);
            var text = variable.Labels.IsEmpty
                ? Number(value, variable.Step > 0 ? 15 : 10)
                : TextFile.Excerpt(variable.Labels[(int)value]);
            var remark = variable.IsFixed ? "fixed" : answer.BoundOf(j) is { } side ? $"on its {side} bound" : "";
            return answer.Fit is { } fit
                ? [variable.Name, text, ErrorOf(fit, j), remark]
                : [variable.Name, text, remark];
        });

    private string ErrorOf(FitSummary fit, int index) =>
        problem.Variables[index] is { IsFixed: true } or { Kind: not (VariableKind.Real or VariableKind.Log) } ? ""
        : double.IsFinite(fit.StandardErrors[index]) ? Number(fit.StandardErrors[index], 4)
        : "unknown";

    private void WriteOutputs(IReadOnlyDictionary<string, double> outputs)
    {
        var all = outputs.ToArray();
        WriteTable(["output", "value"], all.Length, k => [TextFile.Excerpt(all[k].Key), Number(all[k].Value)]);
    }

    private void WriteConstraints() => WriteTable(["constraint", "slack", ""], problem.Constraints.Length, k =>
    [
        TextFile.Excerpt(problem.Constraints[k].Name),
        Number(answer.SlackOf(k), 4),
        !(answer.SlackOf(k) >= 0) ? terminal.Red("violated") : answer.IsActive(k) ? "active" : "",
    ]);

    private void WriteTable(string[] titles, int count, Func<int, string[]> row)
    {
        var table = new TextTable(titles);
        for (var i = 0; i < Math.Min(count, MostRows); i++) table.Add(row(i));
        Line("");
        table.Write(terminal);
        if (count > MostRows) Line($"... and {count - MostRows:N0} more, which --json prints.");
    }

    private void Line(string text) => terminal.Output.WriteLine(text);
}
