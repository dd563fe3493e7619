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
        var (method, rows) = (samples.Labels[0], Rows(section, samples, printed).ToList());
        var findings = rows.ConvertAll(row => row.Finding);
        section.Page.Add(new Table(
            $"Verdicts on {printed.Title}",
            ["algorithm", .. Verdicts.Select(Judge.Word), "ours is worse on"],
            [.. findings.GroupBy(finding => finding.Algorithm).Select(TallyRow)]));

        foreach (var column in rows.GroupBy(row => row.Finding.Algorithm))
        {
            var table = new Table(
                $"{column.Key} against {printed.Title}",
                ["problem", "printed mean", "printed sd", "our mean", "our sd", "our median", "verdict", "reason"],
                [.. column.Select(row => Line(row.Finding, row.Median))])
            {
                Note = printed.GivesErrors ? "Figures are errors." : "Figures are values of the function.",
            };
            if (column.Key == method) section.Page.Add(table);
            else section.Page.Folded($"{column.Key}, row by row", () => section.Page.Add(table));
        }

        if (findings.All(finding => finding.Verdict == Verdict.NotComparable))
        {
            section.Conclusions.Add($"{printed.Title} is not comparable: {findings[0].Reason}.");
            return;
        }

        // A variant of the method has a label that begins with the method's, and a line of its own.
        section.Conclusions.AddRange(findings
            .GroupBy(each => each.Algorithm.Split('-')[0] == method ? each.Algorithm : "The rivals")
            .Select(group => $"{group.Key}, {printed.Title}: {Tally([.. group])}."));
    }

    /// <summary>A figure with four digits, which shows an error on top of a CEC function's optimal value.</summary>
    public static Cell Figure(double value) => Cell.Number(Numbers.Significant(value, 4));

    public static Finding FindingOf(
        string problem, string label, PrintedFigure figure, Summary ours, (Verdict Verdict, string Reason) judged) =>
        new()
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

    private static IEnumerable<(Finding Finding, double Median)> Rows(
        Section section, Samples samples, PrintedTable printed) =>
        from label in samples.Labels
        from problem in samples.Problems
        let figure = printed.Find(problem, label)
        where figure is not null
        let ours = printed.GivesErrors ? samples.Errors(problem, label) : samples.Values(problem, label)
        let objection = printed.ObjectionTo(problem, label)
        let judged = objection is null ? Judge.Mean(figure, printed.Runs, ours) : (Verdict.NotComparable, objection)
        select (section.Record(FindingOf(problem, label, figure, ours, judged)), ours.Median);

    private static Cell[] Line(Finding finding, double median)
    {
        return
        [
            finding.Row, Centre(finding.Printed), Spread(finding.PrintedSpread),
            Centre(finding.Measured), Spread(finding.Spread), Centre(median),
            new(Judge.Word(finding.Verdict)) { IsBest = finding.Verdict is Verdict.Better or Verdict.Worse },
            finding.Reason,
        ];

        // Where the runs agree in four digits, any difference lies beyond them.
        Cell Centre(double value) => finding.Spread < 1e-3 * Math.Abs(finding.Measured)
            ? Cell.Number(Numbers.Significant(value, 7))
            : Figure(value);
    }

    private static Cell Spread(double value) => Cell.Number(Numbers.Significant(value, 3));

    private static Cell[] TallyRow(IGrouping<string, Finding> findings) =>
    [
        findings.Key,
        .. Verdicts.Select(verdict => Cell.Number(findings.Count(finding => finding.Verdict == verdict))),
        string.Join(", ", findings
            .Where(each => each.Verdict == Verdict.Worse)
            .Select(each => each.Row.Split('/')[^1])),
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
