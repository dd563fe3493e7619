using System.Globalization;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Tests.Statistics;

public class StatisticsTests
{
    [Fact]
    public void The_INFO_papers_table_gives_its_printed_ranks()
    {
        var means = Rows("papers/info-table9.csv");
        var printed = Rows("papers/info-table10-ranks.csv")["mean-rank"];

        var test = new Friedman(means);

        Assert.Equal(29, means.Count);
        Assert.Equal(1.55, test.MeanRanks[0], 0.005);
        Assert.Equal(printed, test.MeanRanks.Select(rank => Math.Round(rank, 2)));

        static ILookup<string, double> Rows(string file) => File.ReadLines(Repository.Shared(file)).Skip(1)
            .Select(line => line.Split(','))
            .ToLookup(cells => cells[0], cells => double.Parse(cells[2], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Runs_without_a_result_rank_last_and_tie()
    {
        double[] costs = [double.NaN, 1e300, double.PositiveInfinity, -1];
        Assert.Equal([3.5, 2, 3.5, 1], Ranks.Of(costs));
        Assert.Equal([0, 2, 0, 3], Ranks.RivalsBeaten(costs));
        Assert.Equal(1, Ranks.A12([1e300], [double.NaN]));
        Assert.Equal(new TestOutcome(0, 1), Significance.SignedRank([double.NaN, 1], [double.NaN, 2]));
        Assert.Equal(double.PositiveInfinity, new Summary(costs).Mean);
        Assert.Equal(2, new Summary([1, 2, double.NaN]).Median);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(60)]
    public void Equal_samples_show_no_difference(int size)
    {
        var same = Enumerable.Repeat(0.1, size).ToArray();
        Assert.Equal(1, Significance.RankSum(same, same).P);
        Assert.Equal(1, Significance.SignedRank(same, same).P);
        Assert.Equal(1, Significance.PairedT(same, same).P);
        Assert.Equal(0.5, Ranks.A12(same, same));
        Assert.Equal(0.1, new Summary(same).Mean);
        Assert.Equal((0.1, 0.1), new Summary(same).BootstrapInterval());
    }

    [Fact]
    public void A_table_of_ties_shows_no_difference()
    {
        var test = new Friedman([[1, 1, 1], [2, 2, 2]]);
        Assert.Equal((1, 1), (test.ChiSquare.P, test.ImanDavenport.P));
    }

    [Fact]
    public void Problems_that_all_agree_have_the_exact_chance_of_agreeing()
    {
        Assert.Equal(0.5, new Friedman([[1, 2], [1, 2]]).ImanDavenport.P);
        Assert.Equal(1.0 / 36, new Friedman([[1, 2, 3], [1, 2, 3], [1, 2, 3]]).ImanDavenport.P, 1e-15);
        Assert.Equal(1.0 / 3, new Friedman([[1, 1, 3], [1, 1, 3]]).ImanDavenport.P, 1e-15);
    }

    [Fact]
    public void The_t_test_needs_two_pairs() => Assert.Equal(double.NaN, Significance.PairedT([1], [2]).P);

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void The_spread_survives_extreme_scales(double scale) =>
        Assert.Equal(1, new Summary([scale, 2 * scale, 3 * scale]).StandardDeviation / scale, 1e-12);

    [Fact]
    public void Corrections_match_a_worked_example()
    {
        double[] p = [0.04, 0.01, 0.6, 0.03];
        Assert.Equal([0.09, 0.04, 0.6, 0.09], Significance.Holm(p));
        Assert.Equal([0.16, 0.04, 1, 0.12], Significance.BonferroniDunn(p));
    }

    [Fact]
    public void Scores_match_worked_examples()
    {
        Assert.Equal(3, Scores.G([1, 7]), 1e-12);
        Assert.Equal(1e-20, Scores.G([1e-20]), 1e-30);
        Assert.Equal(double.PositiveInfinity, Scores.G([1, double.NaN]));
        Assert.Equal(700, Scores.ExpectedRunningTime([(100, true), (1000, false), (300, true)]));
        Assert.Equal(double.PositiveInfinity, Scores.ExpectedRunningTime([(1000, false)]));
        Assert.Equal((0 + 1 + 11 + 51) / 4.0 / 51, Scores.TargetsReached([101, 100, 1, 1e-8]), 1e-15);
        Assert.Equal(0.5, new Summary([0, 1e-8, 2e-8, double.NaN]).SuccessRate(1e-8));
        Assert.Equal(new WinTieLoss(2, 1, 1), WinTieLoss.Of([1, -1, 0, 1]));
    }

    [Fact]
    public void Complexity_times_the_bare_evaluations_and_five_runs_after_a_first()
    {
        var calls = 0;
        var problem = Problem.Minimize(x => x[0] + calls++, [Variable.Real("x", 0, 1)]);

        var measured = Complexity.Measure(problem, Algorithm.Parse("de"), 500);

        Assert.Equal(7 * 500, calls);
        Assert.True(measured.T0 > TimeSpan.Zero);
        Assert.Equal(
            3, new Complexity(TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(7)).Ratio);
    }

    [Fact]
    public void Unusable_samples_are_refused()
    {
        Assert.Contains("at least one", Assert.Throws<InputException>(() => new Summary([])).Message);
        Assert.Contains("1 and 2", Assert.Throws<InputException>(() => Significance.SignedRank([1], [1, 2])).Message);
        Assert.Contains("every problem", Assert.Throws<InputException>(() => new Friedman([[1, 2], [1]])).Message);
        Assert.Contains("'p'", Assert.Throws<InputException>(() => Significance.Holm([2])).Message);
    }
}
