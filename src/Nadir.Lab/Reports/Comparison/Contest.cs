using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using static System.FormattableString;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>How an algorithm's runs compare with those of a reference on one problem.</summary>
/// <param name="P">The p-value of the rank-sum test, Holm-adjusted over the reference's rivals.</param>
/// <param name="A12">The chance that one of its runs beats one of the reference's.</param>
internal sealed record Verdict(double P, double A12)
{
    /// <summary>1 if it is significantly better than the reference, −1 if worse, and otherwise 0.</summary>
    public int Sign => P < Standings.Alpha ? Math.Sign(A12 - 0.5) : 0;

    public string Mark => Sign switch { > 0 => "+", < 0 => "−", _ => "≈" };
}

/// <summary>
/// All algorithms' runs on one problem at one dimension. Its instances are pooled, as COCO pools them.
/// </summary>
internal sealed class Contest(IReadOnlyList<ProblemFacts> instances, int algorithms, double tolerance)
{
    private readonly Dictionary<int, Verdict?[]> verdicts = [];

    public IReadOnlyList<ProblemFacts> Instances => instances;

    public ProblemFacts Problem => instances[0];

    /// <summary>A set for each of the study's algorithms, in their order.</summary>
    public IReadOnlyList<RunSet> Sets { get; } =
        [.. Enumerable.Range(0, algorithms).Select(_ => new RunSet(tolerance))];

    public bool HasOptimum => Problem.Optimum is not null;

    public bool HasTarget => Problem.Target is not null;

    public bool IsGenerated => Problem.Origin == ProblemOrigin.Generated;

    /// <summary>Whether every algorithm has a run, so that they can be ranked.</summary>
    public bool IsComplete => Sets.All(set => set.Count > 0);

    public double[] Ranks => field ??= Statistics.Ranks.ByKey([.. Sets.Select(set => set.Standing)]);

    /// <summary>What the figures of this problem are.</summary>
    public string Quantity =>
        HasOptimum ? "error" : Problem.Goal == Goal.Minimize ? "value" : "value (larger is better)";

    /// <summary>The name in tables, with a dagger for generated instances.</summary>
    public string Name => Problem.Name + (!HasOptimum && Problem.Instance > 0 ? Invariant($" #{Problem.Instance}") : "")
        + (IsGenerated ? "†" : "");

    /// <summary>The name in full, for headings and plots.</summary>
    public string Title => Invariant($"{Problem.Name}, {Problem.Dimension}-D") + (instances.Count, IsGenerated) switch
    {
        (1, true) => Invariant($", generated instance {Problem.Instance}"),
        (1, false) => Problem.Instance > 0 ? Invariant($", instance {Problem.Instance}") : "",
        _ => ", " + Numbers.Count(instances.Count, IsGenerated ? "generated instance" : "instance"),
    };

    public bool IsFirst(int algorithm) => Ranks[algorithm] == Ranks.Min();

    /// <summary>A cost as the reader knows it: an error, or the problem's own value.</summary>
    public double Shown(double cost) => HasOptimum || Problem.Goal == Goal.Minimize ? cost : -cost;

    public string Format(double cost) => HasOptimum ? Numbers.Scientific(cost) : Numbers.Significant(Shown(cost), 7);

    /// <summary>
    /// Each algorithm against the reference; null for the reference itself, and where runs are missing.
    /// </summary>
    public IReadOnlyList<Verdict?> Against(int reference)
    {
        if (verdicts.TryGetValue(reference, out var known)) return known;
        var own = Sets[reference].Costs;
        var rivals = Enumerable.Range(0, algorithms)
            .Where(a => a != reference && Sets[a].Count > 0 && own.Count > 0)
            .ToList();
        var adjusted = Significance.Holm(rivals.Select(a => Significance.RankSum(Sets[a].Costs, own).P));
        var all = new Verdict?[algorithms];
        foreach (var (a, p) in rivals.Zip(adjusted)) all[a] = new(p, Statistics.Ranks.A12(Sets[a].Costs, own));
        return verdicts[reference] = all;
    }
}
