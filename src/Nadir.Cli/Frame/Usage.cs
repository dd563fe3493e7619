using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Nadir.Text;

namespace Nadir.Cli;

/// <summary>Tells how a command is used: its help with examples, and what is wrong with a command line.</summary>
internal sealed class Usage : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var fault = UnknownOption(parsed) is { } option
            ? $"Unknown option '{option}'.{Spelling.Suggest(option, command.Options.Select(known => known.Name))}"
            : command.Subcommands.Count > 0 ? MissingCommand(command, parsed)
            : parsed.Errors[0].SymbolResult is ArgumentResult { Parent: CommandResult, Tokens: [], Argument: var lost }
                ? $"{lost.Name} is missing. {lost.Description}"
            : parsed.Errors[0].Message;
        return $"{fault}{Environment.NewLine}See '{PathOf(parsed.CommandResult)} --help'.";
    }

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        if (parseResult.CommandResult.Command is not Verb { Examples: [_, ..] examples }) return ExitCode.Done;

        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in examples) output.WriteLine($"  {example}");
        return ExitCode.Done;
    }

    // The parser takes an unknown option for an argument if one is still wanted.
    private static string? UnknownOption(ParseResult parsed) =>
        parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens.Select(token => token.Value))
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal))?.Split('=')[0];

    private static string MissingCommand(Command parent, ParseResult parsed)
    {
        var names = parent.Subcommands.Where(command => !command.Hidden).Select(command => command.Name).ToList();
        var fault = parsed.UnmatchedTokens is [var word, ..]
            ? $"Unknown command '{word}'.{Spelling.Suggest(word, names)}"
            : "A command is missing.";
        return $"{fault} Choose from: {string.Join(", ", names)}.";
    }

    private static string PathOf(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{PathOf(parent)} {result.Command.Name}" : result.Command.Name;
}
