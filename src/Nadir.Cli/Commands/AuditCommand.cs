using System.CommandLine;

namespace Nadir.Cli.Commands;

internal static class AuditCommand
{
    public static Command Create() => new("audit");
}
