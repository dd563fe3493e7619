using System.Buffers.Binary;
using System.Collections.Immutable;

namespace Nadir.Lab.Storage;

/// <summary>
/// A run's point and trace as bytes. A point is little-endian doubles. An improvement is two base-128 numbers, which
/// hold the evaluations (doubled, plus 1 if infeasible) and the 100 ns ticks since the one before, and then its value.
/// </summary>
internal static class Blobs
{
    private const int LongestImprovement = 10 + 10 + sizeof(double);

    public static byte[] Pack(ReadOnlySpan<double> point)
    {
        var bytes = new byte[point.Length * sizeof(double)];
        for (var j = 0; j < point.Length; j++)
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(j * sizeof(double)), point[j]);
        return bytes;
    }

    public static byte[] Pack(ReadOnlySpan<Improvement> trace)
    {
        var room = trace.Length * LongestImprovement;
        var bytes = room <= 16_384 ? stackalloc byte[room] : new byte[room];
        var (length, last) = (0, default(Improvement));
        foreach (var step in trace)
        {
            Write(bytes, ref length, 2 * (step.Evaluations - last.Evaluations) + (step.IsFeasible ? 0 : 1));
            Write(bytes, ref length, step.Elapsed.Ticks - last.Elapsed.Ticks);
            BinaryPrimitives.WriteDoubleLittleEndian(bytes[length..], step.Value);
            (length, last) = (length + sizeof(double), step);
        }

        return bytes[..length].ToArray();
    }

    public static ImmutableArray<double> UnpackPoint(byte[] bytes)
    {
        var point = ImmutableArray.CreateBuilder<double>(bytes.Length / sizeof(double));
        for (var at = 0; at < bytes.Length; at += sizeof(double))
            point.Add(BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(at)));
        return point.MoveToImmutable();
    }

    public static ImmutableArray<Improvement> UnpackTrace(byte[] bytes)
    {
        var trace = ImmutableArray.CreateBuilder<Improvement>(bytes.Length / (2 + sizeof(double)));
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var last = default(Improvement);
        while (reader.BaseStream.Position < bytes.Length)
        {
            var (gap, ticks) = (reader.Read7BitEncodedInt64(), reader.Read7BitEncodedInt64());
            var elapsed = last.Elapsed + new TimeSpan(ticks);
            trace.Add(last = new(last.Evaluations + gap / 2, elapsed, reader.ReadDouble(), gap % 2 == 0));
        }

        return trace.DrainToImmutable();
    }

    private static void Write(Span<byte> bytes, ref int length, long number)
    {
        var rest = (ulong)number;
        for (; rest >= 0x80; rest >>= 7) bytes[length++] = (byte)(rest | 0x80);
        bytes[length++] = (byte)rest;
    }
}
