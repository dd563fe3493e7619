using System.Runtime.InteropServices;

namespace Nadir.Cli;

/// <summary>
/// Turns Ctrl-C, a request to terminate and a closed terminal into cancellation, so that a command can end its programs
/// and print what it has. A later signal ends the process at once.
/// </summary>
internal sealed class Interruption : IDisposable
{
    // One key press may arrive twice: from the terminal, and passed on by a launcher such as "dotnet run".
    private const int EchoMilliseconds = 500;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long firstSignal;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Receive),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Receive),
        PosixSignalRegistration.Create(PosixSignal.SIGHUP, Receive),
    ];

    public CancellationToken Token => source.Token;

    // The source stays usable, since a signal may be on its way.
    public void Dispose()
    {
        foreach (var registration in registrations) registration.Dispose();
    }

    private void Receive(PosixSignalContext signal)
    {
        Interlocked.CompareExchange(ref firstSignal, Environment.TickCount64, 0);
        signal.Cancel = Environment.TickCount64 - firstSignal < EchoMilliseconds;
        source.Cancel();
    }
}
