using System.Security.Cryptography.X509Certificates;
using Nadir.Cluster.Joining;
using Nadir.Models.Reading;

namespace Nadir.Cluster;

/// <summary>How a worker or a caller finds its cluster and proves that it belongs there.</summary>
public sealed record ClusterSettings
{
    internal const string PasswordVariable = "NADIR_REDIS_PASSWORD";

    /// <summary>The cluster whose members are listed in a Redis server.</summary>
    /// <param name="url">
    /// <c>redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]</c>, or the same with <c>rediss://</c> for TLS.
    /// </param>
    /// <param name="password">The password, if the URL holds none.</param>
    /// <exception cref="InputException">The URL has another form.</exception>
    public ClusterSettings(string url, string? password = null) =>
        Redis = RedisAddress.Parse(url ?? throw new ArgumentNullException(nameof(url)), password);

    /// <summary>
    /// This member's certificate with its private key. With one, every connection to another member uses mutual TLS.
    /// Without one, members must be on loopback.
    /// </summary>
    public X509Certificate2? Certificate { get; init; }

    /// <summary>The authorities whose certificates make a peer a member. The system's own do not count.</summary>
    public IReadOnlyList<X509Certificate2> Authorities { get; init => field = [.. value]; } = [];

    /// <summary>
    /// How long a member may be silent before it is given up, from 3 seconds to an hour; by default 30 seconds. It does
    /// not limit how long work takes.
    /// </summary>
    public TimeSpan Timeout
    {
        get;
        init => field = value.TotalSeconds is >= 3 and <= 3600
            ? value
            : throw new InputException("The cluster's timeout must be from 3 seconds to an hour.");
    } = TimeSpan.FromSeconds(30);

    /// <summary>Told on any thread who joins, leaves or is not used, and why work waits. It must not throw.</summary>
    public Action<string>? OnNote { get; init; }

    internal RedisAddress Redis { get; }

    /// <summary>How often the member list is read and a lease is renewed.</summary>
    internal TimeSpan Beat => TimeSpan.FromSeconds(Math.Min(1, Timeout.TotalSeconds / 10));

    /// <summary>
    /// The settings that the command would use: the password from <c>NADIR_REDIS_PASSWORD</c>, PEM files named by
    /// <c>NADIR_CERTIFICATE</c> and <c>NADIR_AUTHORITY</c>, and <c>NADIR_CLUSTER_TIMEOUT</c>. Each may be missing.
    /// </summary>
    /// <exception cref="InputException">The URL, a file or the timeout cannot be used.</exception>
    public static ClusterSettings FromEnvironment(string url) => FromEnvironment(url, null, null);

    /// <summary>The URL without its user and password.</summary>
    public override string ToString() => Redis.ToString();

    internal static ClusterSettings FromEnvironment(string url, string? certificateFile, string? authorityFile)
    {
        certificateFile ??= Variable("NADIR_CERTIFICATE");
        authorityFile ??= Variable("NADIR_AUTHORITY");
        var settings = new ClusterSettings(url, Variable(PasswordVariable))
        {
            Certificate = certificateFile is null ? null : PemFile.ReadIdentity(certificateFile),
            Authorities = authorityFile is null ? [] : PemFile.ReadAuthorities(authorityFile),
        };
        if (Variable("NADIR_CLUSTER_TIMEOUT") is not { } timeout) return settings;
        try
        {
            return settings with { Timeout = Duration.Parse(timeout) };
        }
        catch (InputException refusal)
        {
            throw new InputException($"NADIR_CLUSTER_TIMEOUT: {refusal.Message}", refusal);
        }
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
