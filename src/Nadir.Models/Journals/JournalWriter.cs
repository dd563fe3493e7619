using System.Buffers;
using System.Text.Json;
using Nadir.Models.Programs;

namespace Nadir.Models.Journals;

/// <summary>Writes a journal's lines. docs/programs.md describes the format.</summary>
internal sealed class JournalWriter(JournalFile file, PointFormat format)
{
    public const int FormatVersion = 1;

    /// <summary>How every journal begins.</summary>
    public static ReadOnlySpan<byte> Opening => """{"type":"nadir-journal","""u8;

    public void WriteHeader(JournalIdentity identity) => Write("nadir-journal", json =>
    {
        json.WriteNumber("format", FormatVersion);
        WriteTexts(json, "variables", identity.Variables);
        WriteTexts(json, "command", identity.Command);
        json.WriteString("version", identity.Version);
    });

    public void WriteRun(JournalHistory.Run run, string algorithm) => Write("run", json =>
    {
        json.WriteNumber("seed", run.Seed);
        json.WriteString("algorithm", algorithm);
        if (run.Start is null) return;
        json.WritePropertyName("start");
        format.Write(json, run.Start);
    });

    public void WriteAttempt(double[] point, Attempt attempt) => Write(TypeOf(attempt), json =>
    {
        var reply = attempt.Reply;
        WritePlace(json, attempt.Number, point);
        if (reply.Failure is null || reply.Outputs is not [])
        {
            json.WriteStartObject("outputs");
            foreach (var (name, value) in reply.Outputs)
            {
                if (double.IsFinite(value)) json.WriteNumber(name, value);
                else json.WriteNull(name);
            }

            json.WriteEndObject();
        }

        if (reply.Failure is null) return;
        json.WriteString("cause", reply.Failure);
        json.WriteString("stderr", reply.StandardError);
        json.WriteBoolean("retried", attempt.IsRetried);
        if (reply.Timeout is { } seconds) json.WriteNumber("timeout", seconds);
    });

    /// <summary>
    /// A new best point of a problem that is recomputed. It cost nothing, so it does not wait for the disk.
    /// </summary>
    public void WriteBest(long number, double[] point, double value) => Write("best", waitForDisk: false, fill: json =>
    {
        WritePlace(json, number, point);
        json.WriteNumber("value", value);
    });

    public void WriteReset() => Write("reset", _ => { });

    private static string TypeOf(Attempt attempt) => attempt.Reply.Failure is null ? "answer" : "failure";

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts) json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private void WritePlace(Utf8JsonWriter json, long number, double[] point)
    {
        json.WriteNumber("evaluation", number + 1);
        json.WritePropertyName("point");
        format.Write(json, point);
    }

    private void Write(string type, Action<Utf8JsonWriter> fill, bool waitForDisk = true)
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line, PointFormat.WriterOptions))
        {
            json.WriteStartObject();
            json.WriteString("type", type);
            fill(json);
            json.WriteEndObject();
        }

        file.Append(line.WrittenSpan, waitForDisk);
    }
}
