using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>
/// Each band spans the 10th to 90th percentile of 30 runs of an implementation that matches the authors' program.
/// </summary>
[Slow]
public class InfoAcceptance
{
    [Theory]
    [InlineData(1, 3.6e-54, 1.9e-53)]
    [InlineData(2, 7.2e-27, 1.8e-26)]
    [InlineData(3, 1e-51, 3.6e-50)]
    [InlineData(4, 8.8e-28, 4.9e-27)]
    [InlineData(5, 22.2, 24)]
    [InlineData(6, 1.4e-10, 2e-8)]
    [InlineData(7, 0.00032, 0.0033)]
    [InlineData(8, -9370, -7680)]
    [InlineData(9, 0, 1e-14)]
    [InlineData(10, 0, 1e-14)]
    [InlineData(11, 0, 1e-14)]
    [InlineData(12, 3.2e-11, 1.8e-9)]
    [InlineData(13, 7.8e-8, 0.14)]
    public void The_median_on_a_classic_function_is_in_its_band(int function, double least, double most) =>
        Assert.InRange(
            Runs.Values(new Info(), Runs.On($"classic/f{function}", 30), 30, 30 * 501).Median(), least, most);

    [Theory]
    [InlineData(1, 2.9e-7, 0.00033)]
    [InlineData(3, 0, 1e-8)]
    [InlineData(4, 0.017, 0.71)]
    [InlineData(5, 14, 42)]
    [InlineData(6, 0.0065, 2.7)]
    [InlineData(7, 23.2, 59)]
    [InlineData(8, 9.9, 29.9)]
    [InlineData(9, 0.45, 40)]
    [InlineData(10, 530, 1100)]
    [InlineData(11, 9.9, 78)]
    [InlineData(12, 430, 11000)]
    [InlineData(13, 28.2, 320)]
    [InlineData(14, 24, 66)]
    [InlineData(15, 9.9, 130)]
    [InlineData(16, 10, 380)]
    [InlineData(17, 6.6, 150)]
    [InlineData(18, 25, 72)]
    [InlineData(19, 4.6, 28.8)]
    [InlineData(20, 18, 160)]
    [InlineData(21, 100, 250)]
    [InlineData(22, 100, 110)]
    [InlineData(23, 310, 350)]
    [InlineData(24, 340, 370)]
    [InlineData(25, 390, 450)]
    [InlineData(26, 290, 770)]
    [InlineData(27, 390, 410)]
    [InlineData(28, 300, 940)]
    [InlineData(29, 270, 420)]
    [InlineData(30, 510, 1.3e6)]
    public void The_median_error_on_CEC_2017_is_in_its_band(int function, double least, double most) =>
        Assert.InRange(
            Runs.Errors(new Info(), Runs.On($"cec2017/f{function}", 10), 30, 30 * 1001).Median(), least, most);
}
