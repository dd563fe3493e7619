using System.Runtime.InteropServices;

namespace Nadir.Cli;

/// <summary>The console's stream drops what it writes to a closed pipe without a word, so the pipe is asked.</summary>
internal static class StandardOutput
{
    private const short Writable = 4, Broken = 8, HungUp = 16;

    /// <summary>Whether whoever read it has gone, as <c>head</c> does. Windows does not tell.</summary>
    public static bool IsClosed()
    {
        var entry = new PollEntry { Descriptor = 1, Wanted = Writable };
        return !OperatingSystem.IsWindows() && Poll(ref entry, 1, 0) > 0 && (entry.Happened & (Broken | HungUp)) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollEntry entry, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollEntry
    {
        public int Descriptor;
        public short Wanted, Happened;
    }
}
