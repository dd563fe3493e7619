using System.Collections.Immutable;

namespace Nadir.Models;

/// <summary>
/// How to run a program that evaluates a point. It is started without a shell, and reads the point as a line of JSON
/// from standard input or takes it in its arguments. The last line it prints is a number, which is called
/// <c>output</c>, or a JSON object of named numbers.
/// </summary>
public sealed class ExternalProgram
{
    /// <summary>
    /// Takes the program and its arguments. In them <c>{name}</c> is a variable's value, and <c>{{</c> a brace.
    /// </summary>
    /// <exception cref="InputException">No program is named.</exception>
    public ExternalProgram(params IEnumerable<string> command)
    {
        Command = [.. command];
        if (Command.IsEmpty || string.IsNullOrWhiteSpace(Command[0]))
            throw new InputException("The command must begin with the program to run.");
    }

    /// <summary>The program and its arguments.</summary>
    public ImmutableArray<string> Command { get; }

    /// <summary>Where it runs, and where a relative path to it begins. By default the current folder.</summary>
    public string Folder { get; init => field = Path.GetFullPath(value is "" ? "." : value); } =
        Environment.CurrentDirectory;

    /// <summary>
    /// How long one try may take before the program and its children are ended. By default, for ever.
    /// </summary>
    public TimeSpan? Timeout
    {
        get;
        init => field = value <= TimeSpan.Zero ? throw new InputException("The timeout must be above zero.") : value;
    }

    /// <summary>How many more tries a point gets after a failure, up to 100.</summary>
    public int Retries { get; init => field = Require.Between(value, 0, 100); }

    /// <summary>
    /// Whether one process per worker stays alive, and answers each line that it reads with one line.
    /// </summary>
    public bool IsPersistent { get; init; }

    /// <summary>
    /// Change it when the program's answers change: a <see cref="Journal"/> of another version is refused.
    /// </summary>
    public string? Version { get; init; }
}
