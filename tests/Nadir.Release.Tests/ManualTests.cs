using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Nadir.Cli;

namespace Nadir.Release.Tests;

/// <summary>
/// Holds the manual to the product. A page's blocks are taken in order: TOML is saved under the name in its first line,
/// and C# and shell blocks are run. A block marked "manual" is too long to run, or needs a network, and is only
/// compiled or parsed.
/// </summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages => new(Directory
        .EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .Append("README.md"));

    [Slow]
    [Theory, MemberData(nameof(Pages))]
    public void Every_snippet_works(string page)
    {
        using var desk = new Desk();
        foreach (var (kind, text) in BlocksOf(page))
        {
            if (kind == "toml") desk.Save(text);
            else if (kind == "sh") desk.RunScript(text);
            else if (kind is "csharp" or "csharp manual") desk.Compile(text, andRun: kind == "csharp");
            else Assert.True(kind is "text" or "json" or "sh manual", $"Nothing checks a block of '{kind}'.");
        }
    }

    [Theory, MemberData(nameof(Pages))]
    public void Every_command_parses(string page)
    {
        var scripts = BlocksOf(page).Where(block => block.Kind.StartsWith("sh", StringComparison.Ordinal));
        foreach (Match command in scripts.SelectMany(block => NadirCommand().Matches(block.Text.Replace("\\\n", " "))))
            AssertParses(command.Groups[1].Value);
    }

    [Theory, MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere(string page)
    {
        foreach (Match link in LocalLink().Matches(File.ReadAllText(Repository.PathOf(page))))
        {
            var (file, heading) = (link.Groups[1].Value, link.Groups[2].Value);
            var target = Repository.PathOf(file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file));
            Assert.True(Path.Exists(target), link.Value);
            if (heading != "")
                Assert.Contains(heading, File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf));
        }
    }

    [Fact]
    public void Every_command_shows_an_example_that_parses() => Assert.All(CommandTree.All(), command =>
    {
        var verb = Assert.IsType<Verb>(command.Command);
        var help = Command.Run([.. command.Path.Split(' ')[1..], "--help"]).Succeeded().Output;
        Assert.NotEmpty(verb.Examples);
        Assert.All(verb.Examples, example =>
        {
            Assert.Contains(example, help);
            AssertParses(Assert.Single(NadirCommand().Matches(example)).Groups[1].Value);
        });
    });

    private static void AssertParses(string arguments)
    {
        var parsed = Application.Parse([.. CommandLineParser.SplitCommandLine(arguments.Replace('\'', '"'))]);
        Assert.True(parsed.Errors.Count == 0, $"nadir {arguments}: {string.Join(' ', parsed.Errors)}");
    }

    private static string AnchorOf(string heading) =>
        Regex.Replace(heading.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');

    private static IEnumerable<(string Kind, string Text)> BlocksOf(string page) =>
        Block().Matches(File.ReadAllText(Repository.PathOf(page)))
            .Select(match => (match.Groups[1].Value, match.Groups[2].Value));

    [GeneratedRegex(@"^```([^\n]*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"(?:^|[|;&] *|^\w+=\S+ +)nadir ([^|;&<>#\n]*)", RegexOptions.Multiline)]
    private static partial Regex NadirCommand();

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)")]
    private static partial Regex LocalLink();
}
