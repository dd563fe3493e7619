using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create() => new("compare");
}
