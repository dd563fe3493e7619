using System.Globalization;

namespace Nadir.Models.Reading;

/// <summary>A number of evaluations, perhaps per variable: "20000", "1e6", "50_000", "10000*D".</summary>
internal readonly record struct EvaluationCount(long Count, bool IsPerVariable)
{
    private const long Most = 1_000_000_000_000_000;

    /// <exception cref="InputException">It is not a whole number from 1 to 1e15, alone or times D.</exception>
    public static EvaluationCount Parse(string text)
    {
        var (number, isPerVariable) = text.Split(['*', '×', '·'], StringSplitOptions.TrimEntries) switch
        {
            ["D" or "d"] => ("1", true),
            [var factor, "D" or "d"] => (factor, true),
            ["D" or "d", var factor] => (factor, true),
            _ => (text, false),
        };

        // "10.000" is ten to some and ten thousand to others.
        var isPlain = !number.Contains('.') || number.Contains('e', StringComparison.OrdinalIgnoreCase);
        if (isPlain
            && double.TryParse(number.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
            && double.IsInteger(count) && count is >= 1 and <= Most)
            return new((long)count, isPerVariable);
        throw new InputException(
            $"'{TextFile.Excerpt(text)}' is not a number of evaluations. " +
            "Write a whole number from 1 to 1e15, like 20000, 1e6 or 10000*D.");
    }

    public long For(int dimension) => IsPerVariable ? (long)Math.Min((double)Count * dimension, Most) : Count;

    public override string ToString() => Count.ToString(CultureInfo.InvariantCulture) + (IsPerVariable ? "*D" : "");
}
