using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Nadir.Models.Reading;

namespace Nadir.Cluster.Joining;

/// <summary>Reads certificates as OpenSSL writes them.</summary>
internal static class PemFile
{
    public static X509Certificate2 ReadIdentity(string path)
    {
        var text = Read(path);
        if (text.Contains("ENCRYPTED", StringComparison.Ordinal))
            throw new InputException($"The private key in '{path}' has a passphrase. Remove it with 'openssl pkey'.");
        try
        {
            using var certificate = X509Certificate2.CreateFromPem(text, text);

            // TLS on Windows cannot use a key that was read straight from PEM.
            return X509CertificateLoader.LoadPkcs12(certificate.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception thrown) when (thrown is CryptographicException or ArgumentException)
        {
            throw new InputException($"'{path}' must hold a certificate and its private key, in PEM form.", thrown);
        }
    }

    public static X509Certificate2[] ReadAuthorities(string path)
    {
        var certificates = new X509Certificate2Collection();
        try
        {
            certificates.ImportFromPem(Read(path));
        }
        catch (CryptographicException thrown)
        {
            throw new InputException($"'{path}' holds a damaged certificate.", thrown);
        }

        return certificates.Count > 0
            ? [.. certificates]
            : throw new InputException($"'{path}' holds no certificate in PEM form.");
    }

    private static string Read(string path) => TextFile.Read(path, TextFile.Mebibyte);
}
