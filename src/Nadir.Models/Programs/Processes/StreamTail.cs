using System.Text;

namespace Nadir.Models.Programs.Processes;

/// <summary>
/// At least the last <paramref name="kept"/> bytes of a stream, in bounded memory however much flows.
/// </summary>
internal sealed class StreamTail(int kept)
{
    private byte[] buffer = [];
    private int length;

    /// <summary>How many bytes have flowed since it was last cleared.</summary>
    public long Total { get; private set; }

    public ReadOnlySpan<byte> Bytes => buffer.AsSpan(0, length);

    public string Text => Encoding.UTF8.GetString(Bytes[Math.Max(0, length - kept)..]).Trim();

    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (length > 2 * kept)
        {
            Bytes[^kept..].CopyTo(buffer);
            length = kept;
        }

        if (length + bytes.Length > buffer.Length)
            Array.Resize(ref buffer, Math.Max(length + bytes.Length, 2 * length));
        bytes.CopyTo(buffer.AsSpan(length));
        length += bytes.Length;
        Total += bytes.Length;
    }

    public void Clear() => (length, Total) = (0, 0);
}
