using System.ComponentModel;
using System.Diagnostics;

namespace Nadir.Models.Programs.Processes;

/// <summary>
/// A running program and its three pipes, for use by one thread. Disposing of it ends it and its children.
/// </summary>
internal abstract class ChildProcess : IDisposable
{
    // A child such as tee may pass on the program's last words, but one in the background holds the pipes for ever.
    private const int LingerMilliseconds = 250;
    private const int ReadsToDrain = 64;

    private (Ending Ending, long TickCount)? exit;
    private int readsSinceExit;

    public StreamTail Output { get; } = new(2 * OutputLine.MostBytes);

    public StreamTail Error { get; } = new(2000);

    /// <summary>Null until it has ended, and what it printed has been read.</summary>
    public Ending? Ending { get; private set; }

    /// <summary>Whether it ended, and left what was last sent to it unread.</summary>
    public abstract bool EndedWithoutReading { get; }

    public bool HasExited => exit is not null;

    protected abstract bool IsOutputOpen { get; }

    /// <summary>Begins to write to its standard input, without waiting. The bytes must stay as they are.</summary>
    public abstract void Send(ReadOnlyMemory<byte> input, bool isLast);

    /// <summary>Waits at most so long for something to happen, and takes in what was printed.</summary>
    public void Pump(int milliseconds)
    {
        var (hadExited, hasMoved) = (HasExited, Transfer(milliseconds));
        if (exit is not var (ending, tickCount)) return;

        // Nothing of the program's own is left once the pipes are empty, or have given more than they hold.
        var isDrained = hadExited && (!hasMoved || ++readsSinceExit > ReadsToDrain);
        if (!IsOutputOpen || (isDrained && Environment.TickCount64 - tickCount > LingerMilliseconds)) Ending = ending;
    }

    public abstract void Dispose();

    /// <summary>Ends a process and its descendants, as far as their line of parents is unbroken.</summary>
    protected static void KillTree(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error)
            when (error is ArgumentException or InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has just ended, or a descendant is not ours to end.
        }
    }

    /// <summary>
    /// Moves bytes through the pipes, and calls <see cref="Exited"/> when it is so. True if any were read.
    /// </summary>
    protected abstract bool Transfer(int milliseconds);

    protected void Exited(Ending ending) => exit = (ending, Environment.TickCount64);
}
