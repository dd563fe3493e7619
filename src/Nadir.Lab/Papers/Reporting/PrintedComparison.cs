using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;
using static System.FormattableString;

namespace Nadir.Lab.Papers;

/// <summary>Sets runs beside a printed table, with a verdict on every figure.</summary>
internal static class PrintedComparison
{
    private static readonly Verdict[] Verdicts = Enum.GetValues<Verdict>();

    /// <summary>Adds the tally of all algorithms, the rows of the first, and the others' rows folded away.</summary>
    public static void Compare(this Section section, Samples samples, PrintedTable printed)
    {
        var columns = samples.Labels.Select(label => (Label: label, Rows: Rows(section, samples, printed, label))).ToList();
        var tallies = columns.Select(column => TallyRow(column.Label, [.. column.Rows.Select(row => row.Finding)]));
        section.Page.Add(new Table(
            $"Verdicts on {printed.Title}", ["algorithm", .. Verdicts.Select(Judge.Word), "ours is worse on"], [.. tallies]));

        foreach (var (a, (label, rows)) in columns.Index())
        {
            var table = new Table(
                $"{label} against {printed.Title}",
                ["problem", "printed mean", "printed sd", "our mean", "our sd", "our median", "verdict", "reason"],
                [.. rows.Select(row => Line(row.Finding, row.Median))])
            {
                Note = printed.GivesErrors ? "Figures are errors." : "Figures are values of the function.",
            };
            if (a == 0) section.Page.Add(table);
            else section.Page.Folded($"{label}, row by row", () => section.Page.Add(table));
        }

        // Our variants of the method stand against the method's own column.
        var groups = columns.GroupBy(
            column => column.Label.StartsWith(samples.Labels[0], StringComparison.Ordinal) ? column.Label : "The rivals");
        var findings = groups
            .Select(group => (Name: group.Key, All: group.SelectMany(each => each.Rows, (_, row) => row.Finding).ToList()))
            .ToList();
        if (findings.SelectMany(group => group.All).All(finding => finding.Verdict == Verdict.NotComparable))
            section.Conclusions.Add($"{printed.Title} is not comparable: {findings[0].All[0].Reason}.");
        else section.Conclusions.AddRange(findings.Select(group => $"{group.Name}, {printed.Title}: {Tally(group.All)}."));
    }

    /// <summary>A figure with four digits, which shows an error on top of a CEC function's optimal value.</summary>
    public static Cell Figure(double value) => Cell.Number(Numbers.Significant(value, 4));

    private static List<(Finding Finding, double Median)> Rows(
        Section section, Samples samples, PrintedTable printed, string label)
    {
        var rows = new List<(Finding, double)>();
        foreach (var problem in samples.Problems)
        {
            if (printed.Find(problem, label) is not { } figure) continue;
            var ours = printed.GivesErrors ? samples.Errors(problem, label) : samples.Values(problem, label);
            var judged = printed.ObjectionTo(problem, label) is { } objection
                ? (Verdict.NotComparable, objection)
                : Judge.Mean(figure, printed.Runs, ours);
            rows.Add((section.Record(FindingOf(problem, label, figure, ours, judged)), ours.Median));
        }

        return rows;
    }

    public static Finding FindingOf(
        string problem, string label, PrintedFigure figure, Summary ours, (Verdict Verdict, string Reason) judged) => new()
        {
            Row = problem,
            Algorithm = label,
            Printed = figure.Mean,
            PrintedSpread = figure.Spread,
            Measured = ours.Mean,
            Spread = ours.StandardDeviation,
            Verdict = judged.Verdict,
            Reason = judged.Reason,
        };

    private static Cell[] Line(Finding finding, double median) =>
    [
        finding.Row, Figure(finding.Printed), Spread(finding.PrintedSpread),
        Figure(finding.Measured), Spread(finding.Spread), Figure(median),
        new(Judge.Word(finding.Verdict)) { IsBest = finding.Verdict is Verdict.Better or Verdict.Worse }, finding.Reason,
    ];

    private static Cell Spread(double value) => Cell.Number(Numbers.Significant(value, 3));

    private static Cell[] TallyRow(string label, List<Finding> findings) =>
    [
        label,
        .. Verdicts.Select(verdict => Cell.Number(findings.Count(finding => finding.Verdict == verdict))),
        string.Join(", ", findings.Where(each => each.Verdict == Verdict.Worse).Select(each => each.Row.Split('/')[^1])),
    ];

    private static string Tally(List<Finding> findings) =>
        Invariant($"of {Numbers.Count(findings.Count, "figure")}, ") + Numbers.List(
            findings.CountBy(finding => finding.Verdict).OrderBy(pair => pair.Key).Select(pair => pair.Key switch
            {
                Verdict.Holds => Invariant($"{pair.Value} {(pair.Value == 1 ? "holds" : "hold")}"),
                Verdict.NotComparable => Invariant($"{pair.Value} cannot be compared"),
                _ => Invariant($"{pair.Value} came out {Judge.Word(pair.Key)}"),
            }));
}
