using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>Each band spans the 10th to 90th percentile of 30 runs of an independent implementation.</summary>
[Slow]
public class FdoAcceptance
{
    [Theory]
    [InlineData(1, 0, 1e-12)]
    [InlineData(2, 1e-10, 28.3)]
    [InlineData(3, 5.1e-12, 1.1e-8)]
    [InlineData(4, 1.7e-9, 9.5e-8)]
    [InlineData(5, 2.9, 340)]
    [InlineData(6, 0, 1e-12)]
    [InlineData(7, 0.0036, 0.0088)]
    [InlineData(8, -5090, -3650)]
    [InlineData(9, 9.1, 40)]
    [InlineData(10, 0, 20)]
    [InlineData(11, 0.06, 0.35)]
    [InlineData(12, 2.5, 27.4)]
    [InlineData(13, 0.0004, 7.3)]
    public void The_median_of_the_2019_program_is_in_its_band(int function, double least, double most) =>
        Assert.InRange(Median(FdoPreset.Authors2019, function), least, most);

    [Theory]
    [InlineData(1, 0, 1e-12)]
    [InlineData(2, 0, 1e-12)]
    [InlineData(3, 0, 1e-12)]
    [InlineData(4, 6.5e-11, 5.6e-9)]
    [InlineData(6, 0, 1e-12)]
    [InlineData(7, 0.0015, 0.0066)]
    [InlineData(8, -5550, -4700)]
    [InlineData(9, 8, 18)]
    [InlineData(10, 0, 2)]
    [InlineData(11, 0.085, 0.51)]
    [InlineData(12, 0, 0.32)]
    [InlineData(13, 0, 1e-12)]
    public void The_median_of_the_2020_program_is_in_its_band(int function, double least, double most) =>
        Assert.InRange(Median(FdoPreset.Authors2020, function), least, most);

    // Results on Rosenbrock span ten orders of magnitude, and a quarter of them lie below the band. The median of the
    // first 30 seeds does too, by chance, so this takes 150.
    [Fact]
    public void The_median_of_the_2020_program_on_TF5_is_in_its_band() =>
        Assert.InRange(Median(FdoPreset.Authors2020, 5, runs: 150), 0.00014, 16);

    private static double Median(FdoPreset preset, int function, int runs = 30)
    {
        var fdo = new Fdo { Preset = preset, Iterations = 500 };
        return Runs.Values(fdo, Runs.On($"fdo/tf{function}", 10), runs, long.MaxValue).Median();
    }
}
