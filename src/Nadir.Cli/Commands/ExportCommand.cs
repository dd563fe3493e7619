using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create() => new("export");
}
