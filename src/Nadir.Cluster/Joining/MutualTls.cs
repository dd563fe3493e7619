using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace Nadir.Cluster.Joining;

/// <summary>
/// Who may connect: whoever holds a certificate from one of the cluster's own authorities. Names in certificates are
/// not compared with addresses, since all members have the same rights.
/// </summary>
internal sealed class MutualTls(ClusterSettings settings, Notes notes)
{
    private static readonly Oid ServerUse = new("1.3.6.1.5.5.7.3.1"), ClientUse = new("1.3.6.1.5.5.7.3.2");

    /// <summary>Refuses at once a certificate that the peers would refuse later, with less to say about why.</summary>
    public static void RequireSound(ClusterSettings settings, bool isServer)
    {
        if (settings.Certificate is not { } own)
        {
            if (settings.Authorities.Count == 0 || settings.Redis.UsesTls) return;
            throw new InputException("An authority was given without a certificate. Mutual TLS needs both.");
        }

        if (settings.Authorities.Count == 0)
            throw new InputException("A certificate was given without its authority. Mutual TLS needs both.");
        if (!own.HasPrivateKey) throw new InputException($"The certificate '{own.Subject}' lacks its private key.");

        using var chain = new X509Chain { ChainPolicy = PolicyOf(settings) };
        chain.ChainPolicy.ApplicationPolicy.Add(ClientUse);
        if (isServer) chain.ChainPolicy.ApplicationPolicy.Add(ServerUse);
        if (!chain.Build(own)) throw new InputException($"The certificate '{own.Subject}' {FaultOf(chain)}.");
    }

    /// <summary>Trusts the cluster's authorities alone, and follows no link that a peer's certificate holds.</summary>
    public static X509ChainPolicy PolicyOf(ClusterSettings settings)
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(settings.Authorities.ToArray());
        return policy;
    }

    /// <summary>Sets up connections in both directions. A silo applies this to both of its ports.</summary>
    public void Configure(TlsOptions options)
    {
        options.LocalCertificate = settings.Certificate;
        options.RemoteCertificateMode = options.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.HandshakeTimeout = settings.Timeout;
        options.RemoteCertificateValidation = Admits;
        options.OnAuthenticateAsServer = (_, server) =>
        {
            var ssl = (SslServerAuthenticationOptions)server.SslServerAuthenticationOptions;
            (ssl.AllowTlsResume, ssl.CertificateChainPolicy) = (false, PolicyOf(settings));
        };
        options.OnAuthenticateAsClient = (_, client) =>
        {
            var ssl = (SslClientAuthenticationOptions)client.SslClientAuthenticationOptions;
            (ssl.TargetHost, ssl.AllowTlsResume, ssl.CertificateChainPolicy) = ("nadir", false, PolicyOf(settings));
        };
    }

    private static string FaultOf(X509Chain? chain)
    {
        var faults = chain?.ChainStatus.Aggregate(X509ChainStatusFlags.NoError, (all, each) => all | each.Status) ?? 0;
        return faults.HasFlag(X509ChainStatusFlags.NotTimeValid) ? "has expired, or is not valid yet"
            : faults == X509ChainStatusFlags.NotValidForUsage ? "must allow both serverAuth and clientAuth"
            : "is not signed by the cluster's authority";
    }

    private bool Admits(X509Certificate2 certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        if ((errors & ~SslPolicyErrors.RemoteCertificateNameMismatch) == SslPolicyErrors.None) return true;
        notes.SayOnce($"Refused a peer whose certificate {FaultOf(chain)}.");
        return false;
    }
}
