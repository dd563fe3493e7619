using System.Text;
using System.Text.Unicode;

namespace Nadir.Models.Reading;

/// <summary>
/// Reads a user's text file, however it was saved. Every line of the result ends in a bare line feed.
/// </summary>
internal static class TextFile
{
    public const int Mebibyte = 1 << 20;

    private const int BytesSampled = 1 << 16;

    private static readonly int[] WindowsCodePages =
        [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874, 932, 936, 949, 950];

    /// <param name="path">The file.</param>
    /// <param name="mostBytes">The limit on its size.</param>
    /// <param name="expected">Words that should stand near its start, by which a code page is recognised.</param>
    /// <exception cref="InputException">The file cannot be read, is not text, or is over the limit.</exception>
    public static string Read(string path, int mostBytes, IReadOnlyList<string>? expected = null)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Decode(ReadAtMost(file, mostBytes) ?? throw TooLarge(path, mostBytes), path, expected);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException and not InputException)
        {
            throw new InputException($"Cannot read {path}: {Cause(path, error)}", error);
        }
    }

    /// <summary>
    /// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; failing those, a Windows code page.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string name, IReadOnlyList<string>? expected = null)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new InputException($"{name} is a workbook or an archive, not text. Save it as CSV or plain text.");
        var text = Normalize(EncodingOf(bytes, expected).GetString(bytes));
        if (text.Contains('\0')) throw new InputException($"{name} is not a text file: it holds zero bytes.");
        return text;
    }

    /// <summary>Drops byte-order marks and the DOS end-of-file mark, and ends lines with a line feed.</summary>
    public static string Normalize(string text) =>
        text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n").Replace('\r', '\n');

    public static InputException TooLarge(string name, int mostBytes) =>
        new($"{name} is larger than the limit of {mostBytes / Mebibyte} MiB.");

    /// <summary>Users' text as a message shows it: on one line, and cut short if long.</summary>
    public static string Excerpt(ReadOnlySpan<char> text, int most = 60)
    {
        var shown = (text.Length <= most ? text : text[..most]).ToArray();
        for (var i = 0; i < shown.Length; i++) shown[i] = char.IsControl(shown[i]) ? ' ' : shown[i];
        return new string(shown) + (text.Length <= most ? "" : "...");
    }

    // A pipe has no length, so the limit is also checked while reading.
    private static ArraySegment<byte>? ReadAtMost(FileStream file, int mostBytes)
    {
        var expected = file.CanSeek ? file.Length : 0;
        if (expected > mostBytes) return null;
        var (bytes, length) = (new byte[Math.Max(expected + 1, 4096)], 0);
        while (file.Read(bytes, length, bytes.Length - length) is > 0 and var read)
        {
            if ((length += read) > mostBytes) return null;
            if (length == bytes.Length) Array.Resize(ref bytes, (int)Math.Min(2L * length, mostBytes + 1L));
        }

        return new(bytes, 0, length);
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes, IReadOnlyList<string>? expected) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => Guess(bytes[..Math.Min(bytes.Length, BytesSampled)].ToArray(), expected ?? []),
    };

    // The first code page that shows the most expected words. UTF-8 with a stray byte is still UTF-8.
    private static Encoding Guess(byte[] sample, IReadOnlyList<string> expected)
    {
        var asUtf8 = Encoding.UTF8.GetString(sample);
        var isMostlyUtf8 = asUtf8.Count(c => !char.IsAscii(c)) >= 2 * asUtf8.Count(c => c == '\uFFFD');
        var encodings = WindowsCodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!);
        return (isMostlyUtf8 ? encodings.Prepend(Encoding.UTF8) : encodings).MaxBy(encoding =>
        {
            var text = encoding.GetString(sample);
            return expected.Count(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));
        })!;
    }

    private static string Cause(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => "it is a folder.",
        FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
        UnauthorizedAccessException => "permission is denied.",
        ArgumentException => "that is not a file name.",
        _ => error.Message,
    };
}
