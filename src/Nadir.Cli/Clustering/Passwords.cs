using System.Text.RegularExpressions;

namespace Nadir.Cli.Clustering;

/// <summary>A Redis URL in the wrong place is quoted back as an unknown word or a missing file.</summary>
internal static partial class Passwords
{
    public static string Hide(string message) => Login().Replace(message, "***@");

    // As a file's path, the URL may have lost a slash.
    [GeneratedRegex(@"(?<=rediss?:[/\\]{1,2})(?![/\\]).*@", RegexOptions.IgnoreCase)]
    private static partial Regex Login();
}
