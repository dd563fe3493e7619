using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Orleans.Clustering.Redis;
using StackExchange.Redis;

namespace Nadir.Cluster.Joining;

/// <summary>
/// A member's one connection to Redis, which it lends to Orleans. So the password is in no option that Orleans logs.
/// </summary>
internal sealed class RedisLink(ClusterSettings settings, Notes notes) : IDisposable
{
    private const string Topic = "redis";

    private ConnectionMultiplexer? connection;
    private IMembershipTable? initialized;
    private bool hasAnswered, isDistrusted;

    public void Configure(RedisClusteringOptions options)
    {
        options.ConfigurationOptions = new ConfigurationOptions();
        options.CreateMultiplexer = _ => Task.FromResult<(IConnectionMultiplexer, bool IsShared)>((connection!, true));
    }

    /// <summary>Orleans' list of members; null, with a note on why, while it cannot be read.</summary>
    /// <exception cref="InputException">Redis has refused this member from the start.</exception>
    public async Task<MembershipTableData?> ReadAsync(IMembershipTable table, CancellationToken cancellation)
    {
        try
        {
            connection ??= await ConnectionMultiplexer.ConnectAsync(Options()).WaitAsync(cancellation);

            // Again after each failure, since Redis may have come back empty.
            if (initialized != table)
                await table.InitializeMembershipTableAsync(tryInitTableVersion: true, cancellation);
            var members = await table.ReadAllAsync(cancellation);
            (initialized, hasAnswered) = (table, true);
            if (notes.Close(Topic)) notes.Say($"Redis at {settings} answers again.");
            return members;
        }
        catch (Exception thrown) when (!cancellation.IsCancellationRequested)
        {
            initialized = null;
            var refusal = RefusalIn(thrown);
            if (refusal is not null && !hasAnswered) throw new InputException($"Redis at {settings} {refusal}.");
            notes.Update(Topic, $"Redis at {settings} {refusal ?? "does not answer"}. Waiting for it.");
            return null;
        }
    }

    public void Dispose() => connection?.Dispose();

    // The library's own messages are pages long, and are never shown.
    private string? RefusalIn(Exception thrown)
    {
        var text = thrown.ToString();
        bool Says(params string[] words) => words.Any(word => text.Contains(word, StringComparison.Ordinal));

        if (isDistrusted) return "has a certificate that is not trusted, or is for another host";
        if (Says("DB index is out of range", "database does not exist")) return "has no database of that number";
        if (Says("DENIED")) return "is in protected mode. Give it a password";
        if (Says("NOPERM")) return "does not let this user read and write the keys that begin with 'nadir/'";
        if (!Says("NOAUTH", "WRONGPASS", "ERR AUTH")) return null;
        return settings.Redis.HasPassword
            ? "refused the password"
            : $"wants a password. Put it in {ClusterSettings.PasswordVariable}";
    }

    private ConfigurationOptions Options()
    {
        var options = settings.Redis.ToOptions();
        options.AbortOnConnectFail = true;
        options.ConnectRetry = 1;
        options.BacklogPolicy = BacklogPolicy.FailFast;
        options.ReconnectRetryPolicy = new LinearRetry((int)settings.Beat.TotalMilliseconds);
        options.SslClientAuthenticationOptions = host => new SslClientAuthenticationOptions
        {
            TargetHost = host,
            ClientCertificates = settings.Certificate is { } own ? [own] : null,
            RemoteCertificateValidationCallback = (_, certificate, _, errors) =>
                !(isDistrusted = !Trusts(certificate, errors)),
        };
        return options;
    }

    // Redis may be a hosted one with a public certificate, or the cluster's own.
    private bool Trusts(X509Certificate? certificate, SslPolicyErrors errors)
    {
        if (errors != SslPolicyErrors.RemoteCertificateChainErrors) return errors == SslPolicyErrors.None;
        using var chain = new X509Chain { ChainPolicy = MutualTls.PolicyOf(settings) };
        return certificate is X509Certificate2 presented && chain.Build(presented);
    }
}
