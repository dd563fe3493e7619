using System.Diagnostics;
using System.Runtime;

namespace Nadir.Benchmarks;

/// <summary>Times rivals in turns, so that a busy machine slows them alike.</summary>
internal static class SideBySide
{
    /// <summary>
    /// Each action's least time in seconds. Noise only ever adds time, so the least is the steadiest figure.
    /// </summary>
    public static double[] Seconds(int rounds, params Action[] actions) =>
        Least(rounds, [.. actions.Select(action => (Func<double>)(() => Time(action)))]);

    /// <summary>The least figure of each rival that times itself.</summary>
    public static double[] Least(int rounds, params Func<double>[] rivals)
    {
        var least = rivals.Select(_ => double.PositiveInfinity).ToArray();
        for (var round = 0; round < rounds; round++)
        {
            for (var i = 0; i < rivals.Length; i++) least[i] = Math.Min(least[i], rivals[i]());
        }

        return least;
    }

    /// <summary>
    /// Repeats the actions for long enough that the runtime has compiled them with full optimization.
    /// </summary>
    public static void WarmUp(params Action[] actions)
    {
        var (clock, compiled, until) = (Stopwatch.StartNew(), JitInfo.GetCompiledMethodCount(), 1.5);
        while (clock.Elapsed.TotalSeconds < Math.Min(until, 10))
        {
            foreach (var action in actions) action();
            if (JitInfo.GetCompiledMethodCount() == compiled) continue;
            (compiled, until) = (JitInfo.GetCompiledMethodCount(), Math.Max(until, clock.Elapsed.TotalSeconds + 0.5));
        }
    }

    public static double Time(Action action)
    {
        var began = Stopwatch.GetTimestamp();
        action();
        return (double)(Stopwatch.GetTimestamp() - began) / Stopwatch.Frequency;
    }
}
