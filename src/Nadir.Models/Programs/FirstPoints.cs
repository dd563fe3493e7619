namespace Nadir.Models.Programs;

/// <summary>Notices a run whose first points all failed, in whatever order their workers finish.</summary>
internal sealed class FirstPoints
{
    /// <summary>A sound program that fails on half of its range is given up once in a million runs.</summary>
    public const int Count = 20;

    private readonly Dictionary<long, int> failedByRun = [];

    /// <summary>Notes an evaluation. True if it was the last of its run's first points to fail.</summary>
    public bool AllFailed(long runSeed, long number, bool hasFailed)
    {
        if (number is < 0 or >= Count) return false;
        lock (failedByRun)
        {
            var (failed, bit) = (failedByRun.GetValueOrDefault(runSeed), 1 << (int)number);
            failedByRun[runSeed] = failed = hasFailed ? failed | bit : failed & ~bit;
            return failed == (1 << Count) - 1 && failedByRun.Remove(runSeed);
        }
    }
}
