using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>
/// CEC 2013 in 30 dimensions, against the mean and standard deviation of an independent implementation.
/// </summary>
[Slow]
public class SwarmAcceptance
{
    [Theory]
    [InlineData(2, 3.5e7, 2.25e7)]
    [InlineData(3, 4.49e9, 5.57e9)]
    [InlineData(4, 1.24e4, 3.53e3)]
    [InlineData(6, 66, 31)]
    [InlineData(7, 118, 29.6)]
    [InlineData(10, 33, 2 * 5.23)]
    [InlineData(12, 135, 34.7)]
    [InlineData(18, 273, 44.2)]
    [InlineData(20, 12.6, 0.575)]
    public void The_mean_error_of_SSO_is_in_its_band(int function, double mean, double margin) =>
        Assert.Equal(mean, MeanError(new Sso(), function, 30), margin);

    [Theory]
    [InlineData(2, 1.22e7, 2.2e6)]
    [InlineData(4, 3.09e4, 2.9e3)]
    [InlineData(6, 77, 15)]
    [InlineData(10, 15.2, 3.7)]
    [InlineData(12, 217, 11)]
    public void The_mean_error_of_SSODE_is_in_its_band(int function, double mean, double deviation) =>
        Assert.Equal(mean, MeanError(new Ssode(), function, 10), 2 * deviation);

    private static double MeanError(Algorithm algorithm, int function, int runs) =>
        Runs.Errors(algorithm, Runs.On($"cec2013/f{function}", 30), runs, 300_000).Average();
}
