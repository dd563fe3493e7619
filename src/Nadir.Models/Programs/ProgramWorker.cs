using System.Buffers;
using System.Diagnostics;
using System.Text.Json;
using Nadir.Models.Programs.Processes;
using Nadir.Models.Reading;
using static System.FormattableString;

namespace Nadir.Models.Programs;

/// <summary>Puts one point at a time to the program: to a new process, or to the one that it keeps alive.</summary>
internal sealed class ProgramWorker(ExternalProgram program, CommandTemplate command, PointFormat format, int number)
{
    private const long MostPrinted = 64 * TextFile.Mebibyte;

    // How often a silent program's timeout and cancellation are looked at.
    private const int TickMilliseconds = 20;

    private readonly Launcher launcher = new(program.Folder, number);
    private readonly ArrayBufferWriter<byte> request = new();
    private ChildProcess? child;

    public int Number => number;

    public Reply Run(double[] point, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        request.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(request, PointFormat.WriterOptions)) format.Write(json, point);
        request.Write("\n"u8);

        Reply? reply = null;
        try
        {
            if (child is not null && IsReady(child))
            {
                reply = Exchange(child, cancellation);

                // One that ended before it read the point did not fail at the point.
                if (reply.Failure is null || !child.EndedWithoutReading) return reply;
            }

            End();
            return reply = Exchange(child = launcher.Start(command.Fill(point)), cancellation);
        }
        finally
        {
            // After a failure a persistent program may be out of step, and give the next point this one's answer.
            if (!program.IsPersistent || reply is not { Failure: null }) End();
        }
    }

    /// <summary>Closes a persistent program's input, so that it can tidy up.</summary>
    public void AskToEnd() => child?.Send(default, isLast: true);

    public void EndBy(long tickCount)
    {
        while (child is { Ending: null } && Environment.TickCount64 < tickCount) child.Pump(TickMilliseconds);
        End();
    }

    private static bool IsReady(ChildProcess kept)
    {
        kept.Output.Clear();
        kept.Pump(0);
        kept.Error.Clear();
        return kept.Ending is null && kept.Output.Bytes.Trim(OutputLine.Blanks).IsEmpty;
    }

    private Reply Exchange(ChildProcess process, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        process.Send(request.WrittenMemory, isLast: !program.IsPersistent);
        while (true)
        {
            process.Pump(TickMilliseconds);
            var reply = Verdict(process, Stopwatch.GetElapsedTime(began));

            // A failure that comes with an interruption is likely its effect, and must not be kept as the point's.
            if (reply is not { Failure: null }) cancellation.ThrowIfCancellationRequested();
            if (reply is not null)
                return process.Error.Total == 0 ? reply : reply with { StandardError = process.Error.Text };
        }
    }

    // Null while the program is still at work.
    private Reply? Verdict(ChildProcess process, TimeSpan elapsed)
    {
        if (process.Output.Total + process.Error.Total > MostPrinted)
            return Reply.Failed($"The program printed more than the limit of {MostPrinted / TextFile.Mebibyte} MiB.");

        if (program.IsPersistent && LineOf(process.Output) is { } line) return line;
        if (process.Ending is { } ending)
            return ending.IsClean ? OutputLine.ParseLast(process.Output.Bytes) : Reply.Failed($"The program {ending}.");

        if (process.HasExited || !(elapsed >= program.Timeout)) return null;
        var seconds = program.Timeout.Value.TotalSeconds;
        var hint = program.IsPersistent ? " A persistent program must flush its output after each line." : "";
        var cause = Invariant($"The program was ended at its timeout of {seconds} s.{hint}");
        return new Reply { Failure = cause, Timeout = seconds };
    }

    private static Reply? LineOf(StreamTail output)
    {
        if (output.Total > OutputLine.MostBytes)
            return Reply.Failed("The program's answer is longer than the limit of 1 MiB.");
        var printed = output.Bytes.TrimStart(OutputLine.Blanks);
        var end = printed.IndexOf((byte)'\n');
        if (end < 0) return null;

        var reply = OutputLine.ParseLast(printed[..end]);
        return reply.Failure is not null || printed[end..].Trim(OutputLine.Blanks).IsEmpty
            ? reply
            : Reply.Failed(
                "The program printed several lines for one point. Print all but the answer to standard error.");
    }

    private void End()
    {
        child?.Dispose();
        child = null;
    }
}
