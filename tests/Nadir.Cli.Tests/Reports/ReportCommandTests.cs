namespace Nadir.Cli.Tests.Reports;

public sealed class ReportCommandTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string study;

    public ReportCommandTests()
    {
        study = folder.PathOf("study.db");
        Cli.Run(
            "compare", "--algorithm", "de", "--algorithm", "random", "--problem", "bbob/f1", "--dimension", "2",
            "--runs", "6", "--evaluations", "2000", "--seed", "1", "--out", study).Succeeded();
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_page_goes_beside_the_study_and_the_plots_where_asked()
    {
        var run = Cli.Run("report", study, "--svg", folder.PathOf("plots"), "--reference", "random").Succeeded();

        Assert.StartsWith("de is ahead. It is significantly better than random.", run.Output);
        Assert.Contains("Tests against random", File.ReadAllText(folder.PathOf("study.html")));
        Assert.Equal(4, Directory.GetFiles(folder.PathOf("plots"), "*.svg").Length);
    }

    [Fact]
    public void Bad_input_is_refused_by_name()
    {
        Cli.Run("report", study, "--out", study).Refused("would overwrite");
        Cli.Run("report", study, "--out", study + "-wal").Refused("would overwrite");
        Cli.Run("report", study, "--out", Path.Combine(study, "page.html")).Refused("Cannot write");
        Cli.Run("solve", "design/truss", "--report", study).Refused("would overwrite");
        Cli.Run("report", study, "--reference", "randon").Refused("'random'");
        Cli.Run("report", study, "--tolerance", "-1").Refused("'tolerance' must be at least 0");
        Cli.Run("report", study, "--svg", study).Refused("is a file");
        Cli.Run("report", folder.PathOf("missing.db")).Refused("missing.db");
    }

    [Fact]
    public void A_landscape_shows_the_points_tried_without_changing_the_run()
    {
        string[] solve =
            ["solve", "design/truss", "--algorithm", "de", "--evaluations", "900", "--seed", "1", "--json"];
        var plain = Cli.Run(solve).Succeeded().Json;
        var watched = Cli.Run([.. solve, "--report", folder.PathOf("one.html")]).Succeeded().Json;
        Cli.Run([.. solve, "--report", folder.PathOf("two.html"), "--workers", "2"]).Succeeded();

        Assert.Equal(plain.GetProperty("point").ToString(), watched.GetProperty("point").ToString());
        Assert.Contains("points of those tried", Landscape("one.html"));
        Assert.Equal(Landscape("one.html"), Landscape("two.html"));

        string Landscape(string page) => File.ReadAllText(folder.PathOf(page)).Split("<title>Landscape")[1];
    }

    [Fact]
    public void The_report_of_a_fit_draws_its_data()
    {
        var (fit, page) = (Repository.PathOf("examples/ringdown.toml"), folder.PathOf("fit.html"));
        Cli.Run("solve", fit, "--evaluations", "500", "--seed", "1", "--report", page).Succeeded();

        Assert.Contains("Data and fitted curve", File.ReadAllText(page));
    }
}
