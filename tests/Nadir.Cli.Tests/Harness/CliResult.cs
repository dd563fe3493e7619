using System.Text.Json;

namespace Nadir.Cli.Tests;

internal sealed record CliResult(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Output);

    public string[] Lines => Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    public CliResult Succeeded() => Exited(0);

    public CliResult Exited(int code)
    {
        Assert.True(ExitCode == code, $"Exit code {ExitCode}, not {code}.\n{Error}\n{Output}");
        return this;
    }

    /// <summary>Asserts bad input: exit code 2, and a message with each of the phrases and no stack trace.</summary>
    public void Refused(params string[] phrases)
    {
        Exited(2);
        Assert.All(phrases, phrase => Assert.Contains(phrase, Error));
        Assert.DoesNotContain("   at ", Error);
    }
}
