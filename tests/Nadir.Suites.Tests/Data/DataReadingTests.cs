using System.Text;
using Nadir.Suites.Data;
using static Nadir.Suites.Tests.Data.MadeUpSuite;

namespace Nadir.Suites.Tests.Data;

public sealed class DataReadingTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("cec2017/f5", "cec2017", "nadir data fetch cec2017")]
    [InlineData("composite/cf2", "composite", "nadir data import composite PATH")]
    public void Missing_data_gives_the_command_that_installs_it(string name, string suite, string command)
    {
        var error = Assert.Throws<MissingDataException>(() => BenchmarkCatalog.Find(name).Create(10, 0, folder.Root));
        Assert.Equal(suite, error.Suite);
        Assert.EndsWith(command, error.Message);
    }

    [Fact]
    public void Damaged_data_is_named_with_the_command_that_repairs_it()
    {
        Directory.CreateDirectory(folder.PathOf("cec2022/data"));
        var path = Path.GetFullPath(folder.Write("cec2022/data/shift_data_3.txt", "1 2 3"));
        var error = Assert.Throws<InputException>(() => BenchmarkCatalog.Find("cec2022/f3").Create(10, 0, folder.Root));
        Assert.Equal(
            $"'{path}' is damaged: it is truncated, with 3 numbers in place of 100. Run: nadir data fetch cec2022",
            error.Message);
    }

    [Fact]
    public void Official_data_is_loaded_once()
    {
        double[] Read() => new DataStore(Repository.Shared("suites")).Read("cec2019", "M_4_D10.txt");
        Assert.Same(Read(), Read());
    }

    [Theory]
    [InlineData("1.5\t-25", "utf-8")]
    [InlineData("\uFEFF  1.50\n\n-2.5E1\r\r", "utf-8")]
    [InlineData("\uFEFF1.5\u00A0-25\r\n", "utf-16")]
    public void Spacing_and_encoding_do_not_matter(string text, string encoding) =>
        Assert.Equal([1.5, -25], Read(Encoding.GetEncoding(encoding).GetBytes(text)));

    [Theory]
    [InlineData("", "truncated, with 0 numbers in place of 2")]
    [InlineData("1.5 -2.5e+00", "differ from the official ones")]
    [InlineData("1.5 -25 0", "too long")]
    [InlineData("1.5\n-2,5e1", "entry 2, on line 2, is not a number")]
    [InlineData("1.5 NaN", "is not a number")]
    [InlineData("1.5 -25\0\0\0\0 \0", "is not a number")]
    public void A_fault_is_never_read_as_a_number(string text, string fault) =>
        Assert.Contains(fault, Assert.Throws<InvalidDataException>(() => Read(Encoding.UTF8.GetBytes(text))).Message);

    [Fact]
    public void A_gzipped_file_is_read_whole_or_refused()
    {
        var packed = Gzip(Shift);
        Assert.Equal([1.5, -25], Read(packed));
        Assert.Throws<InvalidDataException>(() => Read(packed[..16]));
        Assert.Throws<InvalidDataException>(() => Read([.. packed[..10], 0xFF, .. packed[11..]]));
        Assert.Contains(
            "far too long", Assert.Throws<InvalidDataException>(() => Read(Gzip(new string(' ', 1 << 20)))).Message);
    }

    public void Dispose() => folder.Dispose();

    private double[] Read(byte[] content)
    {
        File.WriteAllBytes(folder.PathOf("shift.txt"), content);
        return NumberFile.Read(folder.PathOf("shift.txt"), Files[0]);
    }
}
