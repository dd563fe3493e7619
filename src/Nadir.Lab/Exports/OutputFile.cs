using System.Text;
using Nadir.Lab.Storage;

namespace Nadir.Lab.Exports;

/// <summary>A text file that a user named for a report or an export. It never takes the place of a study.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a path that cannot serve, so that a caller can ask before long work.</summary>
    /// <exception cref="InputException">It is that of a folder or a database.</exception>
    public static void Check(string path)
    {
        if (Directory.Exists(path)) throw new InputException($"Cannot write '{path}': it is a folder.");
        if (Database.IsPartOfOne(path))
            throw new InputException($"Writing '{path}' would overwrite a database. Name another file.");
    }

    /// <summary>Opens the file, and makes its folder. It is written as UTF-8, with LF on every system.</summary>
    /// <exception cref="InputException">The file may not or cannot be written.</exception>
    public static StreamWriter Create(string path)
    {
        try
        {
            Check(path);
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            return new(path, append: false, new UTF8Encoding(false)) { NewLine = "\n" };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot write '{path}': {error.Message}", error);
        }
    }

    /// <inheritdoc cref="Create"/>
    public static void Write(string path, string text)
    {
        using var file = Create(path);
        file.Write(text);
    }
}
