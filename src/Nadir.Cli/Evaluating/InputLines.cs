using System.Text;

namespace Nadir.Cli.Evaluating;

/// <summary>The lines of standard input as they arrive, in UTF-8 or, after a byte-order mark, UTF-16.</summary>
/// <param name="terminal">Where they come from. Its cancellation ends a wait for more.</param>
/// <param name="beforeWaiting">
/// Called before each wait, since whoever writes the input may be waiting for an answer.
/// </param>
internal sealed class InputLines(Terminal terminal, Action beforeWaiting)
{
    private const int MostCharacters = 16 << 20;

    public IEnumerable<string> Read()
    {
        using var input = terminal.OpenInput();
        var (bytes, characters, line) = (new byte[1 << 16], new char[(1 << 16) + 4], new StringBuilder());
        Decoder? decoder = null;
        var previous = '\0';
        while (Fill(input, bytes, least: decoder is null ? 2 : 1) is > 0 and var count)
        {
            decoder ??= EncodingOf(bytes.AsSpan(0, count)).GetDecoder();
            var length = decoder.GetChars(bytes, 0, count, characters, 0);
            for (var i = 0; i < length; previous = characters[i++])
            {
                if (characters[i] is not ('\r' or '\n'))
                {
                    if (characters[i] is not ('\uFEFF' or '\u001A')) line.Append(characters[i]);
                }
                else if (characters[i] == '\r' || previous != '\r')
                {
                    yield return line.ToString();
                    line.Clear();
                }
            }

            if (line.Length > MostCharacters)
                throw new InputException("Standard input has a line of over 16 million characters.");
        }

        if (line.Length > 0) yield return line.ToString();
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    // A read of the console cannot be cancelled, so it is left behind on another thread.
    private int Fill(Stream input, byte[] bytes, int least)
    {
        beforeWaiting();
        return Task.Run(() => input.ReadAtLeast(bytes, least, throwOnEndOfStream: false))
            .WaitAsync(terminal.Cancellation).GetAwaiter().GetResult();
    }
}
