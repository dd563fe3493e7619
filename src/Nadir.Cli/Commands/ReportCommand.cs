using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create() => new("report");
}
