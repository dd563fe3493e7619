using System.Collections.Concurrent;
using static System.Environment;

namespace Nadir.Suites.Data;

/// <summary>The folder in which each suite's official data lies, as <c>&lt;suite&gt;/data</c>.</summary>
internal sealed class DataStore(string? root = null)
{
    private static readonly ConcurrentDictionary<(string Path, long Length, DateTime Written), double[]> Loaded = [];

    public string Root => Path.GetFullPath(new[] { root, GetEnvironmentVariable("NADIR_DATA") }
        .FirstOrDefault(folder => !string.IsNullOrWhiteSpace(folder)) ?? UsersOwnFolder);

    private static string UsersOwnFolder => Path.Combine(
        GetFolderPath(SpecialFolder.LocalApplicationData, SpecialFolderOption.DoNotVerify), "nadir");

    public static string InstallCommand(string suite) =>
        DataArchive.Of(suite) is null ? $"nadir data import {suite} PATH" : $"nadir data fetch {suite}";

    public string FolderOf(string suite) => Path.Combine(Root, suite, "data");

    /// <summary>Whether every file of the suite is there. None is read.</summary>
    public bool Has(string suite) => OfficialFile.BySuite[suite].All(file => Locate(suite, file.Name) is not null);

    /// <summary>
    /// The numbers of an official file. They are loaded once and shared, so they must not be changed.
    /// </summary>
    public double[] Read(string suite, string name)
    {
        var file = Locate(suite, name) ?? throw new MissingDataException(
            suite,
            $"The official data of {suite} is not installed: '{FolderOf(suite)}' has no {name}. "
            + $"Instances 1 and up are generated and need none. To install it, run: {InstallCommand(suite)}");
        try
        {
            return Loaded.GetOrAdd(
                (file.FullName, file.Length, file.LastWriteTimeUtc),
                key => NumberFile.Read(key.Path, OfficialFile.BySuite[suite].First(official => official.Name == name)));
        }
        catch (InvalidDataException error)
        {
            throw new InputException(
                $"'{file.FullName}' is damaged: {error.Message}. Run: {InstallCommand(suite)}", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"'{file.FullName}' cannot be read: {error.Message}", error);
        }
    }

    private FileInfo? Locate(string suite, string name) =>
        new[] { name, name + ".gz" }.Select(each => new FileInfo(Path.Combine(FolderOf(suite), each)))
            .FirstOrDefault(file => file.Exists);
}
