using System.Text;

namespace Nadir.Models.Tests.Tables;

public class TableTests
{
    [Theory]
    [InlineData("x,y\n1.5,-2\n3,4e1")]
    [InlineData("x;y\r\n1,5;−2\r\n3;4,0E+01\r\n")]
    [InlineData("x\ty\n1,5\t-2\n3\t4D1\n")]
    [InlineData("x|y\n1.5|-2\n+3|40.\n")]
    [InlineData("   x    y\n 1.5   -2\n   3 \t 40\n")]
    [InlineData("x\t\ty\n1.5\t-2\n3\t\t\t40\n")]
    [InlineData("x y\n1,5 -2\n3 40\n")]
    [InlineData(" X , Y \n 1.5 , -2\u00A0\n3, 40\n")]
    [InlineData("\"x\",\"y\"\n\"1,5\", \"-2\"\n\"3\",\"40\"\n")]
    [InlineData("sep=;\nx;y\n1,5;-2\n3;40\n")]
    [InlineData("Run 7: y against x\nDate: 2020 5\n# 5\" pipe\n\nx,y\n1.5,-2\n3,40\n")]
    [InlineData("Run 7,,\nGain,3,\n,,\nx,y,\n1.5,-2,\n,,\n\n3,40,,\n,,\n")]
    [InlineData("# x y\n1.5 -2\n# 9 9\n3 40\n")]
    [InlineData("#x,y\n1.5,-2\n#pause\n3,40\n")]
    [InlineData("x,y\n# x and y are in mm\n1.5,-2\n3,40\n")]
    [InlineData("note,y,x\n\"a, \"\"b\"\"\nc\",-2,1.5\n#7,40,3\n")]
    [InlineData("x,y,note\n1.5,-2\n3,40,late\n")]
    [InlineData(",x,y\n0,1.5,-2\n1,3,40\n")]
    [InlineData("name x y\n\"a b\" 1.5 -2\nc 3 40\n")]
    [InlineData("Sample name  x   y\na  1.5  -2\nb  3  40\n")]
    [InlineData("kind,x,y\ntotal,1.5,-2\nfree,3,40\n")]
    [InlineData("Data:  1 Response (y)\nModel:  y = b*x + e\n\nData:   y    x\n  -2E0  1.5\n  40  3E0\n")]
    [InlineData("Run: x y\n7 1.5 -2\n8 3 40\n")]
    [InlineData("x,X,y\n1.5,9,-2\n3,9,40\n")]
    [InlineData("x,y,\"Note\n(free text)\"\n1.5,-2,a\n3,40,b\n")]
    public void A_table_reads_like_a_clean_one(string text) => Assert.Equal([[1.5, 3], [-2, 40]], Read(text));

    [Theory]
    [InlineData("x,y\n1.234,1\n2.500,1", null, 1.234, 2.5)]
    [InlineData("x;y\n1,234;1\n2,500;1", null, 1.234, 2.5)]
    [InlineData("x\ty\n1,234\t1\n0,500\t1", null, 1.234, 0.5)]
    [InlineData("x\ty\n1,234\t0,5\n2\t1", null, 1.234, 2)]
    [InlineData("x,y\n\"1,234\",0.5\n2,1", null, 1234, 2)]
    [InlineData("x;y\n1.234;1\n1.234,5;1", null, 1234, 1234.5)]
    [InlineData("x\ty\n1,234\t1\n1,234,567\t1", null, 1234, 1234567)]
    [InlineData("x;y\n1 234,5;1\n-12'345;1", null, 1234.5, -12345)]
    [InlineData("x;y\n1.234;1\n2;1", '.', 1.234, 2)]
    [InlineData("x;y\n1.234;1\n2;1", ',', 1234, 2)]
    public void A_mark_before_three_digits_is_settled_by_the_table(
        string text, char? mark, double first, double second) =>
        Assert.Equal([first, second], Read(text, mark)[0]);

    [Theory]
    [InlineData("x,y\n1,2\n3,\n", "t.csv, line 3, column 2 ('y'): The cell is empty")]
    [InlineData("x,y\n1,2\n3\n", "line 3, column 2 ('y'): The cell is empty")]
    [InlineData("x\ty\tz\n1\t\t2\n", "line 2, column 2 ('y'): The cell is empty")]
    [InlineData("title\nx,y\n\n1,2\nn/a,4\n", "line 5, column 1 ('x'): 'n/a' is not a number")]
    [InlineData("x,y,z\n1,2,\"a\nb\"\n3,NaN,c\n", "line 4, column 2 ('y'): 'NaN' is not")]
    [InlineData("\"x\n\",y\n1,?\n", "line 3, column 2")]
    [InlineData("x,y\n1,2\n#N/A,4\n", "'#N/A' is not a number")]
    [InlineData("x,y\n1,2\n####,4\n", "'####' is not a number")]
    [InlineData("x,y\ns,V\n1,2\n", "line 2, column 1 ('x'): 's' is not a number")]
    [InlineData("x,y\n1,2\nx,y\n3,4\n", "line 3")]
    [InlineData("x,y\n1,1e999\n", "not a number")]
    [InlineData("x,y\n1,5%\n", "not a number")]
    [InlineData("x;y\n1;01.02.2024\n", "not a number")]
    [InlineData("x,y\n1,5,2,5\n", "line 2: This row has 4 cells, but the header on line 1 has 2. With decimal commas")]
    [InlineData("x z y w\n1 2 3 4\n1 3 4\n", "line 3: This row has 3 cells")]
    [InlineData("x,z,y,w\n1,3,4\n1,2,3,4\n", "line 2: This row has 3 cells")]
    [InlineData("x,y,z\n1,2,5\" pipe\n3,4,6\" pipe\n", "line 2: The quote in cell 3")]
    [InlineData("x,y,z\n1,2,\"\n3,4,\"\n", "line 2: The quote in cell 3")]
    [InlineData("x,y\n1,2\n# a 5\" pipe\n3,4\n", "line 3: The quote in this comment")]
    [InlineData("x;y\n1,5;1\n2.5;1\n", "line 3, column 1 ('x'): '2.5' has another decimal mark than '1,5' on line 2")]
    [InlineData("x\ty\n1,234\t1\n", "may mean the decimal 1.234 or the whole number 1234")]
    [InlineData("x;y\n1.234;0,5\n", "may mean")]
    [InlineData("x;y\n0,5;1\n1.234;1\n", "may mean")]
    [InlineData("1,2\nx,y\n3,4\n", "line 1: This looks like a row of data")]
    [InlineData("x,y,y\n1,2,3\n", "Columns 2 and 3 could both be 'y'")]
    [InlineData("title\nx;yy\n1;2\n", "no column 'y' in t.csv, whose columns are 'x', 'yy'")]
    [InlineData("title\nt;v\n1;2\n", "whose columns are 't', 'v'")]
    [InlineData("1,2\n3,4\n", "no header")]
    [InlineData("name,x,y\na,1,2\nb,3,4\nTotal:,4,6\nMean,2,3\n", "line 4: This row is labelled as a total")]
    [InlineData("x,y\n", "no rows")]
    [InlineData("\n \n", "empty")]
    public void What_could_be_misread_is_refused(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void A_header_in_a_windows_code_page_matches_whatever_its_case_and_spaces()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("t.csv"), "ZEIT(µs);Größe\n1;2,5\n", Encoding.Latin1);
        var data = DataFile.Read(folder.PathOf("t.csv"), ["Zeit (μs)", "größe"]);

        Assert.Equal([[1], [2.5]], new[] { data["Zeit (μs)"], data["größe"] });
    }

    [Theory]
    [InlineData(1251, "Время")]
    [InlineData(1250, "Prędkość")]
    [InlineData(932, "温度")]
    [InlineData(936, "温度")]
    [InlineData(65001, "Größe")]
    public void The_wanted_names_reveal_the_code_page_even_beside_a_stray_byte(int page, string name)
    {
        using var folder = new TempFolder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8;
        File.WriteAllBytes(folder.PathOf("t.csv"), [.. encoding.GetBytes($"{name};note\n2,5;"), 0xFF]);

        Assert.Equal([2.5], DataFile.Read(folder.PathOf("t.csv"), [name])[name]);
    }

    [Fact]
    public void One_column_may_be_asked_for_under_two_spellings()
    {
        using var folder = new TempFolder();
        Assert.Equal([1, 2, 3, 4, 5, 6], DataFile.Read(folder.Write("t.csv", "x\n1\n2\n3\n4\n5\n6"), ["x", "X"])["X"]);
    }

    [Fact]
    public void Too_many_lines_are_refused() =>
        Assert.Contains(
            "limit of 5,000,000",
            Assert.Throws<InputException>(
                () => new TableReader(new string('\n', 5_000_000) + "1", "t", ["x"])).Message);

    private static double[][] Read(string text, char? mark = null)
    {
        using var folder = new TempFolder();
        try
        {
            var data = DataFile.Read(folder.Write("t.csv", text), ["x", "y"], mark);
            return [data["x"], data["y"]];
        }
        catch (InputException refusal)
        {
            throw new InputException(refusal.Message.Replace(folder.PathOf("t.csv"), "t.csv"));
        }
    }
}
