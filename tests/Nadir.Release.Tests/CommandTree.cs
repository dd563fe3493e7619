using Nadir.Cli;

namespace Nadir.Release.Tests;

internal static class CommandTree
{
    /// <summary>Every command, with the words that call it.</summary>
    public static IEnumerable<(string Path, System.CommandLine.Command Command)> All() =>
        Under("nadir", Application.Parse(["--help"]).RootCommandResult.Command);

    private static IEnumerable<(string, System.CommandLine.Command)> Under(
        string path,
        System.CommandLine.Command command) =>
        command.Subcommands.SelectMany(child => Under($"{path} {child.Name}", child)).Prepend((path, command));
}
