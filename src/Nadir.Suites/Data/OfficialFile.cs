using System.Globalization;

namespace Nadir.Suites.Data;

/// <summary>
/// One of the organisers' data files that Nadir reads. It is known by a checksum of its numbers, not of its bytes, so
/// line ends and spacing may differ but no digit can.
/// </summary>
internal sealed record OfficialFile(string Suite, string Name, int Count, ulong Checksum)
{
    public static ILookup<string, OfficialFile> BySuite { get; } = ReadList().ToLookup(file => file.Suite);

    /// <summary>The most bytes it may unpack to. The organisers write about 25 per number.</summary>
    public int SizeLimit => 100 * Count + 10_000;

    /// <summary>FNV-1a over each number's eight bytes, least significant first.</summary>
    public static ulong ChecksumOf(ReadOnlySpan<double> numbers)
    {
        var hash = 0xCBF29CE484222325;
        foreach (var number in numbers)
        {
            // Adding zero turns −0 into 0.
            var bits = BitConverter.DoubleToUInt64Bits(number + 0.0);
            for (var shift = 0; shift < 64; shift += 8) hash = (hash ^ (byte)(bits >> shift)) * 0x100000001B3;
        }

        return hash;
    }

    private static IEnumerable<OfficialFile> ReadList()
    {
        using var reader = new StreamReader(typeof(OfficialFile).Assembly.GetManifestResourceStream("checksums.txt")!);
        while (reader.ReadLine() is { } line)
        {
            if (line[0] != '#' && line.Split(' ') is [var suite, var name, var count, var checksum])
                yield return new(
                    suite, name, int.Parse(count, CultureInfo.InvariantCulture), Convert.ToUInt64(checksum, 16));
        }
    }
}
