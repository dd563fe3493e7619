using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Gaussian = MathNet.Numerics.Distributions.Normal;

namespace Nadir.Lab.Statistics;

/// <summary>
/// Upper tails of distributions, computed directly: one minus a CDF would round tiny p-values to zero.
/// </summary>
internal static class Tails
{
    /// <summary>Both tails of the standard normal distribution.</summary>
    public static double Normal(double z) => SpecialFunctions.Erfc(Math.Abs(z) / Math.Sqrt(2));

    public static double ChiSquare(double x, int freedom) =>
        SpecialFunctions.GammaUpperRegularized(freedom / 2.0, x / 2);

    public static double F(double f, double numerator, double denominator) =>
        SpecialFunctions.BetaRegularized(denominator / 2, numerator / 2, denominator / (denominator + numerator * f));

    /// <summary>The z that both tails together exceed with chance <paramref name="alpha"/>.</summary>
    public static double NormalCriticalValue(double alpha) => -Gaussian.InvCDF(0, 1, alpha / 2);

    /// <summary>What the range of <paramref name="count"/> standard normal numbers exceeds with that chance.</summary>
    public static double RangeCriticalValue(double alpha, int count)
    {
        return Brent.FindRoot(range => 1 - Within(range) - alpha, 0, 20, 1e-11);

        // One of the numbers is the least, at z, and all the others lie within the range above it.
        double Within(double range) => count * Integrate.GaussLegendre(
            z => Gaussian.PDF(0, 1, z) * Math.Pow(Gaussian.CDF(0, 1, z + range) - Gaussian.CDF(0, 1, z), count - 1),
            -9,
            9,
            256);
    }
}
