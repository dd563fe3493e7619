using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class ListAlgorithmsCommand
{
    public static Command Create() => new("algorithms");
}
