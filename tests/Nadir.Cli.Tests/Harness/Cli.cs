using System.Text;

namespace Nadir.Cli.Tests;

/// <summary>Runs the command in this process, which is quick. <see cref="CliProcess"/> starts a real one.</summary>
internal static class Cli
{
    public static CliResult Run(params string[] arguments) => Run(arguments, []);

    public static CliResult Pipe(string input, params string[] arguments) =>
        Run(arguments, Encoding.UTF8.GetBytes(input));

    public static CliResult Run(string[] arguments, byte[] input, CancellationToken cancellation = default)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var terminal = new Terminal
        {
            OpenInput = () => new MemoryStream(input),
            Output = output,
            Error = error,
            Cancellation = cancellation,
        };
        return new CliResult(Application.Run(arguments, terminal), output.ToString(), error.ToString());
    }
}
