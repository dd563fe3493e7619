using System.CommandLine;
using System.CommandLine.Help;
using Nadir.Cli.Clustering;
using Nadir.Cli.Commands;

namespace Nadir.Cli;

/// <summary>
/// Parses a command line, runs its command, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var parsed = Parse(arguments is [] ? ["--help"] : arguments);
            if (parsed.Errors.Count > 0 && parsed.Action is not { ClearsParseErrors: true })
                throw new InputException(Usage.Explain(parsed));

            var code = parsed.Invoke(terminal);
            terminal.Output.Flush();
            return code;
        }
        catch (OperationCanceledException) when (terminal.Cancellation.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception thrown)
        {
            terminal.Fail(Passwords.Hide(thrown.Message));
            if (Environment.GetEnvironmentVariable("NADIR_DEBUG") is { Length: > 0 })
                terminal.Error.WriteLine(Passwords.Hide(thrown.ToString()));
            return thrown is InputException ? ExitCode.BadInput : ExitCode.Failed;
        }
    }

    public static ParseResult Parse(string[] arguments)
    {
        // Building a command costs start-up time, and solve is the one that scripts call in a loop.
        var root = Root(arguments is ["solve", ..] ? [SolveCommand.Create()] : Commands());

        // With response files on, a path that begins with @ would be read as more arguments.
        return root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }

    private static Command[] Commands() =>
    [
        SolveCommand.Create(),
        EvalCommand.Create(),
        new Verb("list", "List the algorithms or the built-in problems.", "nadir list algorithms")
        {
            ListAlgorithmsCommand.Create(),
            ListProblemsCommand.Create(),
        },
        CompareCommand.Create(),
        ReportCommand.Create(),
        ExportCommand.Create(),
        ReproduceCommand.Create(),
        AuditCommand.Create(),
        DataCommand.Create(),
        WorkerCommand.Create(),
    ];

    // Not a RootCommand, which would take its name from the assembly.
    private static Verb Root(Command[] commands)
    {
        var root = new Verb(
            "nadir",
            "Finds the best inputs of a formula, a fit or a program, and compares optimization algorithms.",
            "nadir solve examples/pressure-vessel.toml",
            "nadir solve --help")
        {
            new HelpOption("--help", "-h") { Action = new Usage() },
            new VersionOption(),
        };
        foreach (var command in commands) root.Add(command);
        return root;
    }
}
