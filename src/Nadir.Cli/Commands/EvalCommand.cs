using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class EvalCommand
{
    public static Command Create() => new("eval");
}
