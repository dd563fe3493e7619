using System.Text.Json.Nodes;
using Nadir.Lab;

namespace Nadir.Cluster.Tests;

/// <summary>Results as text, with everything but their times.</summary>
internal static class Results
{
    public static string[] Rows(string store)
    {
        using var results = StudyResults.Open(store);
        string[] rows = [.. results.Runs(details: true).Select(Row).Order()];
        Assert.NotEmpty(rows);
        return rows;
    }

    public static int Count(string store)
    {
        using var results = StudyResults.Open(store);
        return results.Runs().Count();
    }

    public static string Answer(Child solve)
    {
        var answer = JsonNode.Parse(solve.Output)!.AsObject();
        Assert.True(answer.Remove("seconds"));
        return answer.ToJsonString();
    }

    private static string Row(RunRecord run) => string.Join(
        ' ',
        run.Algorithm, run.Problem, run.Run, run.Seed, run.Evaluations, run.Value, run.Violation, run.Stop, run.Failure,
        string.Join(',', run.Point),
        string.Join(',', run.Trace.Select(step => (step.Evaluations, step.Value, step.IsFeasible))));
}
