using System.Globalization;
using static System.FormattableString;

namespace Nadir.Cli;

/// <summary>Spells numbers for people. JSON and <c>eval</c> keep every digit instead.</summary>
internal static class Readable
{
    /// <summary>At most that many significant digits: 6059.714335, 1.5e-9.</summary>
    public static string Number(double value, int digits = 10)
    {
        var text = (value + 0.0).ToString(Invariant($"g{digits}"), CultureInfo.InvariantCulture);
        return text.Replace("e+0", "e").Replace("e+", "e").Replace("e-0", "e-");
    }

    /// <summary>"1 run", "20,000 runs".</summary>
    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Duration(double seconds) => seconds switch
    {
        < 0.9995 => Invariant($"{1000 * seconds:0} ms"),
        < 60 => Invariant($"{seconds:0.#} s"),
        < 3600 => Invariant($"{(int)seconds / 60} min {(int)seconds % 60} s"),
        _ => Invariant($"{(long)seconds / 3600} h {(long)seconds / 60 % 60} min"),
    };
}
