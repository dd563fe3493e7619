using System.CommandLine;
using Nadir.Cluster;

namespace Nadir.Cli.Clustering;

/// <summary>How a command is told its cluster. Nothing of Orleans is loaded unless one is named.</summary>
internal sealed class ClusterArguments(string description)
{
    public Option<string?> Url { get; } = Options.Of<string?>("--cluster", "URL", description, text => text);

    public Option<string?> Certificate { get; } = Options.File(
        "--certificate", "This machine's certificate and key for a cluster (PEM). By default NADIR_CERTIFICATE.");

    public Option<string?> Authority { get; } = Options.File(
        "--authority", "The authority that signs a cluster's members (PEM). By default NADIR_AUTHORITY.");

    /// <summary>Begins to look for workers; null if the work is for this machine.</summary>
    public ClusterSession? Open(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(Url) is not null) return new ClusterSession(this, parsed, terminal);
        return (parsed.GetValue(Certificate) ?? parsed.GetValue(Authority)) is null
            ? null
            : throw new InputException("--certificate and --authority are for use with --cluster.");
    }

    public ClusterSettings Read(ParseResult parsed, Terminal terminal)
    {
        var url = parsed.GetValue(Url)
            ?? throw new InputException("Name the cluster's Redis server, as in --cluster redis://127.0.0.1:6379.");
        var settings = ClusterSettings.FromEnvironment(url, parsed.GetValue(Certificate), parsed.GetValue(Authority));
        return settings with { OnNote = terminal.Note };
    }
}
