using System.Diagnostics;

namespace Nadir.Testing;

/// <summary>Test programs are scripts for sh, which starts in a millisecond and needs nothing installed.</summary>
internal static class Shell
{
    /// <summary>Sets $a and $b from the point in $line, which is {"x":[a,b]}.</summary>
    public const string SplitPoint = "v=${line#*[}; v=${v%]*}; a=${v%,*}; b=${v#*,}";

    /// <summary>Prints $a and $b as outputs. The shell cannot compute with them, but the test's formula can.</summary>
    public const string Answer = """printf '{"a":%s,"b":%s}\n' "$a" "$b" """;

    /// <summary>Writes a script and returns its name. Skips the calling test on Windows.</summary>
    public static string Script(this TempFolder folder, string text)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The test's program is a script for sh.");
        folder.Write("program.sh", text);
        return "program.sh";
    }

    /// <summary>The lines that a script has appended to a file; none if it has not.</summary>
    public static string[] LinesOf(this TempFolder folder, string name) =>
        File.Exists(folder.PathOf(name)) ? File.ReadAllLines(folder.PathOf(name)) : [];

    /// <summary>Asserts that the processes, whose ids a script has appended to a file, have ended or soon do.</summary>
    public static void AssertEnded(this TempFolder folder, string name)
    {
        var ids = folder.LinesOf(name);
        Assert.NotEmpty(ids);
        Assert.All(
            ids, id => Assert.True(SpinWait.SpinUntil(() => !IsRunning(id), TimeSpan.FromSeconds(30)), $"{id} lives."));
    }

    private static bool IsRunning(string id)
    {
        try
        {
            // An orphan stays a zombie where nothing reaps it, as in many containers.
            if (OperatingSystem.IsLinux()) return !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ");
            using var process = Process.GetProcessById(
                int.Parse(id, System.Globalization.CultureInfo.InvariantCulture));
            return !process.HasExited;
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            return false;
        }
    }
}
