using System.Diagnostics;

namespace Nadir.Cli.Tests;

/// <summary>The command as a real process, for signals, kills, the environment and the working folder.</summary>
internal sealed class CliProcess : IDisposable
{
    // Only a hung test waits this long.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process process;
    private readonly Task<string> output, error;

    public CliProcess(string[] arguments, string? folder = null, params (string Name, string? Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Terminal).Assembly.Location, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment) start.Environment[name] = value;
        process = Process.Start(start)!;
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public StreamWriter Input => process.StandardInput;

    public static CliResult Run(
        string[] arguments, string? folder = null, params (string Name, string? Value)[] environment)
    {
        using var process = new CliProcess(arguments, folder, environment);
        process.Input.Close();
        return process.Wait();
    }

    /// <summary>Waits until the running command has brought something about.</summary>
    public void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
        {
            if (process.HasExited && !condition()) Assert.Fail($"The command ended too soon: {Wait()}");
            Assert.True(clock.Elapsed < Patience, "The command made no progress.");
        }
    }

    /// <summary>Sends Ctrl-C, or another signal. Skips the test on Windows.</summary>
    public CliResult Interrupt(string signal = "INT")
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cannot send Ctrl-C to one process.");

        // A shell makes its background jobs ignore Ctrl-C, and the command inherits that from the test runner.
        if (signal == "INT" && IgnoresCtrlC()) signal = "TERM";
        using (var kill = Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"])) kill.WaitForExit();
        return Wait();
    }

    /// <summary>Ends the command as <c>kill -9</c> does.</summary>
    public CliResult Kill()
    {
        process.Kill();
        return Wait();
    }

    public CliResult Wait()
    {
        Assert.True(process.WaitForExit(Patience), "The command did not end.");
        return new CliResult(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private bool IgnoresCtrlC() => OperatingSystem.IsLinux() && File.ReadLines($"/proc/{process.Id}/status")
        .Any(line => line.StartsWith("SigIgn:", StringComparison.Ordinal)
            && (Convert.ToInt32(line[^1..], 16) & 2) != 0);
}
