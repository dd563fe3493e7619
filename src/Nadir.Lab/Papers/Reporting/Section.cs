using Nadir.Lab.Reports.Pages;

namespace Nadir.Lab.Papers;

/// <summary>One experiment's part of a report, while it is written: its runs, and what is made of them.</summary>
internal sealed class Section(
    Experiment experiment, Reproduction settings, IReadOnlyList<Samples> studies, CancellationToken cancellation)
{
    private readonly List<Finding> findings = [];

    public Experiment Experiment => experiment;

    public Reproduction Settings => settings;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The runs of the experiment's studies, in their order.</summary>
    public IReadOnlyList<Samples> Studies => studies;

    public Page Page { get; } = new("", "");

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>The sentences that sum up the experiment.</summary>
    public List<string> Conclusions { get; } = [];

    /// <summary>What was left out, besides runs and problems of its studies.</summary>
    public List<string> Omissions { get; } = [];

    public Finding Record(Finding finding)
    {
        findings.Add(finding with { Experiment = experiment.Name });
        return findings[^1];
    }

    /// <summary>Judges a paper's claim that its method, which comes first, has the lowest mean rank.</summary>
    public void ClaimBestRank(Samples samples, double printed)
    {
        var ranks = samples.MeanRanks;
        Claim(samples, "mean rank", printed, ranks[0], Judge.First(ranks.Count(rank => rank < ranks[0]), ranks.Length));
    }

    /// <summary>Judges a paper's claim that its method, which comes first, has the most of something.</summary>
    public void ClaimMost(Samples samples, string measure, int printed, int[] ours) =>
        Claim(samples, measure, printed, ours[0], Judge.First(ours.Count(count => count > ours[0]), ours.Length));

    private void Claim(Samples samples, string measure, double printed, double ours, (Verdict, string) judged)
    {
        var (verdict, reason) = judged;
        if (!samples.IsWhole) (verdict, reason) = (Verdict.NotComparable, $"{reason}, on only some of the problems");
        var method = samples.Labels[0];
        Record(new()
        {
            Row = measure,
            Algorithm = method,
            Printed = printed,
            Measured = ours,
            Verdict = verdict,
            Reason = reason,
        });
        Conclusions.Add(
            $"The lead of {method} by {measure}: {Judge.Word(verdict)} " +
            $"(printed {Numbers.Significant(printed, 3)}, ours {Numbers.Significant(ours, 3)}; {reason}).");
    }
}
