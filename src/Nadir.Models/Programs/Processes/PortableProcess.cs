using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace Nadir.Models.Programs.Processes;

/// <summary>A program started by <see cref="Process"/>, with a thread to read each of its outputs.</summary>
internal sealed class PortableProcess : ChildProcess
{
    private readonly Process process;

    // Bounded, so that a flood waits in its pipe. No bytes mark the end of a stream.
    private readonly BlockingCollection<(StreamTail Tail, byte[] Bytes)> printed = new(boundedCapacity: 16);
    private Task writing = Task.CompletedTask;
    private int openOutputs = 2;

    public PortableProcess(string path, string[] arguments, string folder, KeyValuePair<string, string> variable)
    {
        process = Process.Start(new ProcessStartInfo(path, arguments)
        {
            WorkingDirectory = folder,
            Environment = { [variable.Key] = variable.Value },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),

            // On Windows this keeps Ctrl-C from reaching the program first, which would pass for its failure.
            CreateNoWindow = true,
        })!;
        Listen(process.StandardOutput.BaseStream, Output);
        Listen(process.StandardError.BaseStream, Error);
    }

    // The pipe cannot be asked. A program that ends in silence, and without complaint, is taken to have had enough.
    public override bool EndedWithoutReading =>
        Ending is { } ending && Output.Total == 0 && (ending.IsClean || writing.IsFaulted);

    protected override bool IsOutputOpen => openOutputs > 0;

    public override void Send(ReadOnlyMemory<byte> input, bool isLast)
    {
        var (stream, bytes, earlier) = (process.StandardInput.BaseStream, input.ToArray(), writing);
        writing = Task.Run(async () =>
        {
            await earlier.ConfigureAwait(false);
            await stream.WriteAsync(bytes).ConfigureAwait(false);
            await stream.FlushAsync().ConfigureAwait(false);
            if (isLast) stream.Close();
        });
    }

    public override void Dispose()
    {
        if (!process.HasExited) KillTree(process.Id);
        printed.CompleteAdding();
        var input = process.StandardInput.BaseStream;
        writing.ContinueWith(_ => input.Dispose(), TaskScheduler.Default);
        process.Dispose();
    }

    protected override bool Transfer(int milliseconds)
    {
        var hasMoved = printed.TryTake(out var piece, IsOutputOpen ? milliseconds : 0);
        if (hasMoved) piece.Tail.Append(piece.Bytes);
        if (piece.Bytes is []) openOutputs--;
        if (HasExited || !process.WaitForExit(IsOutputOpen ? 0 : milliseconds)) return hasMoved;

        // On macOS Ctrl-C reaches the program too. The pause lets it be known here before the failure is.
        if (process.ExitCode != 0 && !OperatingSystem.IsWindows()) Thread.Sleep(50);
        Exited(new Ending(process.ExitCode));
        return hasMoved;
    }

    private void Listen(Stream stream, StreamTail tail) =>
        new Thread(() => Read(stream, tail)) { IsBackground = true }.Start();

    private void Read(Stream stream, StreamTail tail)
    {
        using (stream)
        {
            try
            {
                var buffer = new byte[1 << 14];
                while (stream.Read(buffer) is > 0 and var count) printed.Add((tail, buffer[..count]));
                printed.Add((tail, []));
            }
            catch (Exception error) when (error is IOException or InvalidOperationException)
            {
                // The program was ended, and nobody listens any more.
            }
        }
    }
}
