using System.Globalization;
using System.IO.Compression;

namespace Nadir.Suites.Data;

/// <summary>Reads a data file: text, plain or gzipped, of numbers that are separated by white space.</summary>
internal static class NumberFile
{
    /// <summary>The file's numbers, which are checked to be the official ones.</summary>
    /// <exception cref="InvalidDataException">They are not. The message follows "The file is damaged: ".</exception>
    public static double[] Read(string path, OfficialFile expected)
    {
        var numbers = Parse(ReadText(path, expected.SizeLimit));
        if (numbers.Length != expected.Count)
        {
            var fault = numbers.Length < expected.Count ? "is truncated" : "is too long";
            throw new InvalidDataException($"it {fault}, with {numbers.Length} numbers in place of {expected.Count}");
        }

        return OfficialFile.ChecksumOf(numbers) == expected.Checksum
            ? numbers
            : throw new InvalidDataException($"its numbers differ from the official ones of {expected.Suite}");
    }

    private static ReadOnlySpan<char> ReadText(string path, int limit)
    {
        using var file = File.OpenRead(path);
        var isGzip = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        file.Position = 0;
        using var reader = new StreamReader(isGzip ? new GZipStream(file, CompressionMode.Decompress) : file);
        var text = GC.AllocateUninitializedArray<char>(limit);
        int length;
        try
        {
            length = reader.ReadBlock(text);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException("it cannot be unpacked", error);
        }

        return length < limit ? text.AsSpan(0, length) : throw new InvalidDataException("it is far too long");
    }

    private static double[] Parse(ReadOnlySpan<char> text)
    {
        var numbers = new List<double>();
        foreach (var range in text.SplitAny())
        {
            if (text[range].IsEmpty) continue;
            if (!double.TryParse(text[range], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                || !double.IsFinite(number))
            {
                var line = text[..range.Start].Count('\n') + 1;
                throw new InvalidDataException($"entry {numbers.Count + 1}, on line {line}, is not a number");
            }

            numbers.Add(number);
        }

        return [.. numbers];
    }
}
