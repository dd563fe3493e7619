namespace Nadir;

/// <summary>A run's time, and the token that is cancelled when the time is up or the caller gives up.</summary>
internal sealed class RunClock : IDisposable
{
    // Reading the clock costs more than a cheap evaluation, so quick evaluations share a reading.
    private const int LongestStride = 64;
    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(0.2);
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(49);

    private readonly TimeProvider provider;
    private readonly TimeSpan? limit;
    private readonly long began;
    private readonly CancellationTokenSource source;
    private readonly CancellationTokenRegistration link;
    private readonly CancellationToken caller;
    private TimeSpan lastTick;

    public RunClock(SolveOptions options, CancellationToken caller)
    {
        (provider, limit, this.caller) = (options.TimeProvider, options.TimeLimit, caller);
        began = provider.GetTimestamp();

        // The timer interrupts a long evaluation; Tick is what keeps the limit exact when the thread pool is busy.
        source = limit < LongestTimer ? new(limit.Value, provider) : new();
        Token = source.Token;
        link = caller.UnsafeRegister(static state => ((CancellationTokenSource)state!).Cancel(), source);
    }

    public CancellationToken Token { get; }

    /// <summary>Whether <see cref="Token"/> was cancelled only because the run had already ended.</summary>
    public bool IsAbandoned { get; private set; }

    /// <summary>Why <see cref="Token"/> was cancelled.</summary>
    public StopReason Interruption => caller.IsCancellationRequested ? StopReason.Cancelled : StopReason.Time;

    public TimeSpan Elapsed => provider.GetElapsedTime(began);

    /// <summary>The share of the time limit that has passed; 0 without a limit.</summary>
    public double ShareUsed => limit is null ? 0 : ShareOf(Elapsed);

    /// <summary>After how many evaluations <see cref="Tick"/> is due again.</summary>
    public int Stride { get; private set; } = 1;

    public double ShareOf(TimeSpan elapsed) => limit is { } whole ? Math.Min(1, elapsed / whole) : 0;

    /// <summary>Reads the clock, and interrupts the run if its time is up.</summary>
    public TimeSpan Tick()
    {
        var now = Elapsed;
        Stride = now - lastTick < Quick ? Math.Min(2 * Stride, LongestStride) : 1;
        if (now >= limit) source.Cancel();
        return lastTick = now;
    }

    /// <summary>Tells the evaluations in flight that their answers are no longer wanted.</summary>
    public void Abandon()
    {
        IsAbandoned = !Token.IsCancellationRequested;
        source.Cancel();
    }

    public void Dispose()
    {
        link.Dispose();
        source.Dispose();
    }
}
