using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using static Nadir.Models.Programs.Processes.Libc;

namespace Nadir.Models.Programs.Processes;

/// <summary>
/// A program in a process group of its own, which <see cref="System.Diagnostics.Process"/> cannot arrange. Ending the
/// group ends children whose parent is gone, and Ctrl-C in the terminal does not reach it and pass for its failure.
/// One poll serves all its pipes, so an answer crosses no thread.
/// </summary>
[SupportedOSPlatform("linux")]
internal sealed class LinuxProcess : ChildProcess
{
    private const int Closed = -1;
    private const int Input = 0, StandardOutput = 1, StandardError = 2, Exit = 3;

    [ThreadStatic]
    private static byte[]? buffer;

    // Poll passes over a negative descriptor.
    private readonly PollEntry[] watched =
        [new(Closed, Writable), new(Closed, Readable), new(Closed, Readable), new(Closed, Readable)];
    private readonly int id;

    // An idle pipe. However this process dies, one end closes first, and the kernel then kills the program's group.
    private (int Read, int Write) lifeline = (Closed, Closed);
    private int input = Closed, sentLength;
    private ReadOnlyMemory<byte> unsent;
    private bool isLastInput;

    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    public LinuxProcess(string path, string[] arguments, string folder, string?[] environment)
    {
        int[] theirs = [Closed, Closed, Closed];
        try
        {
            (theirs[Input], input) = OpenPipe();
            (watched[StandardOutput].Descriptor, theirs[StandardOutput]) = OpenPipe();
            (watched[StandardError].Descriptor, theirs[StandardError]) = OpenPipe();
            lifeline = OpenPipe();
            NeverBlock(input);
            id = SpawnInOwnGroup(path, [path, .. arguments, null], environment, folder, theirs);
            KillGroupOnHangUp(lifeline.Read, id);
            KillGroupOnHangUp(lifeline.Write, id);
            watched[Exit].Descriptor = OpenProcess(id);
        }
        catch
        {
            CloseAll();
            throw;
        }
        finally
        {
            for (var i = 0; i < theirs.Length; i++) Shut(ref theirs[i]);
        }
    }

    public override bool EndedWithoutReading => Ending is not null && unsent.Length + UnreadBytes(input) >= sentLength;

    protected override bool IsOutputOpen =>
        watched[StandardOutput].Descriptor != Closed || watched[StandardError].Descriptor != Closed;

    public override void Send(ReadOnlyMemory<byte> bytes, bool isLast)
    {
        (unsent, sentLength, isLastInput) = (bytes, bytes.Length, isLast);
        WriteSome();
    }

    public override void Dispose()
    {
        // First the tree, which finds descendants that have left the group, as those of "timeout" and "mpirun" do.
        if (!HasExited) KillTree(id);
        if (Kill(-id, SignalKill) == 0 && !HasExited) AwaitExit();
        CloseAll();
    }

    protected override bool Transfer(int milliseconds)
    {
        // Kernels before 5.3 have no descriptor that tells of the exit, so it is asked for.
        var isBlind = watched[Exit].Descriptor == Closed && !HasExited;
        if (isBlind && !IsOutputOpen) milliseconds = Math.Min(milliseconds, 1);

        // A poll that a signal cut short does not show that the pipes are empty.
        if (Poll(watched, (nuint)watched.Length, milliseconds) < 0) return true;

        if (watched[Input].Happened != 0) WriteSome();
        var hasMoved = ReadSome(ref watched[StandardOutput], Output) | ReadSome(ref watched[StandardError], Error);
        if (isBlind || watched[Exit].Happened != 0) Reap();
        return hasMoved;
    }

    private static bool ReadSome(ref PollEntry pipe, StreamTail tail)
    {
        if (pipe.Happened == 0) return false;
        buffer ??= new byte[1 << 16];
        var count = (int)Read(pipe.Descriptor, buffer, (nuint)buffer.Length);
        if (count > 0) tail.Append(buffer.AsSpan(0, count));
        else if (count == 0 || Marshal.GetLastPInvokeError() != Interrupted) Shut(ref pipe.Descriptor);
        return count != 0;
    }

    private static void Shut(ref int descriptor)
    {
        if (descriptor != Closed) _ = Close(descriptor);
        descriptor = Closed;
    }

    // A program need not read its input, so a broken pipe is no failure.
    private void WriteSome()
    {
        var count = unsent.IsEmpty ? 0 : (int)Write(input, unsent.Span, (nuint)unsent.Length);
        var isBroken = count < 0 && Marshal.GetLastPInvokeError() is not (Interrupted or WouldBlock);
        if (count > 0) unsent = unsent[count..];
        watched[Input].Descriptor = unsent.IsEmpty || isBroken ? Closed : input;
        if (watched[Input].Descriptor == Closed && isLastInput) Shut(ref input);
    }

    private void AwaitExit()
    {
        var status = 0;
        while (WaitForProcess(id, ref status, 0) < 0 && Marshal.GetLastPInvokeError() == Interrupted)
        {
        }
    }

    private void Reap()
    {
        // An error means that the host ignores SIGCHLD, and the status is lost.
        var status = 0;
        if (WaitForProcess(id, ref status, NoHang) == 0) return;
        Shut(ref watched[Exit].Descriptor);
        Exited(new Ending(ExitCode: (status >> 8) & 0xFF, Signal: status & 0x7F));
    }

    private void CloseAll()
    {
        Shut(ref input);
        Shut(ref lifeline.Read);
        Shut(ref lifeline.Write);
        for (var i = StandardOutput; i <= Exit; i++) Shut(ref watched[i].Descriptor);
    }
}
