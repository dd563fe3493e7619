namespace Nadir.Models.Programs.Processes;

/// <summary>How a process ended: with an exit code, or by a signal.</summary>
internal readonly record struct Ending(int ExitCode, int Signal = 0)
{
    public bool IsClean => ExitCode == 0 && Signal == 0;

    public override string ToString() => Signal switch
    {
        0 => $"exited with code {ExitCode}",
        6 => "aborted (signal 6)",
        8 => "crashed with an arithmetic fault (signal 8)",
        9 => "was killed (signal 9), perhaps for want of memory",
        11 => "crashed with a segmentation fault (signal 11)",
        _ => $"was ended by signal {Signal}",
    };
}
