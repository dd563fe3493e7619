using System.Collections.Concurrent;
using Microsoft.Win32.SafeHandles;

namespace Nadir.Models.Journals;

/// <summary>A file of lines that one writer appends to, and anyone may read meanwhile.</summary>
internal sealed class JournalFile : IDisposable
{
    private const int MostLineBytes = 64 << 20;

    // A lock on a range does not hold against the process that took it, and is lost when that closes the file again.
    private static readonly ConcurrentDictionary<string, bool> OpenPaths = new();

    private readonly FileStream stream;
    private readonly SafeFileHandle handle;
    private readonly Lock appending = new();
    private long end;
    private bool lacksLineFeed;
    private IOException? fault;

    private JournalFile(string name, FileStream stream) =>
        (Name, this.stream, handle) = (name, stream, stream.SafeFileHandle);

    public string Name { get; }

    /// <exception cref="InputException">The file cannot be written, or another run has it.</exception>
    public static JournalFile Open(string path)
    {
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("The journal needs a file name.");
        if (!OpenPaths.TryAdd(Path.GetFullPath(path), true)) throw InUse(path);
        FileStream? stream = null;
        try
        {
            // Sharing keeps out other writers on Windows. Linux needs the range lock; macOS has none.
            var share = OperatingSystem.IsMacOS() ? FileShare.None : FileShare.Read;
            stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, share, bufferSize: 0);
            if (!stream.CanSeek) throw new IOException("it is a pipe or a terminal, not a file.");
            if (OperatingSystem.IsLinux()) stream.Lock(long.MaxValue - 1, 1);
            return new JournalFile(path, stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            stream?.Dispose();
            OpenPaths.TryRemove(Path.GetFullPath(path), out _);
            throw IsSharingViolation(error)
                ? InUse(path)
                : new InputException($"Cannot open the journal {path}: {Cause(path, error)}", error);
        }
    }

    /// <summary>
    /// Hands each line to <paramref name="read"/>, with whether it lacks its line feed, as only a torn last line does.
    /// A line for which that returns false is cut off when the next one is appended; until then the file is untouched.
    /// </summary>
    public void ReadLines(Func<ReadOnlyMemory<byte>, bool, bool> read)
    {
        var (buffer, filled, length) = (new byte[1 << 16], 0, RandomAccess.GetLength(handle));
        while (end + filled < length
            && RandomAccess.Read(handle, buffer.AsSpan(filled), end + filled) is > 0 and var count)
        {
            var rest = buffer.AsMemory(0, filled + count);
            while (rest.Span.IndexOf((byte)'\n') is >= 0 and var lineLength)
            {
                read(rest[..lineLength], false);
                rest = rest[(lineLength + 1)..];
                end += lineLength + 1;
            }

            rest.CopyTo(buffer);
            filled = rest.Length;
            if (filled >= MostLineBytes)
                throw new InputException($"{Name} is not a journal: it has a line of over {MostLineBytes >> 20} MiB.");
            if (filled == buffer.Length) Array.Resize(ref buffer, 2 * filled);
        }

        lacksLineFeed = filled > 0 && read(buffer.AsMemory(0, filled), true);
        if (lacksLineFeed) end += filled;
    }

    /// <summary>Adds a line, and perhaps waits until the disk has it. Safe on several threads.</summary>
    /// <exception cref="IOException">
    /// It could not be written. Nothing more is, so that only the last line can be torn.
    /// </exception>
    public void Append(ReadOnlySpan<byte> line, bool waitForDisk)
    {
        try
        {
            lock (appending) Write(line);
            if (waitForDisk) RandomAccess.FlushToDisk(handle);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            var cause = error is ArgumentOutOfRangeException
                ? "it has reached the size limit for files"
                : error.Message.Split(" : ")[0];
            throw fault ??= new IOException(
                $"Cannot write the journal {Name}: {cause.TrimEnd('.')}. " +
                "What it holds is safe: make room, and run the same command again.",
                error);
        }
    }

    public void Dispose()
    {
        if (handle.IsClosed) return;
        stream.Dispose();
        OpenPaths.TryRemove(stream.Name, out _);
    }

    private static InputException InUse(string path) =>
        new($"The journal {path} is in use by another run. Wait for that one to end, or name another file.");

    // ERROR_SHARING_VIOLATION on Windows; EAGAIN on Linux and on macOS.
    private static bool IsSharingViolation(Exception error) => error.HResult is unchecked((int)0x80070020) or 11 or 35;

    private static string Cause(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => "it is a folder.",
        DirectoryNotFoundException => "its folder does not exist.",
        UnauthorizedAccessException => "permission is denied.",
        _ => error.Message,
    };

    private void Write(ReadOnlySpan<byte> line)
    {
        if (fault is not null) throw fault;
        if (RandomAccess.GetLength(handle) > end) RandomAccess.SetLength(handle, end);
        byte[] bytes = [.. lacksLineFeed ? "\n"u8 : [], .. line, (byte)'\n'];
        RandomAccess.Write(handle, bytes, end);
        (end, lacksLineFeed) = (end + bytes.Length, false);
    }
}
