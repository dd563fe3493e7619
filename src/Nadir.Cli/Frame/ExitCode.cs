namespace Nadir.Cli;

internal static class ExitCode
{
    /// <summary>Done, with a feasible answer.</summary>
    public const int Done = 0;

    /// <summary>No feasible or valid point, or the work failed.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;

    /// <summary>Interrupted, after printing the best so far.</summary>
    public const int Interrupted = 130;
}
