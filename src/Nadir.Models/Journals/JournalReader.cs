using System.Text.Json;
using System.Text.Unicode;
using Nadir.Models.Programs;
using Nadir.Models.Reading;
using Nadir.Numerics;

namespace Nadir.Models.Journals;

/// <summary>
/// Reads what <see cref="JournalWriter"/> wrote. A torn last line is passed over; any other damage is refused.
/// </summary>
internal sealed class JournalReader(string name, JournalIdentity identity, PointFormat format)
{
    private const string Untouched = "The file is left as it is";

    private int lineNumber;

    public JournalHistory History { get; } = new();

    public bool HasHeader { get; private set; }

    /// <summary>Takes in the next line; false if it is torn.</summary>
    /// <exception cref="InputException">It is damaged, or the journal is not this problem's.</exception>
    public bool Read(ReadOnlyMemory<byte> line, bool mayBeTorn)
    {
        if (++lineNumber == 1 && line.Span.StartsWith("\uFEFF"u8)) line = line["\uFEFF"u8.Length..];
        if (line.Span.Trim(OutputLine.Blanks).IsEmpty) return true;

        // After a power cut, the end of a file may read as zeros.
        if (mayBeTorn && HasHeader && line.Span.EndsWith((byte)0)) return false;

        using var document = Parse(line);
        if (document is null)
        {
            if (mayBeTorn && IsTorn(line.Span)) return false;
            if (!HasHeader && !line.Span.StartsWith(JournalWriter.Opening)) throw Foreign(line.Span);
            if (!Utf8.IsValid(line.Span)) throw Damage("it is not UTF-8");
            throw Damage(BeginsWithWholeValue(line.Span) ? "an entry lacks its line feed" : "it is not JSON");
        }

        try
        {
            if (HasHeader) ReadEntry(document.RootElement);
            else ReadHeader(document.RootElement);
            return true;
        }
        catch (Exception error) when (error is FormatException or InvalidOperationException or KeyNotFoundException)
        {
            throw Damage("a value is missing or of the wrong kind");
        }
    }

    private static JsonDocument? Parse(ReadOnlyMemory<byte> line)
    {
        try
        {
            return Utf8.IsValid(line.Span) ? JsonDocument.Parse(line) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string TextOf(JsonElement value) => value.GetString() ?? throw new FormatException();

    private static string[] TextsOf(JsonElement array) => [.. array.EnumerateArray().Select(TextOf)];

    private static long WholeOf(JsonElement value, long least) =>
        value.GetInt64() is var whole && whole >= least && whole <= Seeds.Largest ? whole : throw new FormatException();

    // A line that goes on after a whole entry has lost its line feeds, and cutting it off would lose paid answers.
    private static bool BeginsWithWholeValue(ReadOnlySpan<byte> line)
    {
        try
        {
            var json = new Utf8JsonReader(line, isFinalBlock: false, default);
            return json.Read() && json.TrySkip();
        }
        catch (JsonException)
        {
            return false;
        }
    }

    // Before the header only the start of a header will do, or another kind of file would be overwritten.
    private bool IsTorn(ReadOnlySpan<byte> line) =>
        (HasHeader || line.StartsWith(JournalWriter.Opening) || JournalWriter.Opening.StartsWith(line))
        && !BeginsWithWholeValue(line) && !line.Contains((byte)'\r');

    private void ReadHeader(JsonElement line)
    {
        if (line.ValueKind != JsonValueKind.Object || !line.TryGetProperty("type", out var type)) throw Foreign([]);
        if (type.ToString() != "nadir-journal") throw Foreign([]);
        if (WholeOf(line.GetProperty("format"), 1) is > JournalWriter.FormatVersion and var version)
            throw new InputException($"The journal {name} has format {version}, which needs a later version of Nadir.");

        var written = new JournalIdentity(
            TextsOf(line.GetProperty("variables")),
            TextsOf(line.GetProperty("command")),
            line.GetProperty("version").GetString());
        if (written.DifferenceFrom(identity) is { } difference)
            throw new InputException($"The journal {name} belongs to another problem: {difference}. Name a new one.");
        HasHeader = true;
    }

    private void ReadEntry(JsonElement line)
    {
        switch (TextOf(line.GetProperty("type")))
        {
            case "run":
                var start = line.TryGetProperty("start", out var point) ? format.Read(point) : [];
                History.Begin(WholeOf(line.GetProperty("seed"), 0), start is [] ? null : start);
                History.LastRun!.IsClosed = start is null;
                break;
            case "answer":
                Add(line, new Reply { Outputs = OutputLine.NumbersOf(line.GetProperty("outputs")) });
                break;
            case "failure":
                var reply = new Reply
                {
                    Outputs = line.TryGetProperty("outputs", out var outputs) ? OutputLine.NumbersOf(outputs) : [],
                    Failure = TextOf(line.GetProperty("cause")),
                    StandardError = TextOf(line.GetProperty("stderr")),
                    Timeout = line.TryGetProperty("timeout", out var timeout) ? timeout.GetDouble() : null,
                };
                Add(line, reply, line.GetProperty("retried").GetBoolean());
                break;
            case "best":
                Add(line, new Reply());
                break;
            case "reset":
                History.Reset();
                break;
            case var other:
                throw Damage($"'{TextFile.Excerpt(other)}' is no type of entry");
        }
    }

    private void Add(JsonElement line, Reply reply, bool isRetried = false)
    {
        var run = History.LastRun ?? throw Damage("an evaluation comes before its run");
        var attempt = new Attempt(run.Seed, WholeOf(line.GetProperty("evaluation"), 1) - 1, reply, isRetried);
        if (format.Read(line.GetProperty("point")) is { } point) History.Add(point, attempt);
        else run.IsClosed = true;
    }

    private InputException Damage(string cause) => new Place(name, lineNumber).Error(
        $"The journal is damaged: {cause}. {Untouched}; mend or remove that line, or name a new file.");

    private InputException Foreign(ReadOnlySpan<byte> line) => new(
        line is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [(byte)'{', 0, ..] or [0, (byte)'{', ..]
            ? $"{name} is in UTF-16, but a journal is in UTF-8. {Untouched}; save it as UTF-8, or name a new one."
            : $"{name} is not a Nadir journal: line {lineNumber} is not its header. {Untouched}; name a new one.");
}
