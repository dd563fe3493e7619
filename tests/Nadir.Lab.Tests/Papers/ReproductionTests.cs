using Nadir.Lab.Papers;

namespace Nadir.Lab.Tests.Papers;

public sealed class ReproductionTests : IDisposable
{
    private readonly TempFolder folder = new();

    private static Reproduction Small => new(Paper.Fdo) { Experiments = ["applications"], Runs = 2, Workers = 1 };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Findings_are_the_stored_runs_beside_the_printed_figures()
    {
        var report = Small.Run(folder.Root);

        var fm = report.Findings.Single(finding => finding is { Row: "design/fm", Algorithm: "FDO" });
        using var store = StudyResults.Open(folder.PathOf("applications.db"));
        var runs = store.Runs().Where(run => run is { Problem.Name: "design/fm", Algorithm.Label: "FDO" }).ToList();
        Assert.Equal(2, runs.Count);
        Assert.Equal(runs.Average(run => run.Value), fm.Measured, 1e-12);
        Assert.Equal(3.2204, fm.Printed, 1e-4);
        Assert.Equal(Verdict.NotComparable, report.Findings.First(finding => finding.Row == "design/antenna").Verdict);
        Assert.Contains("applications: only 2 of 30 runs.", report.Omissions);
        Assert.Contains("cec2019: not asked for.", report.Omissions);
        Assert.Contains("--runs 2 --experiment applications", File.ReadAllText(report.Path));
    }

    [Fact]
    public void A_folder_is_extended_and_a_report_ignores_the_runs_that_it_did_not_ask_for()
    {
        var (first, progress) = (Small.Run(folder.Root), new LastProgress());
        var more = (Small with { Runs = 3, Progress = progress }).Run(folder.Root);

        var (store, study) = progress.Last;
        Assert.Equal(("applications", 8, 12), (store, study.Resumed, study.Total));
        Assert.NotEqual(first.Findings, more.Findings);
        Assert.Equal(first.Findings, Small.Run(folder.Root).Findings);
        Refused(() => (Small with { Seed = 2 }).Run(folder.Root), "'seed'");
    }

    [Fact]
    public void Without_official_data_it_says_how_to_get_it_and_runs_the_rest()
    {
        var report = (Small with { Experiments = ["cec2019", "plots"], DataFolder = folder.Root }).Run(folder.Root);

        Assert.Equal(["plots"], report.Experiments);
        Assert.Contains("nadir data fetch cec2019", report.Summary);
        Assert.Contains("Search history", File.ReadAllText(report.Path));
    }

    [Fact]
    public void A_claim_over_all_functions_is_not_judged_on_some()
    {
        var report = new Reproduction(Paper.Info) { Quick = true, Runs = 2, Experiments = ["classic"] }
            .Run(folder.Root);

        Assert.Equal(Verdict.NotComparable, report.Findings.Single(finding => finding.Row == "mean rank").Verdict);
        Assert.Contains("6 of 13 problems", report.Summary);
        Assert.Equal(Verdict.Holds, Find(report, "classic/f1", "INFO").Verdict);

        // The column that is printed as PSO.
        Assert.Equal(24.9, Find(report, "classic/f9", "GSA").Printed);
    }

    [Fact]
    public void Bad_settings_are_refused_before_anything_is_written()
    {
        var path = folder.PathOf("out");
        Refused(() => (Small with { Experiments = ["plot"] }).Run(path), "'plots'");
        Refused(() => (Small with { TimeLimit = TimeSpan.FromSeconds(1) }).Run(path), "no timed runs");
        Refused(() => Small.Run(folder.Write("file", "mine")), "is a file");
        Refused(() => Small.Run(""), "empty");
        Refused(() => Small with { Runs = 1 }, "runs");
        Refused(() => new Reproduction((Paper)9), "paper");
        Assert.False(Path.Exists(path));
    }

    [Slow]
    [Theory]
    [InlineData(Paper.Info, "cec2017/f1", "INFO", 100, Verdict.Holds)]
    [InlineData(Paper.Fdo, "cec2019/f2", "FDO", 4, Verdict.NotComparable)]
    [InlineData(Paper.Miso, "cec2013/f10", "MISO", 0.0154, Verdict.Holds)]
    [InlineData(Paper.Upbo, "upbo/f1", "UPBO", 7.62e-16, Verdict.Worse)]
    public void A_quick_reproduction_runs_every_experiment(
        Paper paper, string row, string algorithm, double printed, Verdict verdict)
    {
        var report = new Reproduction(paper) { Quick = true, DataFolder = Repository.Shared("suites") }
            .Run(folder.Root);

        Assert.Equal(Reproduction.ExperimentsOf(paper), report.Experiments);
        Assert.NotEmpty(report.Omissions);
        Assert.Equal((printed, verdict), (Find(report, row, algorithm).Printed, Find(report, row, algorithm).Verdict));
        Assert.All(report.Findings, finding => Assert.True(double.IsFinite(finding.Measured) && finding.Reason != ""));
    }

    private static void Refused(Func<object> act, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<InputException>(act).Message);

    private static Finding Find(ReproductionReport report, string row, string algorithm) =>
        report.Findings.First(finding => finding.Row == row && finding.Algorithm == algorithm);

    private sealed class LastProgress : IProgress<ReproductionProgress>
    {
        public ReproductionProgress Last { get; private set; }

        public void Report(ReproductionProgress value) => Last = value;
    }
}
