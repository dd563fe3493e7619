using Nadir.Lab.Reports.Pages;
using static System.FormattableString;

namespace Nadir.Lab.Papers;

/// <summary>Puts the sections of a reproduction together, under their conclusions and the rules behind them.</summary>
internal static class ReproductionPage
{
    public static Page Build(
        Reproduction settings, Protocol protocol, IReadOnlyList<Section> sections, IReadOnlyList<string> omissions)
    {
        var page = new Page($"The {protocol.Method} paper, run again", protocol.Citation);
        page.Heading("Summary");
        page.Lead(Lead(protocol.Method, sections));
        page.Add(new Table("What each experiment found", ["experiment", "finding"], [.. sections.SelectMany(Lines)]));
        if (omissions.Count > 0) page.Warning($"Left out. {string.Join(" ", omissions)}");

        page.Subheading("How verdicts are reached");
        page.Paragraph($"{Judge.MeanRule} {Judge.OtherRules}");
        page.Paragraph(
            "To hold is to show no difference. Few runs show only large ones, and one stalled run can put our mean "
            + "far from a figure that holds, so read the medians too. A verdict is a measurement of Nadir's "
            + "implementation: a difference may come from a setting that the paper does not give, from another "
            + "version of a method, or from our reading of it.");

        foreach (var section in sections)
        {
            page.Heading(section.Experiment.Title);
            page.Append(section.Page);
        }

        page.Heading("Settings");
        page.Code(Command(settings));
        page.Paragraph(
            "Settings that are not named below are Nadir's defaults, which 'nadir list algorithms' shows. Each store "
            + "is an ordinary study, for 'nadir report' and 'nadir export'.");
        page.Add(new Table("The algorithms", ["label", "settings", "stores"], [.. Algorithms(settings, sections)]));
        return page;
    }

    private static string Lead(string method, IReadOnlyList<Section> sections)
    {
        var verdicts = sections.SelectMany(section => section.Findings)
            .Where(finding => finding.Algorithm == method && !double.IsNaN(finding.Spread))
            .ToLookup(finding => finding.Verdict);
        var (holds, better, worse) = (Count(Verdict.Holds), Count(Verdict.Better), Count(Verdict.Worse));
        var (comparable, rest) = (holds + better + worse, Count(Verdict.NotComparable));
        if (comparable == 0) return $"No printed result of {method} could be compared in these experiments.";
        return Invariant($"Of {Numbers.Count(comparable, "printed result")} of {method} that can be compared, ")
            + Invariant($"{holds} {(holds == 1 ? "holds" : "hold")}. Ours is better on {better} and worse on {worse}.")
            + (rest > 0 ? Invariant($" Another {rest} cannot be compared.") : "");

        int Count(Verdict verdict) => verdicts[verdict].Count();
    }

    private static IEnumerable<Cell[]> Lines(Section section) =>
        section.Conclusions.Select(Cell[] (line, i) => [i == 0 ? section.Experiment.Title : "", line]);

    private static IEnumerable<Cell[]> Algorithms(Reproduction settings, IReadOnlyList<Section> sections) =>
        from series in sections.SelectMany(section => section.Experiment.Studies).DistinctBy(series => series.Store)
        from algorithm in series.Algorithms
        group series.StoreFor(settings) + ".db" by algorithm.Facts into stores
        select new Cell[] { stores.Key.Label, stores.Key.Settings.Replace(",", ", "), string.Join(", ", stores) };

    private static string Command(Reproduction settings) =>
        Invariant($"nadir reproduce {settings.Paper.ToString().ToLowerInvariant()} --seed {settings.Seed}")
        + (settings.Quick ? " --quick" : "")
        + (settings.Runs is { } runs ? Invariant($" --runs {runs}") : "")
        + (settings.TimeLimit is { } time ? Invariant($" --time {time.TotalMilliseconds}ms") : "")
        + string.Concat(settings.Experiments.Select(name => $" --experiment {name}"));
}
