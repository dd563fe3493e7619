using System.Collections.Concurrent;
using System.Diagnostics;

namespace Nadir.Cluster.Tests;

/// <summary>A process that a test has started, and whose messages it can follow.</summary>
internal sealed class Child : IDisposable
{
    // Only a hung test waits this long.
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process process;
    private readonly ConcurrentQueue<string> output = [], messages = [];
    private readonly Thread[] readers;

    public Child(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        process = Process.Start(start)!;
        readers = [Follow(process.StandardOutput, output), Follow(process.StandardError, messages)];
    }

    public int Id => process.Id;

    public string Output => string.Join('\n', output);

    public string Messages => string.Join('\n', messages);

    public Child Says(string phrase, int times = 1) =>
        Until(() => messages.Count(line => line.Contains(phrase)) >= times, $"say '{phrase}'");

    public Child Until(Func<bool> condition, string what = "get there")
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            if (process.HasExited) Array.ForEach(readers, reader => reader.Join(Patience));
            if ((process.HasExited || clock.Elapsed > Patience) && !condition())
                Assert.Fail($"The process did not {what}:\n{Messages}\n{Output}");
        }

        return this;
    }

    public Child Exits(int code = 0)
    {
        Until(() => process.HasExited, "end");
        Array.ForEach(readers, reader => reader.Join(Patience));
        Assert.True(process.ExitCode == code, $"Exit code {process.ExitCode}, not {code}:\n{Messages}");
        return this;
    }

    public Child Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {Id}"]);
        kill.WaitForExit();
        if (name == "KILL") process.WaitForExit();
        return this;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    private static Thread Follow(StreamReader stream, ConcurrentQueue<string> lines)
    {
        var reader = new Thread(() =>
        {
            while (stream.ReadLine() is { } line) lines.Enqueue(line);
        })
        { IsBackground = true };
        reader.Start();
        return reader;
    }
}
