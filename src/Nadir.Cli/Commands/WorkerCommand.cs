using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class WorkerCommand
{
    public static Command Create() => new("worker");
}
