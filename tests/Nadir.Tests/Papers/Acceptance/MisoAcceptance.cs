using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>
/// The paper's Table XIII: CEC 2013 in 30 dimensions. Each band holds the paper's figure and an independent
/// implementation's.
/// </summary>
[Slow]
public class MisoAcceptance
{
    [Theory]
    [InlineData(2, 200, 1e4)]
    [InlineData(3, 2e6, 5e7)]
    [InlineData(4, 5e-5, 3e-3)]
    [InlineData(26, 200, 200.03)]
    public void The_median_error_is_in_its_band(int function, double least, double most) =>
        Assert.InRange(Errors(new(), function, 30).Median(), least, most);

    [Theory]
    [InlineData(6, 2, 30)]
    [InlineData(7, 8, 20)]
    [InlineData(9, 24, 31)]
    [InlineData(10, 0.005, 0.05)]
    [InlineData(12, 100, 142)]
    [InlineData(13, 145, 182)]
    [InlineData(18, 197, 216)]
    [InlineData(20, 11.6, 12.2)]
    [InlineData(24, 218, 239)]
    [InlineData(25, 222, 256)]
    public void The_mean_error_is_in_its_band(int function, double least, double most) =>
        Assert.InRange(Errors(new(), function, 30).Average(), least, most);

    [Fact]
    public void The_printed_recombination_and_reshuffle_miss_the_table()
    {
        Assert.InRange(
            Errors(new() { Recombination = MisoRecombination.AsPrinted }, 4, 5).Median(), 1, double.MaxValue);
        Assert.InRange(Errors(new() { Reshuffle = true }, 4, 5).Median(), 1, double.MaxValue);
    }

    private static double[] Errors(Miso miso, int function, int runs)
    {
        var benchmark = Runs.On($"cec2013/f{function}", 30);
        return Runs.Errors(miso with { Reference = benchmark.OptimalValue }, benchmark, runs, 300_000);
    }
}
