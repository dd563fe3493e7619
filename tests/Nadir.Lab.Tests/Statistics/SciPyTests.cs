using System.Text.Json;
using System.Text.Json.Nodes;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Tests.Statistics;

/// <summary>Holds the statistics to the values that scipy_reference.py computed.</summary>
public class SciPyTests
{
    private static readonly JsonNode Reference =
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests/Nadir.Lab.Tests/Statistics/scipy-reference.json")))!;

    [Fact]
    public void Summaries_and_ranks_agree() => Each("summary", row =>
    {
        var summary = new Summary(Numbers(row["x"]));
        Close(row["best"], summary.Best);
        Close(row["worst"], summary.Worst);
        Close(row["mean"], summary.Mean);
        Close(row["median"], summary.Median);
        Close(row["quartile"], summary.Quantile(0.25));
        if (summary.Count == 1) Assert.Equal(double.NaN, summary.StandardDeviation);
        else Assert.Equal((double)row["sd"], summary.StandardDeviation, 1e-9);
        Assert.Equal(Numbers(row["ranks"]), Ranks.Of(Numbers(row["x"])));
    });

    [Fact]
    public void Rank_sum_tests_agree() => Each("rankSum", row => Agrees(row, Significance.RankSum));

    [Fact]
    public void Effect_sizes_agree() =>
        Each("rankSum", row => Close(row["a12"], Ranks.A12(Numbers(row["a"]), Numbers(row["b"]))));

    [Fact]
    public void Signed_rank_tests_agree() => Each("signedRank", row => Agrees(row, Significance.SignedRank));

    [Fact]
    public void Sign_tests_agree() =>
        Each("sign", row => Close(row["p"], new WinTieLoss((int)row["wins"], 3, (int)row["losses"]).SignTest));

    [Fact]
    public void Paired_t_tests_agree() => Each("pairedT", row => Agrees(row, Significance.PairedT));

    [Fact]
    public void Friedman_tests_and_critical_differences_agree() => Each("friedman", row =>
    {
        var test = new Friedman(row["table"].Deserialize<double[][]>());
        Assert.Equal(Numbers(row["ranks"]), test.MeanRanks);
        Close(row["chi"], test.ChiSquare.Statistic);
        Close(row["chiP"], test.ChiSquare.P);
        Close(row["f"], test.ImanDavenport.Statistic);
        Close(row["fP"], test.ImanDavenport.P);
        Close(row["pairP"], test.Compare(0, test.MeanRanks.Length - 1).P);
        Close(row["nemenyi"], test.CriticalDifference());
        Close(row["dunn"], test.CriticalDifferenceFromControl());
    });

    [Fact]
    public void Bootstrap_intervals_agree_within_their_sampling_error() => Each("bootstrap", row =>
    {
        var (lower, upper) = new Summary(Numbers(row["x"])).BootstrapInterval();
        var tolerance = 0.05 * ((double)row["upper"] - (double)row["lower"]);
        Assert.Equal((double)row["lower"], lower, tolerance);
        Assert.Equal((double)row["upper"], upper, tolerance);
    });

    private static void Each(string group, Action<JsonNode> check)
    {
        Assert.NotEmpty(Reference[group].AsArray());
        Assert.All(Reference[group].AsArray(), check);
    }

    private static void Agrees(JsonNode row, Func<double[], double[], TestOutcome> test)
    {
        var result = test(Numbers(row["a"]), Numbers(row["b"]));
        Close(row["statistic"], result.Statistic);
        Close(row["p"], result.P);
        Close(row["p"], test(Numbers(row["b"]), Numbers(row["a"])).P);
    }

    private static double[] Numbers(JsonNode node) => node.Deserialize<double[]>();

    private static void Close(JsonNode expected, double actual) =>
        Assert.Equal((double)expected, actual, 1e-9 * Math.Abs((double)expected));
}
