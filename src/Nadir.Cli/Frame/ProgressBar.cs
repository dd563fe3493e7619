using System.Diagnostics;

namespace Nadir.Cli;

/// <summary>
/// A line on standard error with the share done and the time left. It draws nothing through a pipe or for work that
/// ends in a blink, and leaves nothing behind. Safe on any thread.
/// </summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int Cells = 20;
    private static readonly TimeSpan Blink = TimeSpan.FromSeconds(0.2), Interval = TimeSpan.FromSeconds(0.08);

    private readonly long began = Stopwatch.GetTimestamp();
    private readonly Lock drawing = new();
    private TimeSpan nextDrawing = Blink;
    private (TimeSpan Elapsed, double Fraction)? first;

    /// <summary>Shows the share done, from 0 to 1, and a few words on how the work stands.</summary>
    public void Report(double fraction, string detail)
    {
        if (!terminal.IsInteractive) return;
        lock (drawing)
        {
            var elapsed = Stopwatch.GetElapsedTime(began);
            if (elapsed < nextDrawing) return;
            nextDrawing = elapsed + Interval;

            // The pace counts from the first drawing, since resumed work begins with a leap.
            first ??= (elapsed, fraction);
            var pace = (fraction - first.Value.Fraction) / (elapsed - first.Value.Elapsed).TotalSeconds;
            if (terminal.Remark is { } remark) detail += $"  {remark()}";
            terminal.ShowStatus(Line(fraction, (1 - fraction) / pace, detail, terminal.Width() - 1));
        }
    }

    public void Dispose()
    {
        lock (drawing)
        {
            nextDrawing = TimeSpan.MaxValue;
            terminal.ShowStatus("");
        }
    }

    internal static string Line(double fraction, double secondsLeft, string detail, int width)
    {
        var full = (int)(Math.Clamp(fraction, 0, 1) * Cells);
        var left = secondsLeft is >= 0 and < 1e9 ? $"  {Readable.Duration(Math.Ceiling(secondsLeft))} left" : "";
        var words = $"{Math.Floor(100 * fraction),3}%{left}  {detail}";
        var line = words.Length + Cells < width
            ? $"{new string('█', full)}{new string('░', Cells - full)} {words}"
            : words;
        return line[..Math.Min(line.Length, width)];
    }
}
