using System.CommandLine;

namespace Nadir.Cli.Tests;

public class FrameTests
{
    [Theory]
    [InlineData("slove", "Did you mean 'solve'?")]
    [InlineData("list", "Choose from: algorithms, problems")]
    [InlineData("solve", "PROBLEM is missing. A problem file")]
    [InlineData("solve --evalutions 5 a.toml", "Did you mean '--evaluations'?")]
    [InlineData("solve a.toml --sede=5", "Did you mean '--seed'?")]
    [InlineData("solve a.toml b.toml", "'b.toml'")]
    [InlineData("solve a.toml --seed", "--seed")]
    [InlineData("solve a.toml --seed 1 --seed 2", "--seed")]
    [InlineData("solve a.toml --seed -1", "--seed: Expected a whole number from 0 to 9007199254740992")]
    [InlineData("solve a.toml --seed 9007199254740993", "--seed")]
    [InlineData("solve a.toml --workers 0", "--workers")]
    [InlineData("solve a.toml --evaluations 0", "--evaluations")]
    [InlineData("solve a.toml --time soon", "--time")]
    [InlineData("solve a.toml --target 1,5", "point for decimals")]
    [InlineData("solve a.toml --algorithm inof", "Did you mean 'info'?")]
    [InlineData("solve a.toml --algorithm de:populaton=5", "Did you mean 'population'?")]
    [InlineData("solve @absent.toml", "no such file")]
    public void A_bad_command_line_is_refused_with_the_cause_and_no_output(string line, string cause)
    {
        var result = Cli.Run(line.Split(' '));
        result.Refused(cause);
        Assert.Empty(result.Output);
    }

    [Fact]
    public void Every_command_shows_examples_that_parse()
    {
        static IEnumerable<(string[] Path, Command Command)> Walk(string[] path, Command command) =>
            command.Subcommands.SelectMany(child => Walk([.. path, child.Name], child)).Prepend((path, command));

        Assert.All(Walk([], Application.Parse([]).CommandResult.Command).Where(node => node.Command is Verb), node =>
        {
            var help = Cli.Run([.. node.Path, "--help"]).Succeeded().Output;
            var examples = ((Verb)node.Command).Examples;
            Assert.NotEmpty(examples);
            foreach (var example in examples)
            {
                Assert.Contains(example, help);
                var line =
                    example[(example.IndexOf("nadir ", StringComparison.Ordinal) + 6)..].Split(" <")[0].Split(" >")[0];
                Assert.Empty(
                    Application.Parse([.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(line)]).Errors);
            }
        });
    }

    [Theory]
    [InlineData(0.5, 89.2, 79, "██████████░░░░░░░░░░  50%  1 min 30 s left  best 3")]
    [InlineData(0.999, double.NaN, 79, "███████████████████░  99%  best 3")]
    [InlineData(0.07, 7300, 24, "  7%  2 h 1 min left  be")]
    public void The_progress_line_fits_its_terminal(double fraction, double secondsLeft, int width, string expected) =>
        Assert.Equal(expected, ProgressBar.Line(fraction, secondsLeft, "best 3", width));

    [Fact]
    public void Algorithms_are_listed_with_settings_that_the_command_takes()
    {
        var listed = Cli.Run("list", "algorithms", "--json").Succeeded().Json.EnumerateArray().ToList();
        Assert.Equal(
            Algorithm.Catalog.Select(entry => entry.Name),
            listed.Select(entry => entry.GetProperty("name").GetString()));
        var settings = listed.Single(entry => entry.GetProperty("name").GetString() == "de").GetProperty("settings");
        Assert.Contains(settings.EnumerateArray(), setting => setting.GetProperty("name").GetString() == "population");
        Assert.Contains("Storn and Price", Cli.Run("list", "algorithms").Succeeded().Output);
    }
}
