using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class ListProblemsCommand
{
    public static Command Create() => new("problems");
}
