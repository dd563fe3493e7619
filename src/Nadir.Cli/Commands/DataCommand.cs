using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class DataCommand
{
    public static Command Create() => new("data");
}
