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

    /// <summary>Judges a paper's claim that its method, the first of the figures, leads by some measure.</summary>
    public void Claim(Samples samples, string measure, double printed, double[] ours, bool moreIsBetter = false)
    {
        var ahead = ours.Count(figure => moreIsBetter ? figure > ours[0] : figure < ours[0]);
        var (verdict, reason) = Judge.First(ahead, ours.Length);
        if (!samples.IsWhole) (verdict, reason) = (Verdict.NotComparable, $"{reason}, on only some of the problems");
        var method = samples.Labels[0];
        Record(new()
        {
            Row = measure,
            Algorithm = method,
            Printed = printed,
            Measured = ours[0],
            Verdict = verdict,
            Reason = reason,
        });
        Conclusions.Add(
            $"{method} is first by {measure}: {Judge.Word(verdict)} " +
            $"(printed {Numbers.Significant(printed, 3)}, ours {Numbers.Significant(ours[0], 3)}; {reason}).");
    }
}
