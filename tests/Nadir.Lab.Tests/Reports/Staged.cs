using Nadir.Lab.Reports;
using Nadir.Lab.Reports.Comparison;

namespace Nadir.Lab.Tests.Reports;

/// <summary>A study whose results are given by hand, so that its report can be worked out by hand.</summary>
internal sealed class Staged
{
    private readonly List<RunRecord> runs = [];

    public static ProblemFacts Problem(int number) => new() { Name = $"p{number}", Dimension = 2, Optimum = 0 };

    /// <summary>Ten results that lie just above a level.</summary>
    public static double[] Near(double level) => [.. Enumerable.Range(0, 10).Select(i => level + i / 100.0)];

    public Staged Add(string algorithm, ProblemFacts problem, params double[] values) =>
        Add(algorithm, problem, run => run, values);

    public Staged Add(string algorithm, ProblemFacts problem, Func<RunRecord, RunRecord> change, params double[] values)
    {
        var before = runs.Count(run => run.Algorithm.Label == algorithm && run.Problem == problem);
        runs.AddRange(values.Select((value, i) => change(new RunRecord
        {
            Algorithm = new() { Label = algorithm },
            Problem = problem,
            Run = before + i + 1,
            Value = value,
        })));
        return this;
    }

    /// <summary>Adds a problem for each level, with ten runs near it.</summary>
    public Staged AddLevels(string algorithm, params double[] levels)
    {
        foreach (var (i, level) in levels.Index()) Add(algorithm, Problem(i), Near(level));
        return this;
    }

    public Standings Rank(ReportOptions options = null) => new(
        [.. runs.Select(run => run.Algorithm).Distinct()], [.. runs.Select(run => run.Problem).Distinct()], runs,
        runs.Max(run => run.Run), options ?? new());
}
