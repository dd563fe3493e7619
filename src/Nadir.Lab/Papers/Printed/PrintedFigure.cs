using System.Globalization;

namespace Nadir.Lab.Papers;

/// <summary>A mean and a standard deviation as a paper prints them. The latter is NaN where it gives none.</summary>
/// <param name="Mean">The printed mean.</param>
/// <param name="Spread">The printed standard deviation.</param>
/// <param name="Rounding">Half a unit of the mean's last printed digit.</param>
internal sealed record PrintedFigure(double Mean, double Spread, double Rounding)
{
    public static PrintedFigure Parse(string mean, string? spread = null)
    {
        var (value, parts) = (Read(mean), mean.Split('E', 'e'));
        var decimals = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
        var exponent = parts is [_, var power] ? Read(power) : 0;

        // With an exponent to hand, a paper prints zero only for zero.
        var rounding = value == 0 ? 0 : Math.Pow(10, exponent - decimals) / 2;
        return new(value, spread is null ? double.NaN : Read(spread), rounding);
    }

    private static double Read(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
