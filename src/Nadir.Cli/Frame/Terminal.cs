using System.Buffers;
using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Nadir.Cli;

/// <summary>
/// What a command reads and writes. Results go to <c>Output</c>; messages and progress go to <c>Error</c>.
/// </summary>
internal sealed class Terminal : InvocationConfiguration
{
    private readonly Lock drawing = new();
    private string status = "";

    public Terminal() => EnableDefaultExceptionHandler = false;

    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    /// <summary>Whether nobody reads the results any more.</summary>
    public Func<bool> IsOutputClosed { get; init; } = () => false;

    /// <summary>Cancelled by Ctrl-C.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether a person watches standard error, so that a line may be redrawn there.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether standard output takes colours.</summary>
    public bool IsColoured { get; init; }

    /// <summary>The columns of an interactive terminal.</summary>
    public Func<int> Width { get; init; } = () => 80;

    /// <summary>A few words that every progress bar adds to its own, such as a cluster's load.</summary>
    public Func<string>? Remark { get; set; }

    public static Terminal OfThisProcess(CancellationToken cancellation)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows()) Console.OutputEncoding = encoding;
        var isCapable = OperatingSystem.IsWindows()
            ? Environment.GetEnvironmentVariable("WT_SESSION") is not null
            : Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal
        {
            OpenInput = StandardStreams.OpenInput,
            Output = new StreamWriter(Console.OpenStandardOutput(), encoding, 1 << 14) { AutoFlush = true },
            Error = new StreamWriter(Console.OpenStandardError(), encoding) { AutoFlush = true },
            IsOutputClosed = StandardStreams.IsOutputClosed,
            Cancellation = cancellation,
            IsInteractive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            IsColoured = isCapable && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            Width = () => Console.WindowWidth is > 0 and var width ? width : 80,
        };
    }

    /// <summary>Writes a line to standard error, above the progress bar if there is one. Safe on any thread.</summary>
    public void Note(string message)
    {
        lock (drawing)
        {
            var shown = status;
            ShowStatus("");
            Error.WriteLine(message);
            ShowStatus(shown);
        }
    }

    public void Warn(string message) => Note($"warning: {message}");

    public void Fail(string message) => Note($"error: {message}");

    /// <summary>Replaces the last line of standard error; an empty text clears it.</summary>
    public void ShowStatus(string line)
    {
        lock (drawing)
        {
            if (line == status) return;
            Error.Write($"\r{line.PadRight(status.Length)}\r");
            status = line;
        }
    }

    /// <summary>Writes one indented JSON value to standard output.</summary>
    public void WriteJson(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(buffer, options)) write(json);
        Output.WriteLine(Encoding.UTF8.GetString(buffer.WrittenSpan));
    }

    public string Bold(string text) => Styled("1", text);

    public string Dim(string text) => Styled("2", text);

    public string Red(string text) => Styled("31", text);

    private string Styled(string code, string text) => IsColoured && text != "" ? $"\e[{code}m{text}\e[0m" : text;
}
