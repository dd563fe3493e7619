using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Nadir.Models.Reading;

namespace Nadir.Models.Programs;

/// <summary>Reads a program's answer: a number, or a JSON object of named numbers.</summary>
internal static partial class OutputLine
{
    /// <summary>The name of a number that is printed alone.</summary>
    public const string BareName = "output";

    public const int MostBytes = TextFile.Mebibyte;

    public static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <summary>Reads the last line that is not blank.</summary>
    public static Reply ParseLast(ReadOnlySpan<byte> printed)
    {
        printed = printed.TrimEnd(Blanks);
        var line = printed[(printed.LastIndexOfAny("\r\n"u8) + 1)..];
        if (line.Length > MostBytes) return Reply.Failed("The program's last line is longer than the limit of 1 MiB.");
        if (line.StartsWith("\uFEFF"u8)) line = line["\uFEFF"u8.Length..];
        line = line.TrimStart(Blanks);
        if (line.IsEmpty) return Reply.Failed("The program printed nothing.");

        var outputs = line[0] == '{' ? ReadObject(line) ?? ReadObject(WithoutNonNumbers(line))
            : ReadNumber(line) is { } number ? [new(BareName, number)]
            : null;
        if (outputs is not null) return new Reply { Outputs = outputs };

        var text = TextFile.Excerpt(Encoding.UTF8.GetString(line), 100);
        var hint = DecimalComma().IsMatch(text) ? " Print decimals with a point."
            : text is "{" or "}" ? " Print the object on one line."
            : "";
        return Reply.Failed($"The program printed '{text}', which is neither a number nor a JSON object.{hint}");
    }

    /// <summary>
    /// The named numbers of a JSON object. Null is NaN, true and false are 1 and 0, and the rest is left out.
    /// </summary>
    public static KeyValuePair<string, double>[] NumbersOf(JsonElement printed)
    {
        var numbers = new OrderedDictionary<string, double>();
        foreach (var property in printed.EnumerateObject())
        {
            double? number = property.Value.ValueKind switch
            {
                JsonValueKind.Number => FiniteOrNaN(property.Value.GetDouble()),
                JsonValueKind.Null => double.NaN,
                JsonValueKind.True => 1,
                JsonValueKind.False => 0,
                _ => null,
            };
            if (number is not null) numbers[property.Name] = number.Value;
        }

        return [.. numbers];
    }

    private static KeyValuePair<string, double>[]? ReadObject(ReadOnlySpan<byte> line)
    {
        try
        {
            using var document = JsonDocument.Parse(line.ToArray());
            return NumbersOf(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static double? ReadNumber(ReadOnlySpan<byte> line)
    {
        // The parser would pass over zero bytes at the end.
        if (line.Contains((byte)0)) return null;
        if (double.TryParse(line, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return FiniteOrNaN(number);

        var text = Encoding.UTF8.GetString(line).ToUpperInvariant();
        if (text.TrimStart('+', '-') is "INF" or "NAN" or "NAN(IND)" or "NA" or "NULL") return double.NaN;

        // Fortran writes 1.5D+03.
        return double.TryParse(text.Replace('D', 'E'), NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            ? FiniteOrNaN(number)
            : null;
    }

    // JSON has no infinities, and a replay from the journal must see what the first run saw.
    private static double FiniteOrNaN(double number) => double.IsFinite(number) ? number : double.NaN;

    // Python's json module and C's printf write NaN and infinities as bare words.
    private static byte[] WithoutNonNumbers(ReadOnlySpan<byte> line) =>
        Encoding.UTF8.GetBytes(BareNonNumber().Replace(Encoding.UTF8.GetString(line), "${1}null"));

    [GeneratedRegex(@"([:,\[]\s*)[+-]?(?:nan|inf|infinity)(?=\s*[,\]}])", RegexOptions.IgnoreCase)]
    private static partial Regex BareNonNumber();

    [GeneratedRegex(@"^[+-]?\d+,\d+([eE][+-]?\d+)?$")]
    private static partial Regex DecimalComma();
}
