using System.Text.Json;

namespace Nadir.Text;

/// <summary>Spells C# names as the command line does.</summary>
internal static class Names
{
    /// <summary>"LocalSearchRate" becomes "local-search-rate".</summary>
    public static string Hyphenate(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    /// <summary>Whether two names differ at most in letter case and in the marks between their words.</summary>
    public static bool Match(string a, string b) =>
        a.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant)
            .SequenceEqual(b.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant));
}
