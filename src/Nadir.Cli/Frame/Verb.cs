using System.CommandLine;

namespace Nadir.Cli;

/// <summary>A command, with the examples that its help shows.</summary>
internal sealed class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Sets what the command does. The action returns an <see cref="ExitCode"/>, or throws.</summary>
    public Verb Runs(Func<ParseResult, Terminal, int> action)
    {
        SetAction(parsed => action(parsed, (Terminal)parsed.InvocationConfiguration));
        return this;
    }
}
