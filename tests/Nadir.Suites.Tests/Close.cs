namespace Nadir.Suites.Tests;

/// <summary>The suites' measure of agreement: the difference over max(1, |expected|).</summary>
internal static class Close
{
    public static double Error(double expected, double actual) =>
        Math.Abs(actual - expected) / Math.Max(1, Math.Abs(expected));

    public static void Equal(double expected, double actual, string what, double tolerance = 1e-9) =>
        Assert.True(Error(expected, actual) <= tolerance, $"{what}: expected {expected:R}, got {actual:R}");
}
