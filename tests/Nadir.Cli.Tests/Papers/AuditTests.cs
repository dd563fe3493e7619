namespace Nadir.Cli.Tests.Papers;

public class AuditTests
{
    private static readonly string[] Small = ["--dimension", "5", "--evaluations", "100*D", "--runs", "12"];

    [Fact]
    public void The_verdict_comes_first_and_then_the_effects()
    {
        var lines = Cli.Run(["audit", "random", .. Small]).Succeeded().Lines;

        Assert.Equal("random shows no leaning.", lines[0]);
        Assert.Equal(3, lines.Count(line => line.StartsWith("axes rotated", StringComparison.Ordinal)));
        Assert.Contains("12 pairs of runs in 5-D, of at most 500 evaluations, with seed 1.", lines);
    }

    [Fact]
    public void JSON_has_the_verdicts_and_the_effects()
    {
        var json = Cli.Run(["audit", "gwo:population=10", .. Small, "--json"]).Succeeded().Json;

        Assert.Equal("gwo:population=10", json.GetProperty("algorithm").GetString());
        Assert.True(json.GetProperty("leans").GetProperty("centre").GetBoolean());
        Assert.False(json.GetProperty("leans").GetProperty("scale").GetBoolean());
        Assert.Equal(23, json.GetProperty("effects").GetArrayLength());
        Assert.True(json.GetProperty("effects")[0].GetProperty("factor").GetDouble() > 10);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Cli.Run("audit", "inof").Refused("Unknown algorithm 'inof'");
        Cli.Run("audit", "info", "--runs", "5").Refused("--runs", "from 12");
        Cli.Run("audit", "info", "--dimension", "1").Refused("--dimension");
    }
}
