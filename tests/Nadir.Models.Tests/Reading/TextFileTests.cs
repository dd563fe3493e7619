using System.Text;
using Nadir.Models.Reading;

namespace Nadir.Models.Tests.Reading;

public class TextFileTests
{
    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    [InlineData("iso-8859-1")]
    public void Every_encoding_and_line_ending_reads_alike(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes("µ × 2\r\nb\rc\n");

        Assert.Equal("µ × 2\nb\nc\n", TextFile.Decode(bytes, "f"));
        Assert.Equal("µ × 2\nb\nc\n", TextFile.Decode([.. encoding.Preamble, .. bytes], "f"));
    }

    [Fact]
    public void What_is_not_a_small_text_file_is_refused()
    {
        using var folder = new TempFolder();
        string Refusal(string path) =>
            Assert.Throws<InputException>(() => TextFile.Read(path, TextFile.Mebibyte)).Message;

        Assert.Contains("no such file", Refusal(folder.PathOf("absent")));
        Assert.Contains("a folder", Refusal(folder.Root));
        Assert.Contains("not a file name", Refusal(""));
        Assert.Contains("not a text file", Refusal(folder.Write("zeros", "abcd\0\0")));
        Assert.Contains("workbook", Refusal(folder.Write("book.xlsx", "PK\u0003\u0004")));
        Assert.Contains("limit of 1 MiB", Refusal(folder.Write("big", new string('a', TextFile.Mebibyte + 1))));
    }
}
