using System.Diagnostics;
using System.Text;

namespace Nadir.Cli.Tests;

public sealed class EvalTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Sum => folder.Write("sum.toml", "minimize = 'x + y'\n[variables]\nx = [0, 1]\ny = [0, 1]");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("0.1 0.2\n-7 1e2\n")]
    [InlineData("\uFEFFX,y\r\n.1,0.2\r\n,\r\n−7, 100,")]
    [InlineData("# two points\r 0.1\t0.2 \r\r[-7, +100]\r")]
    [InlineData("\"x\";\"y\"\n\"0.1\";0.2\n-7 ; 100\n")]
    public void Points_are_read_as_people_write_them_and_are_not_clamped(string input) =>
        Assert.Equal("0.30000000000000004\n93\n", Cli.Pipe(input, "eval", Sum).Succeeded().Output);

    [Fact]
    public void UTF_16_reads_alike() =>
        Assert.Equal("3\n", Cli.Run(["eval", Sum], Encoding.Unicode.GetBytes("\uFEFF1 2\r\n")).Succeeded().Output);

    [Theory]
    [InlineData("1", "has 1 value, but the problem has 2 variables: x, y")]
    [InlineData("1 2 3", "has 3 values")]
    [InlineData("1,,2", "'y' is missing")]
    [InlineData("1,5;2,5", "point for decimals")]
    [InlineData("1 two", "not 'two'")]
    [InlineData("1 1e999", "finite")]
    [InlineData("y x", "in their order: x, y")]
    public void A_bad_line_is_named_after_the_values_before_it(string line, string cause)
    {
        var result = Cli.Pipe($"1 1\r\n\n{line}\n2 2\n", "eval", Sum);
        result.Refused("line 3", cause);
        Assert.Equal("2\n", result.Output);
    }

    [Fact]
    public void A_text_choice_is_given_as_its_text()
    {
        var script = folder.Script("echo ${#1}");
        var problem = folder.Write("p.toml", $$"""
            minimize = "output + n"
            variables = { metal = { choices = ["cast", "cast iron", "a,b", '5" a'] }, n = [0, 1] }
            program = { command = ["sh", "{{script}}", "{metal}"] }
            """);
        var result = Cli.Pipe(
            "cast 100\ncast iron 100\n\"cast iron\",100\na,b,100\n\"5\"\" a\",1", "eval", problem);
        Assert.Equal(["104", "109", "109", "103", "5"], result.Succeeded().Lines);
        Cli.Pipe("csat 1", "eval", problem).Refused("Did you mean 'cast'?");
    }

    [Theory]
    [InlineData("yes 1 2 2> /dev/null | dotnet \"$1\" eval \"$2\" | head -n 1 > values", "3")]
    [InlineData("dotnet \"$1\" eval \"$2\" <&-; echo $? > values", "0")]
    public async Task A_closed_output_or_input_ends_the_command(string line, string expected)
    {
        var script = folder.Script(line);
        using var shell = Process.Start(
            new ProcessStartInfo("sh", [script, typeof(Terminal).Assembly.Location, Sum])
            {
                WorkingDirectory = folder.Root,
            })!;
        try
        {
            await shell.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.Equal([expected], folder.LinesOf("values"));
        }
        finally
        {
            shell.Kill(entireProcessTree: true);
        }
    }

    // A real process, since the command compares text without ICU and the tests with it.
    [Fact]
    public void Look_alike_letters_in_a_header_match_under_any_locale()
    {
        folder.Write("t.csv", "ZEIT （\u00B5s）;GRÖSSE;R (\u2126)\n0,5;4;1\n");
        folder.Write("p.toml", "fit = 'Größe = a*`Zeit (μs)` + `R (Ω)`'\ndata = 't.csv'\nvariables.a = [0, 9]");
        using var process = new CliProcess(["eval", "p.toml"], folder.Root, ("LC_ALL", "de_DE.UTF-8"));
        process.Input.Write("3\n");
        process.Input.Close();
        Assert.Equal(["2.25"], process.Wait().Succeeded().Lines);
    }

    [Fact]
    public void A_built_in_problem_is_evaluated() =>
        Assert.Equal("14\n", Cli.Pipe("1 2 3", "eval", "classic/f1", "--dimension", "3").Succeeded().Output);

    [Fact]
    public void Each_line_is_answered_as_it_arrives_and_Ctrl_C_ends_the_wait_for_more()
    {
        var script = folder.Script("echo >> calls; echo 5");
        var problem = folder.Write(
            "p.toml", $"minimize = 'output'\nvariables.x = [0, 1]\nprogram.command = ['sh', '{script}']");
        using var process = new CliProcess(["eval", problem]);
        process.Input.Write("0\n1\n");
        process.WaitUntil(() => folder.LinesOf("calls").Length == 2);
        Assert.Equal("5", process.Interrupt().Exited(130).Lines[0]);
    }
}
