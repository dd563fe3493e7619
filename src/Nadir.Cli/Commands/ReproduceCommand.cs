using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class ReproduceCommand
{
    public static Command Create() => new("reproduce");
}
