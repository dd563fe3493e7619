using System.Text.Json;
using Nadir.Models;
using Nadir.Models.Programs;

namespace Nadir.Cli.Solving;

/// <summary>
/// The object that <c>solve --json</c> prints. Its names are a contract: add to them, never rename them.
/// </summary>
internal sealed class AnswerJson(Answer answer, Utf8JsonWriter json)
{
    private readonly SolveResult result = answer.Result;
    private readonly PointFormat format = new(answer.Source.Problem.Variables);

    public void Write()
    {
        json.WriteStartObject();
        json.WriteFinite("value", result.Value);
        json.WritePropertyName("point");
        if (result.HasValue) format.Write(json, result.Point.AsSpan());
        else json.WriteNullValue();
        json.WriteBoolean("feasible", result.IsFeasible);
        json.WriteNumber("evaluations", result.Evaluations);
        json.WriteNumber("failures", result.Failures);
        json.WriteString("stop", result.Stop.ToString().ToLowerInvariant());
        json.WriteNumber("seed", result.Seed);
        json.WriteString("algorithm", result.Algorithm.ToString());
        json.WriteNumber("seconds", result.Elapsed.TotalSeconds);
        if (result.StandardError is { } error) json.WriteFinite("standardError", error);
        if (!result.Constraints.IsEmpty) WriteConstraints();
        if (answer.Outputs is { } outputs) WriteOutputs(outputs);
        if (answer.Fit is { } fit) WriteFit(fit);
        if (answer.Failures is { Count: > 0 } failures) WriteErrors(failures);
        if (answer.Source.BuiltIn is { } builtIn) WriteBuiltIn(builtIn);
        json.WriteEndObject();
    }

    private void WriteConstraints()
    {
        json.WriteStartArray("constraints");
        for (var k = 0; k < result.Constraints.Length; k++)
        {
            json.WriteStartObject();
            json.WriteString("name", result.Problem.Constraints[k].Name);
            json.WriteFinite("value", result.Constraints[k]);
            json.WriteFinite("slack", answer.SlackOf(k));
            json.WriteBoolean("satisfied", answer.SlackOf(k) >= 0);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteOutputs(IReadOnlyDictionary<string, double> outputs)
    {
        json.WriteStartObject("outputs");
        foreach (var (name, value) in outputs) json.WriteFinite(name, value);
        json.WriteEndObject();
    }

    private void WriteFit(FitSummary fit)
    {
        json.WriteStartObject("fit");
        json.WriteNumber("rows", fit.Rows);
        json.WriteFinite("rmse", fit.Rmse);
        json.WriteFinite("r2", fit.RSquared);
        json.WriteStartObject("standardErrors");
        foreach (var (j, variable) in format.Variables.Index()) json.WriteFinite(variable.Name, fit.StandardErrors[j]);
        json.WriteEndObject();
        json.WriteStartArray("warnings");
        foreach (var warning in fit.Warnings) json.WriteStringValue(warning);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteErrors(FailureLog failures)
    {
        json.WriteStartArray("errors");
        foreach (var failure in failures.Earliest)
        {
            json.WriteStartObject();
            json.WriteNumber("evaluation", failure.Number + 1);
            json.WritePropertyName("point");
            format.Write(json, failure.Point.AsSpan());
            json.WriteString("cause", failure.Cause);
            json.WriteString("stderr", failure.StandardError);
            json.WriteBoolean("retried", failure.IsRetried);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteBuiltIn(NamedProblem.BuiltInFacts builtIn)
    {
        json.WriteStartObject("problem");
        json.WriteString("name", builtIn.Name);
        json.WriteNumber("dimension", format.Variables.Length);
        json.WriteNumber("instance", builtIn.Instance);
        json.WriteBoolean("official", builtIn.IsOfficial);
        json.WriteFinite("optimum", builtIn.Optimum);
        json.WriteEndObject();
    }
}
