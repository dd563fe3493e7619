using Nadir.Lab.Statistics;
using Nadir.Text;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>How a rival fares against a reference over all problems. Wins are the rival's.</summary>
/// <param name="Rival">The rival's place among the study's algorithms.</param>
/// <param name="ByMean">The problems on which it ranks above, with and below the reference.</param>
/// <param name="SignP">The sign test of <paramref name="ByMean"/>, Holm-adjusted over the rivals.</param>
/// <param name="ByTest">The problems on which its runs are significantly better, not different, and worse.</param>
internal sealed record Duel(int Rival, WinTieLoss ByMean, double SignP, WinTieLoss ByTest);

/// <summary>A study's final results, ranked. Algorithms are known by their place in <see cref="Labels"/>.</summary>
internal sealed class Standings
{
    /// <summary>The level of every test in a report.</summary>
    public const double Alpha = 0.05;

    public Standings(StudyResults results, ReportOptions options)
        : this(results.Algorithms, results.Problems, results.Runs(), results.Settings.Runs, options)
    {
    }

    public Standings(
        IReadOnlyList<AlgorithmFacts> algorithms, IReadOnlyList<ProblemFacts> problems, IEnumerable<RunRecord> runs,
        int plannedRuns, ReportOptions options)
    {
        (Labels, PlannedRuns, Tolerance) =
            ([.. algorithms.Select(algorithm => algorithm.Label)], plannedRuns, options.Tolerance);

        // Errors can be pooled over instances; raw values cannot.
        Contests = [.. problems
            .GroupBy(problem =>
                (problem.Name, problem.Dimension, problem.Origin, problem.Optimum is null ? problem.Instance : -1))
            .Select(instances => new Contest([.. instances], algorithms.Count, Tolerance))];
        var contestOf = Contests
            .SelectMany(contest => contest.Instances.Select(problem => (problem, contest)))
            .ToDictionary();
        var placeOf = Labels.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        foreach (var run in runs) contestOf[run.Problem].Sets[placeOf[run.Algorithm.Label]].Add(run);

        Ranked = [.. Contests.Where(contest => contest.IsComplete)];
        MeanRanks = [.. Labels.Select((_, a) =>
            Ranked.Select(contest => contest.Ranks[a]).DefaultIfEmpty(double.NaN).Average())];
        Order = [.. Enumerable.Range(0, Labels.Count).OrderBy(a => MeanRanks[a])];
        Friedman = Ranked.Count > 1 && Labels.Count > 1 ? new(Ranked.Select(contest => contest.Ranks)) : null;

        if (options.Reference is not { } label) Reference = Leader;
        else if (placeOf.TryGetValue(label, out var place)) Reference = place;
        else throw new InputException($"The study has no algorithm '{label}'.{Spelling.Suggest(label, Labels)}");
    }

    public IReadOnlyList<string> Labels { get; }

    /// <summary>The runs that a finished study has for each algorithm and instance.</summary>
    public int PlannedRuns { get; }

    public double Tolerance { get; }

    public IReadOnlyList<Contest> Contests { get; }

    /// <summary>
    /// The contests in which every algorithm has run. Only they count towards figures over all problems.
    /// </summary>
    public IReadOnlyList<Contest> Ranked { get; }

    /// <summary>The ranked contests whose errors are known.</summary>
    public IReadOnlyList<Contest> WithOptimum => field ??= [.. Ranked.Where(contest => contest.HasOptimum)];

    public IReadOnlyList<double> MeanRanks { get; }

    /// <summary>The algorithms, from the best mean rank to the worst.</summary>
    public IReadOnlyList<int> Order { get; }

    public int Leader => Order.Count > 0 ? Order[0] : 0;

    public int Reference { get; }

    /// <summary>Null unless there are several algorithms and several ranked problems.</summary>
    public Friedman? Friedman { get; }

    public long Runs => Total(set => set.Count);

    public long Total(Func<RunSet, long> count) => Contests.Sum(contest => contest.Sets.Sum(count));

    /// <summary>Every other algorithm against this one, from the best mean rank to the worst.</summary>
    public IReadOnlyList<Duel> DuelsWith(int reference)
    {
        if (Ranked.Count == 0) return [];
        var rivals = Order.Where(a => a != reference).ToList();
        var tallies = rivals.ConvertAll(a =>
            WinTieLoss.Of(Ranked.Select(contest => Math.Sign(contest.Ranks[reference] - contest.Ranks[a]))));
        var adjusted = Significance.Holm(tallies.Select(tally => tally.SignTest));
        return [.. rivals.Select((a, i) => new Duel(
            a, tallies[i], adjusted[i], WinTieLoss.Of(Ranked.Select(contest => contest.Against(reference)[a]!.Sign))))];
    }
}
