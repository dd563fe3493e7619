using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Nadir.Cluster.Tests;

/// <summary>A certificate authority that lives as long as a test.</summary>
internal sealed class Authority
{
    private readonly X509Certificate2 own;

    public Authority(string name)
    {
        var request = Request(name, ECDsa.Create(ECCurve.NamedCurves.nistP256));
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        own = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-10), DateTimeOffset.UtcNow.AddDays(10));
    }

    public string Pem => own.ExportCertificatePem() + "\n";

    /// <summary>A certificate for 127.0.0.1 and its key, as PEM.</summary>
    public string Issue(string name, int daysLeft = 5, string onlyUse = null)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var (request, names) = (Request(name, key), new SubjectAlternativeNameBuilder());
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        if (onlyUse is not null)
            request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension([new(onlyUse)], false));
        var now = DateTimeOffset.UtcNow;
        using var issued = request.Create(own, now.AddDays(-5), now.AddDays(daysLeft), Guid.NewGuid().ToByteArray());
        return $"{issued.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n";
    }

    private static CertificateRequest Request(string name, ECDsa key) =>
        new($"CN={name}", key, HashAlgorithmName.SHA256);
}
