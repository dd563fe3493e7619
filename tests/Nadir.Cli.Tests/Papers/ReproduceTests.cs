namespace Nadir.Cli.Tests.Papers;

public sealed class ReproduceTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string[] Small => ["reproduce", "FDO", "--experiment", "applications", "--runs", "2", "--out", folder.Root];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_prints_what_holds_and_leaves_a_report_and_stores_that_export()
    {
        var result = Cli.Run(Small).Succeeded();

        Assert.Contains("design/fm: the printed solution gives 3.22", result.Output);
        Assert.Contains("applications: only 2 of 30 runs.", result.Output);
        Assert.True(File.Exists(folder.PathOf("report.html")));
        Assert.Equal(1 + 8, Cli.Run("export", folder.PathOf("applications.db"), "--format", "csv").Lines.Length);
    }

    [Fact]
    public void JSON_has_every_finding()
    {
        var json = Cli.Run([.. Small, "--json", "--seed", "5"]).Succeeded().Json;

        Assert.Equal(("fdo", 5), (json.GetProperty("paper").GetString(), json.GetProperty("seed").GetInt32()));
        Assert.Equal(4, json.GetProperty("findings").GetArrayLength());
        var antenna = json.GetProperty("findings")[0];
        Assert.Equal("not-comparable", antenna.GetProperty("verdict").GetString());
        Assert.Equal(-9.644, antenna.GetProperty("printed").GetDouble(), 1e-3);
    }

    [Fact]
    public void It_fails_when_nothing_can_run_without_data()
    {
        var result = CliProcess.Run(["reproduce", "miso", "--quick"], folder.Root, ("NADIR_DATA", folder.Root));

        result.Exited(1);
        Assert.Contains("nadir data fetch cec2013", result.Output);
        Assert.True(File.Exists(folder.PathOf("reproduce-miso/report.html")));
    }

    [Fact]
    public void An_interruption_says_how_to_go_on() =>
        Assert.Contains("the same command", Cli.Run(Small, [], new CancellationToken(true)).Exited(130).Error);

    [Fact]
    public void Bad_input_is_refused()
    {
        Cli.Run("reproduce", "inof").Refused("Unknown paper 'inof'", "info, fdo, miso, upbo");
        Cli.Run("reproduce", "upbo", "--experiment", "x").Refused("table9, components");
        Cli.Run("reproduce", "info", "--runs", "1").Refused("--runs");
    }
}
