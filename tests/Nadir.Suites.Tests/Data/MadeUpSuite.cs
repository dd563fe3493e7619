using System.IO.Compression;
using System.Text;
using Nadir.Suites.Data;

namespace Nadir.Suites.Tests.Data;

/// <summary>Two tiny files that stand in for a suite's official data, and a folder to install them in.</summary>
internal sealed class MadeUpSuite : IDisposable
{
    public const string Shift = "1.5 -2.5e+001\r\n", Matrix = "0 1\r\n1 0\r\n";

    public static readonly OfficialFile[] Files =
    [
        new("cec2022", "shift.txt", 2, OfficialFile.ChecksumOf([1.5, -25])),
        new("cec2022", "M.txt", 4, OfficialFile.ChecksumOf([0, 1, 1, 0])),
    ];

    public TempFolder Folder { get; } = new();

    public DataInstaller Installer => new("cec2022", Files, new DataStore(Folder.PathOf("store")));

    public string[] Everything =>
    [
        .. Directory.GetFiles(Folder.Root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder.Root, path).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];

    public static string[] Installed => ["store/cec2022/data/M.txt", "store/cec2022/data/shift.txt"];

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    public static byte[] Gzip(string text)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Fastest)) gzip.Write(Encoding.UTF8.GetBytes(text));
        return bytes.ToArray();
    }

    public void Import(params (string Name, string Text)[] entries) =>
        Installer.Import(new MemoryStream(Zip(entries)), "data.zip");

    public void Dispose() => Folder.Dispose();
}
