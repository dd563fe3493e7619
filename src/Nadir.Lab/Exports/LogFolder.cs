using System.Text;
using System.Text.RegularExpressions;

namespace Nadir.Lab.Exports;

/// <summary>The folder that holds one algorithm's logs.</summary>
/// <param name="Algorithm">Whose logs they are.</param>
/// <param name="Root">Where it is.</param>
internal sealed partial record LogFolder(AlgorithmFacts Algorithm, string Root)
{
    private const int LongestName = 60;

    /// <summary>A name that no other algorithm of the export has, made of letters, digits, "-" and "_".</summary>
    public string Name => Path.GetFileName(Root);

    /// <summary>Fills a folder for each algorithm. If that fails, none is left to be taken for a whole one.</summary>
    /// <exception cref="InputException">
    /// A folder already holds files, which readers would mix with the new ones.
    /// </exception>
    public static void FillEach(string parent, IEnumerable<AlgorithmFacts> algorithms, Action<LogFolder> fill)
    {
        var folders = Under(parent, algorithms);
        try
        {
            folders.ForEach(fill);
        }
        catch
        {
            foreach (var folder in folders.Where(folder => Directory.Exists(folder.Root)))
                Directory.Delete(folder.Root, recursive: true);
            throw;
        }
    }

    /// <summary>
    /// A user's text as a file name that is allowed on every system, and that stays within its folder.
    /// </summary>
    public static string SafeName(string text)
    {
        var name = Unsafe().Replace(text, "_").Trim('_', '-');
        name = name[..Math.Min(name.Length, LongestName)];
        return name.Length == 0 ? "unnamed" : WindowsDevice().IsMatch(name) ? $"{name}_" : name;
    }

    public FileStream Create(string relativePath)
    {
        var path = Path.Combine(Root, relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return new(path, FileMode.CreateNew, FileAccess.Write);
    }

    public StreamWriter CreateText(string relativePath) =>
        new(Create(relativePath), new UTF8Encoding(false)) { NewLine = "\n" };

    private static List<LogFolder> Under(string parent, IEnumerable<AlgorithmFacts> algorithms)
    {
        if (string.IsNullOrWhiteSpace(parent) || File.Exists(parent))
            throw new InputException($"Logs go into a folder, and '{parent}' cannot be one.");
        var (folders, taken) = (new List<LogFolder>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        foreach (var algorithm in algorithms)
        {
            var name = SafeName(algorithm.Label);
            for (var copy = 2; !taken.Add(name); copy++) name = $"{SafeName(algorithm.Label)}-{copy}";
            var root = Path.Combine(parent, name);
            if (Directory.Exists(root) ? Directory.EnumerateFileSystemEntries(root).Any() : File.Exists(root))
                throw new InputException($"'{root}' already exists. Remove it, or export to another folder.");
            folders.Add(new(algorithm, root));
        }

        return folders;
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}-]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(con|prn|aux|nul|(com|lpt)\d)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WindowsDevice();
}
