using System.Text.RegularExpressions;

namespace Nadir.Models.Reading;

/// <summary>What people write in a TOML file that TOML does not take. Only a file that was refused gets here.</summary>
internal static partial class TomlSlips
{
    private const int LongestLine = 1000;

    /// <summary>Makes pasted minus signs and no-break spaces plain. Texts and comments stay as they are.</summary>
    public static string Mend(string text) => QuotedOrPasted().Replace(text, match => match.Value switch
    {
        "−" or "–" => "-",
        "\u00A0" or "\u202F" or "\u2009" => " ",
        var quoted => quoted,
    });

    /// <summary>A sentence, after a space, on how to mend a refused line; empty if the slip is not known.</summary>
    public static string Advice(string line)
    {
        if (line.Length > LongestLine) return "";
        var bare = QuotedOrPasted().Replace(line, "");
        var (key, value) = bare.Split('=', 2) is [var left, var right] ? (left, right) : ("", "");
        return line switch
        {
            _ when line.AsSpan().ContainsAny("“”„‘’") => " Use straight quotes (\"), not curly ones.",
            _ when line.Contains('\\') => " Write a Windows path in 'single quotes', or with / for \\.",
            _ when !key.All(char.IsAscii) => " A key with letters beyond A to Z goes in quotes.",
            _ when value.Contains("True") || value.Contains("False") => " Write true and false in small letters.",
            _ when BareText().IsMatch(value) => " A formula, a file name, a duration or other text goes in quotes.",
            _ when LonePoint().IsMatch(value) => " A decimal point needs a digit on each side, as in 0.5.",
            _ => "",
        };
    }

    // Each kind of text may lack its closing quote, so that no part of the file is scanned twice.
    [GeneratedRegex(""""
        (?s)"""(?>\\.|"(?!"")|[^"\\])*(?:"{3,5})? | '''(?>'(?!'')|[^'])*(?:'{3,5})?
        | "(?>\\.|[^"\\\n])*"? | '[^'\n]*'? | \#[^\n]* | [−–\u00A0\u202F\u2009]
        """", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex QuotedOrPasted();

    // A word that is no key, boolean or exponent, or an operator that no number holds.
    [GeneratedRegex(@"(?<!\p{L})(?!true\b|false\b|inf\b|nan\b|[eE][+-]?\d)(?>\p{L}\w*)(?!\s*=)|[*/^(]")]
    private static partial Regex BareText();

    [GeneratedRegex(@"(?<!\d)\.\d|\d\.(?!\d)")]
    private static partial Regex LonePoint();
}
