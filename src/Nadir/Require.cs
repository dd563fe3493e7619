using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using Nadir.Text;
using static System.FormattableString;

namespace Nadir;

/// <summary>
/// Checks a setting as it is set. A refusal names the setting, the rule and the value. NaN never passes.
/// </summary>
internal static class Require
{
    public static T AtLeast<T>(T value, T least, [CallerMemberName] string name = "")
        where T : struct, INumber<T> =>
        value >= least && T.IsFinite(value) ? value : throw Refusal(name, $"at least {least}", value);

    [return: NotNullIfNotNull(nameof(value))]
    public static T? AtLeast<T>(T? value, T least, [CallerMemberName] string name = "")
        where T : struct, INumber<T> =>
        value is { } given ? AtLeast(given, least, name) : null;

    public static T Between<T>(T value, T least, T most, [CallerMemberName] string name = "")
        where T : struct, INumber<T> =>
        value >= least && value <= most ? value : throw Refusal(name, $"from {least} to {most}", value);

    [return: NotNullIfNotNull(nameof(value))]
    public static T? Between<T>(T? value, T least, T most, [CallerMemberName] string name = "")
        where T : struct, INumber<T> =>
        value is { } given ? Between(given, least, most, name) : null;

    public static double Probability(double value, [CallerMemberName] string name = "") => Between(value, 0, 1, name);

    public static double Positive(double value, [CallerMemberName] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw Refusal(name, $"above 0", value);

    public static double Finite(double value, [CallerMemberName] string name = "") =>
        double.IsFinite(value) ? value : throw Refusal(name, $"a finite number", value);

    public static T Defined<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw Refusal(name, $"one of {string.Join(", ", Enum.GetNames<T>())}", value);

    private static InputException Refusal(string name, FormattableString rule, object value) =>
        new(Invariant($"'{Names.Hyphenate(name)}' must be {Invariant(rule)}, not {value}."));
}
