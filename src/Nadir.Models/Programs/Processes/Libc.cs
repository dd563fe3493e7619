using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Nadir.Models.Programs.Processes;

/// <summary>The calls that <see cref="LinuxProcess"/> makes. They need glibc 2.29 or musl 1.1.24.</summary>
[SupportedOSPlatform("linux")]
internal static unsafe partial class Libc
{
    public const short Readable = 1, Writable = 4;
    public const int Interrupted = 4, WouldBlock = 11, SignalKill = 9, NoHang = 1;

    private const string Library = "libc";
    private const int SetFlags = 4;

    public static (int Read, int Write) OpenPipe()
    {
        const int closeOnExec = 0x80000;
        var ends = stackalloc int[2];
        return pipe2(ends, closeOnExec) == 0
            ? (ends[0], ends[1])
            : throw new Win32Exception(Marshal.GetLastPInvokeError());
    }

    public static void NeverBlock(int descriptor)
    {
        const int nonBlocking = 0x800;
        if (fcntl(descriptor, SetFlags, nonBlocking) != 0) throw new Win32Exception(Marshal.GetLastPInvokeError());
    }

    /// <summary>Asks the kernel to kill a process group when the other end of this pipe closes.</summary>
    public static void KillGroupOnHangUp(int descriptor, int group)
    {
        const int setOwner = 8, setSignal = 10, signalDriven = 0x2000;

        // A sandbox may refuse, and the program is then run without this guard.
        if (fcntl(descriptor, setOwner, -group) == 0 && fcntl(descriptor, setSignal, SignalKill) == 0)
            _ = fcntl(descriptor, SetFlags, signalDriven);
    }

    /// <summary>How many bytes wait in a pipe, asked of either end.</summary>
    public static int UnreadBytes(int descriptor)
    {
        const nuint fionread = 0x541B;
        return ioctl(descriptor, fionread, out var count) == 0 ? count : 0;
    }

    /// <summary>A descriptor that becomes readable when the process exits, or -1.</summary>
    public static int OpenProcess(int id)
    {
        const nint pidfdOpen = 434;
        return (int)syscall(pidfdOpen, id, 0);
    }

    /// <summary>
    /// Starts a program whose first descriptors are <paramref name="streams"/>. Both lists end in null.
    /// </summary>
    public static int SpawnInOwnGroup(
        string path, string?[] arguments, string?[] environment, string folder, int[] streams)
    {
        const short setGroup = 2, setDefaultSignals = 4;
        const int signalPipe = 13;

        // Opaque structures, each with room to spare.
        var actions = stackalloc long[32];
        var attributes = stackalloc long[128];
        var signals = stackalloc long[32];
        Check(posix_spawn_file_actions_init(actions));
        try
        {
            for (var i = 0; i < streams.Length; i++) Check(posix_spawn_file_actions_adddup2(actions, streams[i], i));
            Check(posix_spawn_file_actions_addchdir_np(actions, folder));

            // The runtime ignores SIGPIPE, and a script's pipelines would inherit that.
            Check(sigemptyset(signals) | sigaddset(signals, signalPipe));
            Check(posix_spawnattr_init(attributes));
            Check(posix_spawnattr_setsigdefault(attributes, signals));
            Check(posix_spawnattr_setflags(attributes, setGroup | setDefaultSignals));
            Check(posix_spawn(out var id, path, actions, attributes, arguments, environment));
            return id;
        }
        finally
        {
            _ = posix_spawn_file_actions_destroy(actions);
        }
    }

    [LibraryImport(Library, EntryPoint = "poll")]
    public static partial int Poll(Span<PollEntry> entries, nuint count, int milliseconds);

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nuint count);

    [LibraryImport(Library, EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> buffer, nuint count);

    [LibraryImport(Library, EntryPoint = "close")]
    public static partial int Close(int descriptor);

    [LibraryImport(Library, EntryPoint = "kill")]
    public static partial int Kill(int id, int signal);

    [LibraryImport(Library, EntryPoint = "waitpid", SetLastError = true)]
    public static partial int WaitForProcess(int id, ref int status, int options);

    private static void Check(int error)
    {
        if (error != 0) throw new Win32Exception(error);
    }

    [LibraryImport(Library, SetLastError = true)]
    private static partial int pipe2(int* ends, int flags);

    [LibraryImport(Library, SetLastError = true)]
    private static partial int fcntl(int descriptor, int command, nint argument);

    [LibraryImport(Library)]
    private static partial int ioctl(int descriptor, nuint request, out int argument);

    [LibraryImport(Library)]
    private static partial nint syscall(nint number, nint first, nint second);

    [LibraryImport(Library)]
    private static partial int sigemptyset(void* signals);

    [LibraryImport(Library)]
    private static partial int sigaddset(void* signals, int signal);

    [LibraryImport(Library)]
    private static partial int posix_spawn_file_actions_init(void* actions);

    [LibraryImport(Library)]
    private static partial int posix_spawn_file_actions_destroy(void* actions);

    [LibraryImport(Library)]
    private static partial int posix_spawn_file_actions_adddup2(void* actions, int from, int to);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int posix_spawn_file_actions_addchdir_np(void* actions, string folder);

    [LibraryImport(Library)]
    private static partial int posix_spawnattr_init(void* attributes);

    [LibraryImport(Library)]
    private static partial int posix_spawnattr_setflags(void* attributes, short flags);

    [LibraryImport(Library)]
    private static partial int posix_spawnattr_setsigdefault(void* attributes, void* signals);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int posix_spawn(
        out int id, string path, void* actions, void* attributes, string?[] arguments, string?[] environment);

    /// <summary>C's <c>struct pollfd</c>.</summary>
    public struct PollEntry(int descriptor, short wanted)
    {
        public int Descriptor = descriptor;
        public short Wanted = wanted;
        public short Happened = 0;
    }
}
