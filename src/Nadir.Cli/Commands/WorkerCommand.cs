using System.CommandLine;
using System.Net;
using Nadir.Cli.Clustering;
using Nadir.Cluster;
using Nadir.Lab;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir worker</c>: lends this machine to a cluster until it is stopped.</summary>
internal sealed class WorkerCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Problem files to serve besides the built-in problems. Callers must have the same text.",
    };

    private readonly ClusterArguments cluster = new("The cluster's Redis server, such as redis://127.0.0.1:6379.");

    private readonly Option<int?> slots = Options.Count(
        "--slots", "How many runs or evaluations go at once. By default one per core.", most: 4096);

    private readonly Option<IPEndPoint?> listen = Options.Of<IPEndPoint?>(
        "--listen",
        "ADDRESS[:PORT]",
        "This machine's IP address; by default loopback, and any other needs TLS. PORT and PORT+1 are used.",
        text => IPEndPoint.TryParse(text, out var endpoint)
            ? endpoint
            : throw new InputException(
                $"Expected an IP address and perhaps a port, such as 127.0.0.1:7400, not '{text}'."));

    public static Command Create() => new WorkerCommand().Define();

    private Verb Define() => new Verb(
        "worker",
        "Lend this machine to a cluster. It never runs a command or code that it was sent.",
        "nadir worker --cluster redis://127.0.0.1:6379 --slots 4",
        "nadir worker --cluster redis://127.0.0.1:6379 examples/suspension.toml")
    {
        files, cluster.Url, slots, listen, cluster.Certificate, cluster.Authority,
    }.Runs(Run);

    private int Run(ParseResult parsed, Terminal terminal)
    {
        // Usage.Explain would never see it, since every spare word is taken for a file.
        var names = parsed.GetValue(files) ?? [];
        if (names.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal)) is not null)
            throw new InputException(Usage.Explain(parsed));

        var worker = new ClusterWorker(cluster.Read(parsed, terminal))
        {
            Slots = parsed.GetValue(slots) ?? Environment.ProcessorCount,
            Listen = parsed.GetValue(listen) ?? new(IPAddress.Loopback, 0),
            Problems = [.. names.Select(name => new StudyProblem(name))],
        };

        // The problems' programs inherit the environment, and what they print may reach a journal.
        Environment.SetEnvironmentVariable(ClusterSettings.PasswordVariable, null);
        worker.RunAsync(terminal.Cancellation).GetAwaiter().GetResult();
        return ExitCode.Done;
    }
}
