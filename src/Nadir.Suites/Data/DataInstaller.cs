using System.IO.Compression;

namespace Nadir.Suites.Data;

/// <summary>
/// Installs a suite's data from a zip archive or a folder, all or nothing. A file is written under its official name,
/// never under the path that an archive gives it, so no entry can reach outside the data folder.
/// </summary>
internal sealed class DataInstaller(string suite, IReadOnlyList<OfficialFile> files, DataStore store)
{
    private const long LargestArchive = 256 << 20;
    private const int DeepestFolder = 3;

    private readonly Dictionary<string, OfficialFile> filesByName = files.ToDictionary(file => file.Name);

    public DataInstaller(string suite, DataStore store)
        : this(suite, [.. OfficialFile.BySuite[suite]], store)
    {
    }

    public int FileCount => files.Count;

    public string Destination => store.FolderOf(suite);

    /// <summary>
    /// Installs from a zip archive, or from a folder that holds the files, perhaps a few levels down.
    /// </summary>
    /// <exception cref="InputException">A file is missing or damaged, or the path leads to neither.</exception>
    public void Import(string path, CancellationToken cancellation = default)
    {
        if (Directory.Exists(path))
        {
            var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestFolder };
            var entries = Directory.EnumerateFiles(path, "*.txt*", options)
                .Select(file => new Entry(Path.GetRelativePath(path, file), () => File.OpenRead(file)));
            Install(path, entries, cancellation);
            return;
        }

        if (!File.Exists(path)) throw new InputException($"There is no file or folder '{path}'.");
        using var archive = File.OpenRead(path);
        if (archive.CanSeek && archive.Length > LargestArchive)
            throw new InputException($"'{path}' is larger than the limit of {LargestArchive >> 20} MB for an archive.");
        Import(archive, path, cancellation);
    }

    public void Import(Stream archive, string origin, CancellationToken cancellation = default)
    {
        try
        {
            using var zip = new ZipArchive(archive, ZipArchiveMode.Read, leaveOpen: true);
            Install(origin, zip.Entries.Select(entry => new Entry(entry.FullName, entry.Open)), cancellation);
        }
        catch (InvalidDataException error)
        {
            throw new InputException(
                $"'{origin}' is not a zip archive, or is truncated. Give a whole one, or a folder.", error);
        }
    }

    private static void CopyWithinLimit(Entry entry, string path, int limit)
    {
        using var source = entry.Open();
        var content = GC.AllocateUninitializedArray<byte>(limit + 1);
        var length = source.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);
        if (length > limit) throw new InvalidDataException($"it unpacks to more than its limit of {limit} bytes");
        File.WriteAllBytes(path, content.AsSpan(0, length));
    }

    private static string WithoutGzip(string name) =>
        name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name;

    private void Install(string origin, IEnumerable<Entry> entries, CancellationToken cancellation)
    {
        var chosen = Choose(origin, entries);
        var staging = CreateStaging();
        try
        {
            foreach (var entry in chosen)
            {
                cancellation.ThrowIfCancellationRequested();
                Stage(origin, entry, staging.FullName);
            }

            Replace(staging.FullName);
        }
        catch
        {
            if (Directory.Exists(staging.FullName)) staging.Delete(recursive: true);
            throw;
        }
    }

    // An archive may hold a copy of the data for each language, and a folder may hold several suites.
    private List<Entry> Choose(string origin, IEnumerable<Entry> entries)
    {
        var chosen = entries.Where(entry => filesByName.ContainsKey(entry.PlainName))
            .GroupBy(entry => entry.Folder, (_, siblings) => siblings.DistinctBy(entry => entry.PlainName).ToList())
            .OrderByDescending(siblings => siblings.Count)
            .ThenByDescending(siblings => siblings[0].Folder == DataArchive.Of(suite)?.Folder)
            .ThenByDescending(siblings => siblings[0].Folder.Contains(suite, StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault() ?? [];

        var missing = filesByName.Keys.Except(chosen.Select(entry => entry.PlainName)).ToList();
        if (missing.Count == 0) return chosen;

        // A download of the organisers' whole repository has their archive inside it.
        var inner = entries.Where(entry => entry.Name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)).ToList();
        throw new InputException(
            $"'{origin}' lacks {missing.Count} of the {files.Count} data files of {suite}: "
            + $"{string.Join(", ", missing.Take(3))}{(missing.Count > 3 ? " and more" : "")}. Nothing was installed."
            + (inner.Count == 0 ? "" : $" Try an archive from inside it, such as '{inner[0].Path}'."));
    }

    private DirectoryInfo CreateStaging()
    {
        try
        {
            return Directory.CreateDirectory($"{Destination}.new-{Guid.NewGuid():N}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Cannot make the folder '{Destination}'. Set NADIR_DATA to a folder that you may write to.", error);
        }
    }

    private void Stage(string origin, Entry entry, string staging)
    {
        var file = filesByName[entry.PlainName];
        var path = Path.Combine(staging, entry.Name == file.Name ? file.Name : $"{file.Name}.gz");
        try
        {
            CopyWithinLimit(entry, path, file.SizeLimit);
            NumberFile.Read(path, file);
        }
        catch (InvalidDataException error)
        {
            throw new InputException(
                $"{entry.Name} in '{origin}' is damaged: {error.Message.TrimEnd('.')}. Nothing was installed.", error);
        }
        catch (Exception error) when (error is FileNotFoundException or UnauthorizedAccessException)
        {
            throw new InputException($"{entry.Name} in '{origin}' cannot be read. Nothing was installed.", error);
        }
    }

    private void Replace(string staging)
    {
        if (!Directory.Exists(Destination))
        {
            Directory.Move(staging, Destination);
            return;
        }

        var old = new DirectoryInfo($"{Destination}.old-{Guid.NewGuid():N}");
        Directory.Move(Destination, old.FullName);
        try
        {
            Directory.Move(staging, Destination);
        }
        catch
        {
            Directory.Move(old.FullName, Destination);
            throw;
        }

        // Whatever else the user kept in the folder stays there. A link is dropped, and its target left alone.
        var others = old.LinkTarget is null ? old.GetFileSystemInfos() : [];
        foreach (var other in others.Where(other => !filesByName.ContainsKey(WithoutGzip(other.Name))))
            Directory.Move(other.FullName, Path.Combine(Destination, other.Name));
        old.Delete(recursive: true);
    }

    private sealed record Entry(string Path, Func<Stream> Open)
    {
        public string Name => Path[(LastSlash + 1)..];

        public string PlainName => WithoutGzip(Name);

        public string Folder => Path[..Math.Max(LastSlash, 0)].Replace('\\', '/');

        private int LastSlash => Path.AsSpan().LastIndexOfAny('/', '\\');
    }
}
