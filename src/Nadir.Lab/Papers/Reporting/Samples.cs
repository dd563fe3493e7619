using Nadir.Lab.Reports.Comparison;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Papers;

/// <summary>The runs of some algorithms on some problems, by their labels and names.</summary>
internal sealed class Samples(
    IReadOnlyList<string> problems, IReadOnlyList<string> labels, IEnumerable<RunRecord> records, bool isWhole)
{
    private readonly ILookup<(string, string), RunRecord> runs =
        records.ToLookup(run => (run.Problem.Name, run.Algorithm.Label));

    public IReadOnlyList<string> Problems => problems;

    public IReadOnlyList<string> Labels => labels;

    /// <summary>Whether all of the paper's problems are there, so that a claim over them can be judged.</summary>
    public bool IsWhole => isWhole;

    /// <summary>A contest for each problem, which ranks and tests the algorithms as a study's report does.</summary>
    public IReadOnlyList<Contest> Contests => field ??= [.. problems.Select(ContestOn)];

    public double[] MeanRanks => [.. labels.Select((_, a) => Contests.Average(contest => contest.Ranks[a]))];

    private IEnumerable<RunRecord> Records => runs.SelectMany(cell => cell);

    public IEnumerable<RunRecord> this[string problem, string label] => runs[(problem, label)];

    /// <summary>Reads only what the study asked for, so that a report never depends on what else is stored.</summary>
    public static Samples Read(StudyResults results, Study study, Series series)
    {
        List<string> names = [.. study.Problems.Select(problem => problem.Name)];
        var records = study.Problems
            .Select(entry => results.Problems.First(facts => IsMadeFrom(facts, entry)))
            .SelectMany(facts => results.Runs(facts, details: series.IsTimed))
            .Where(run => run.Run <= study.Runs);
        List<string> labels = [.. study.Algorithms.Select(algorithm => algorithm.Label)];
        return new(names, labels, records, names.Count == series.Problems.Count);
    }

    public Summary Values(string problem, string label) => new(this[problem, label].Select(run => run.Value));

    public Summary Errors(string problem, string label) =>
        new(this[problem, label].Select(run => run.Error ?? double.NaN));

    public Samples Without(string label) => Only(labels.Where(each => each != label));

    public Samples Only(IEnumerable<string> kept) => new(problems, [.. kept], Records, isWhole);

    /// <summary>The same, but with the other's runs wherever it has some.</summary>
    public Samples With(Samples other) => new(
        problems,
        labels,
        Records.Where(run => !other[run.Problem.Name, run.Algorithm.Label].Any()).Concat(other.Records),
        isWhole);

    // A user may have added other dimensions or instances to the store.
    private static bool IsMadeFrom(ProblemFacts facts, StudyProblem entry) =>
        facts.Name == entry.Name
        && entry.Dimensions.All(size => size == facts.Dimension)
        && entry.Instances.All(instance => instance == facts.Instance);

    private Contest ContestOn(string problem)
    {
        var contest = new Contest([this[problem, labels[0]].First().Problem], labels.Count, Judge.Floor);
        foreach (var (a, label) in labels.Index())
        {
            foreach (var run in this[problem, label]) contest.Sets[a].Add(run);
        }

        return contest;
    }
}
