using System.Text;

namespace Nadir.Models.Tests.Programs;

/// <summary>Damages a sample in a few seeded ways.</summary>
internal static class Mutator
{
    private static readonly string[] Splinters =
    [
        "{", "}", "[", "]", "\"", ",", ":", "\n", "\r", "\0", "-", "null", "true", "NaN", "1e999",
        "-1", "0.5", "\\ud800", "\uFEFF", "99999999999999999999", "\"\"", "{}", "[]", new('[', 500),
    ];

    public static byte[] Mutate(byte[] sample, Random random)
    {
        var bytes = sample.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 12), bytes.Count - at);
            var splinter = Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]);
            switch (random.Next(6))
            {
                case 0: bytes[at] = (byte)random.Next(256); break;
                case 1: bytes.RemoveRange(at, length); break;
                case 2: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                case 3: bytes.InsertRange(at, splinter); break;
                case 4: bytes.RemoveRange(at, bytes.Count - at); break;
                default: ReplaceValue(bytes, at, splinter); break;
            }
        }

        return [.. bytes];
    }

    // Often leaves valid JSON, and so reaches the checks behind the parser.
    private static void ReplaceValue(List<byte> bytes, int from, byte[] value)
    {
        var start = bytes.IndexOf((byte)':', from) + 1;
        var end = bytes.FindIndex(start, mark => mark is (byte)',' or (byte)'}');
        if (start == 0 || end < 0) return;
        bytes.RemoveRange(start, end - start);
        bytes.InsertRange(start, value);
    }
}
