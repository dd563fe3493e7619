using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class SolveCommand
{
    public static Command Create() => new("solve");
}
