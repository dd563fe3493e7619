using System.Globalization;
using static System.FormattableString;

namespace Nadir.Lab.Reports.Pages;

/// <summary>How reports write numbers and lists, in any culture.</summary>
internal static class Numbers
{
    /// <summary>Three significant digits with an exponent, as papers print errors.</summary>
    public static string Scientific(double value) => value == 0 ? "0" : Format(value, "0.00e+00");

    public static string Significant(double value, int digits) => Format(value + 0.0, $"g{digits}");

    public static string Fixed(double value, int decimals = 2) => Format(value, $"F{decimals}");

    /// <summary>A p-value. One just below 0.05 is never rounded up to it.</summary>
    public static string P(double p) => p switch
    {
        < 1e-300 => "<1e-300",
        < 0.001 => Format(p, "0.0e+00"),
        >= 0.0495 and < 0.05 => "0.049",
        _ => Format(p, "0.000"),
    };

    /// <summary>A share in whole percent. Only none is 0%, and only all is 100%.</summary>
    public static string Percent(double share) =>
        share switch { > 0 and < 0.005 => "<1%", >= 0.995 and < 1 => ">99%", _ => Format(share, "0%") };

    /// <summary>"1 run", "2,500 runs".</summary>
    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>"a, b and c", or with many names "a, b, c and 20 more".</summary>
    public static string List(IEnumerable<string> names, int most = 8, string joiner = "and")
    {
        List<string> all = [.. names];
        if (all.Count > most) all = [.. all[..(most - 1)], Invariant($"{all.Count - most + 1} more")];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {joiner} {all[^1]}";
    }

    private static string Format(double value, string format) => value switch
    {
        double.NaN => "–",
        double.PositiveInfinity => "∞",
        double.NegativeInfinity => "-∞",
        _ => value.ToString(format, CultureInfo.InvariantCulture),
    };
}
