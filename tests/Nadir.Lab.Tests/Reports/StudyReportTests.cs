using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Nadir.Lab.Plots;
using Nadir.Lab.Reports;

namespace Nadir.Lab.Tests.Reports;

public sealed class StudyReportTests : IDisposable
{
    internal const string Hostile = "</svg><img src=x> ../a_{1}&\"";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_page_opens_with_the_conclusion_and_ends_with_the_study_file()
    {
        using var results = Small(2).Run(folder.PathOf("study.db"));
        var report = new StudyReport(results);
        report.Save(folder.PathOf("new/report.html"));

        var html = File.ReadAllText(folder.PathOf("new/report.html"));
        Assert.Matches("<main>\\s*<p class=\"lead\">[^<]* is ahead\\.", html);
        Assert.Matches("</pre>\\s*</main>", html);
        Assert.Contains(results.ToStudyFile(), WebUtility.HtmlDecode(html));
        Assert.All(["centre of the box", "generated instance 1", "runs failed"], part => Assert.Contains(part, html));
        Assert.DoesNotMatch("<img|<script|<link|url\\(|href=\"[^#]", html);
        Assert.Contains("Mean rank", report.Summary);
        Assert.Contains(@"\textbf{", report.ToLatex());
    }

    [Fact]
    public void Each_plot_is_saved_inside_the_folder_with_the_same_colour_for_an_algorithm()
    {
        using var results = Small(2).Run(folder.PathOf("study.db"));

        var count = new StudyReport(results).SavePlots(folder.PathOf("plots"));

        var files = Directory.GetFiles(folder.PathOf("plots"));

        // The problem that always throws has nothing to draw.
        Assert.Equal((2 + 3 * (results.Problems.Count - 1), count), (count, files.Length));
        Assert.All(files, file => Assert.Equal("svg", XElement.Load(file).Name.LocalName));
        var colour = Style.Of(1).Colour;
        foreach (var file in files.Where(file => !Path.GetFileName(file).StartsWith("boxes", StringComparison.Ordinal)))
            Assert.Matches(
                $"fill=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"/><text[^>]*>{Regex.Escape("de 2")}",
                File.ReadAllText(file));
    }

    [Fact]
    public void A_report_never_replaces_a_study()
    {
        using var results = Small(2).Run(folder.PathOf("study.db"));
        var report = new StudyReport(results);

        Assert.Contains("would overwrite", Assert.Throws<InputException>(() => report.Save(results.Path)).Message);
        Assert.Contains("is a folder", Assert.Throws<InputException>(() => report.Save(folder.Root)).Message);
        using var again = StudyResults.Open(results.Path);
        Assert.Equal(results.Runs().Count(), again.Runs().Count());
    }

    [Theory]
    [InlineData(1, "no finished run yet")]
    [InlineData(250, "The study is unfinished")]
    public void An_interrupted_study_has_a_report(int evaluations, string phrase)
    {
        using var stop = new CancellationTokenSource();
        var problem = Problem.Minimize(Interrupt, [Variable.Real("x", 0, 1)]);
        var study = Small(3) with { Problems = [new("line", problem) { Optimum = 0 }], Evaluations = 100 };
        Assert.ThrowsAny<OperationCanceledException>(() => study.Run(folder.PathOf("study.db"), stop.Token));

        using var results = StudyResults.Open(folder.PathOf("study.db"));
        var report = new StudyReport(results);
        report.Save(folder.PathOf("report.html"));

        Assert.Contains(phrase, File.ReadAllText(folder.PathOf("report.html")));
        Assert.Contains(phrase, report.Summary);
        Assert.Contains("not run", report.ToLatex());

        double Interrupt(ReadOnlySpan<double> x)
        {
            if (--evaluations == 0) stop.Cancel();
            return x[0];
        }
    }

    [Fact]
    public void A_study_of_one_run_with_one_evaluation_has_a_report()
    {
        var study = new Study { Algorithms = ["de"], Problems = ["classic/f9"], Runs = 1, Evaluations = 1, Seed = 1 };
        using var results = study.Run(folder.PathOf("study.db"));

        Assert.Equal(4, new StudyReport(results).SavePlots(folder.PathOf("plots")));
        Assert.StartsWith("Only de was run", new StudyReport(results).Summary);
    }

    /// <summary>
    /// A study with every kind of problem: centred, generated, constrained, maximized, failing and oddly named.
    /// </summary>
    internal static Study Small(int algorithms) => new()
    {
        Algorithms =
        [
            new(Hostile, "random"),
            .. Enumerable.Range(2, algorithms - 1).Select(a => new StudyAlgorithm($"de {a}", $"de:population={4 * a}")),
        ],
        Problems =
        [
            "classic/f1",
            "design/spring",
            new("cec2017/f5") { Instances = [1] },
            new(Hostile, Problem.Maximize(x => -x[0] * x[0] - 1e6, [Variable.Real("x", -1, 2)])),
            new("throws", Problem.Minimize(_ => throw new ArithmeticException("<b>"), [Variable.Real("x", 0, 1)])),
        ],
        Dimensions = [10],
        Runs = 5,
        Evaluations = 1200,
        Seed = 1,
        Workers = 1,
    };
}
