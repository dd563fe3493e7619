using System.Collections;
using System.ComponentModel;

namespace Nadir.Models.Programs.Processes;

/// <summary>Finds and starts programs for one worker.</summary>
internal sealed class Launcher(string folder, int worker)
{
    private const string WorkerVariable = "NADIR_WORKER";
    private const int NoSuchFile = 2, NotExecutable = 8, Denied = 13;

    private readonly Dictionary<string, string> paths = [];
    private string?[]? environment;

    /// <summary>Whether to start programs as on Windows and macOS. Tests set it, to cover that way on Linux.</summary>
    internal static AsyncLocal<bool> IsPortable { get; } = new();

    /// <exception cref="IOException">The program cannot be started.</exception>
    public ChildProcess Start(string[] command)
    {
        var name = command[0];
        if (!paths.TryGetValue(name, out var path)) paths[name] = path = Find(name);
        try
        {
            return OperatingSystem.IsLinux() && !IsPortable.Value
                ? new LinuxProcess(path, command[1..], folder, environment ??= ListEnvironment())
                : new PortableProcess(path, command[1..], folder, new(WorkerVariable, $"{worker}"));
        }
        catch (Win32Exception error)
        {
            throw Refusal(name, error.NativeErrorCode switch
            {
                _ when !Directory.Exists(folder) => $"its folder, {folder}, does not exist",
                _ when OperatingSystem.IsWindows() => error.Message.TrimEnd('.'),
                NoSuchFile => "the interpreter on its #! line is missing, or that line has a Windows line ending",
                NotExecutable => "it is not a program. Name its interpreter first in the command, or give it a #! line",
                Denied => "it is not executable. Name its interpreter first in the command, or run chmod +x on it",
                _ => error.Message.TrimEnd('.'),
            });
        }
    }

    private static IOException Refusal(string name, string cause) =>
        new($"Cannot start the program '{name}': {cause}.");

    private static bool IsExecutable(string path) =>
        OperatingSystem.IsWindows() || File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserExecute);

    // Process.Start would look beside this process and in its current folder, not in the program's.
    private string Find(string name)
    {
        var isPath = Path.GetFileName(name) != name;
        var searched = isPath ? [] : Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ""] : [""];
        var found = searched.Append("")
            .SelectMany(place => endings.Select(ending => Path.Combine(folder, place, name + ending)))
            .Where(File.Exists)
            .OrderByDescending(IsExecutable)
            .FirstOrDefault();
        if (found is not null) return Path.GetFullPath(found);

        var hint = name.Contains(' ') ? ". No shell is used, so give each argument as an item of its own" : "";
        throw Refusal(name, isPath
            ? $"there is no file {Path.GetFullPath(name, folder)}{hint}"
            : $"it was not found on the PATH or in {folder}{hint}");
    }

    private string?[] ListEnvironment() =>
    [
        .. Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .Where(entry => entry.Key is not (WorkerVariable or "PWD"))
            .Select(entry => $"{entry.Key}={entry.Value}"),
        $"PWD={folder}",
        $"{WorkerVariable}={worker}",
        null,
    ];
}
