using System.Runtime.InteropServices;

namespace Nadir.Cli;

/// <summary>Notices closed streams on Linux and macOS, which <see cref="Console"/> does not.</summary>
internal static class StandardStreams
{
    private const short Writable = 4, Broken = 8, HungUp = 16;

    /// <summary>Standard input, which is empty if the command was started without one.</summary>
    public static Stream OpenInput()
    {
        // The runtime then takes descriptor 0 for a pipe of its own. An inherited one is never close-on-exec.
        const int getFlags = 1;
        return OperatingSystem.IsWindows() || Control(0, getFlags) == 0 ? Console.OpenStandardInput() : Stream.Null;
    }

    /// <summary>Whether the reader of standard output has gone, as <c>head</c> does.</summary>
    public static bool IsOutputClosed()
    {
        var entry = new PollEntry { Descriptor = 1, Wanted = Writable };
        return !OperatingSystem.IsWindows() && Poll(ref entry, 1, 0) > 0 && (entry.Happened & (Broken | HungUp)) != 0;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollEntry entry, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollEntry
    {
        public int Descriptor;
        public short Wanted, Happened;
    }
}
