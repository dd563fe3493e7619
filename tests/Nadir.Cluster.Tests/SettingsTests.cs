using System.Net;
using System.Net.Sockets;
using System.Text;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Serving;

namespace Nadir.Cluster.Tests;

public class SettingsTests
{
    [Theory]
    [InlineData("redis://localhost", "redis://localhost:6379", null, "fallback")]
    [InlineData(" REDIS://127.0.0.1:7000/ ", "redis://127.0.0.1:7000", null, "fallback")]
    [InlineData("rediss://[::1]:7000/3", "rediss://[::1]:7000/3", null, "fallback")]
    [InlineData("redis://:p%40ss@localhost", "redis://localhost:6379", null, "p@ss")]
    [InlineData("redis://secret@localhost", "redis://localhost:6379", null, "secret")]
    [InlineData("redis://ada:a/b#c?d@e:f,g=h@localhost:1", "redis://localhost:1", "ada", "a/b#c?d@e:f,g=h")]
    [InlineData("redis://ada:@localhost", "redis://localhost:6379", "ada", "fallback")]
    public void A_URL_is_read_and_shown_without_its_login(string url, string shown, string? user, string password)
    {
        var settings = new ClusterSettings(url, "fallback");
        var options = settings.Redis.ToOptions();

        Assert.Equal((shown, user, password), (settings.ToString(), options.User, options.Password));
        Assert.Equal(shown.StartsWith("rediss", StringComparison.Ordinal), options.Ssl);
    }

    [Theory]
    [InlineData("localhost:6379,password=secret")]
    [InlineData("http://:secret@localhost")]
    [InlineData("redis://:secret@")]
    [InlineData("redis://user:secret")]
    [InlineData("redis://:secret@localhost:99999")]
    [InlineData("redis://localhost?password=secret")]
    [InlineData("redis://localhost/secret")]
    public void A_bad_URL_is_refused_without_being_quoted(string url) =>
        Assert.DoesNotContain("secret", Assert.Throws<InputException>(() => new ClusterSettings(url)).ToString());

    // The rule alone is tried, which makes no socket.
    [Theory]
    [InlineData("203.0.113.7")]
    [InlineData("2001:db8::7")]
    public void An_address_beyond_loopback_needs_TLS(string address) => Assert.Contains(
        "needs mutual TLS",
        Assert.Throws<InputException>(() => Ports.RequireAllowed(IPEndPoint.Parse(address), hasTls: false)).Message);

    [Fact]
    public void A_worker_listens_on_loopback_unless_told_otherwise() =>
        Assert.Equal(IPAddress.Loopback, new ClusterWorker(new("redis://127.0.0.1")).Listen.Address);

    [Fact]
    public void A_port_in_use_is_refused()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var refusal = Assert.Throws<InputException>(() => Ports.Choose((IPEndPoint)taken.LocalEndpoint, hasTls: false));
        Assert.Contains($"Cannot listen on {taken.LocalEndpoint}", refusal.Message);
    }

    [Fact]
    public void A_certificate_that_peers_would_refuse_is_refused_at_once()
    {
        using var folder = new TempFolder();
        var (ours, theirs) = (new Authority("ours"), new Authority("theirs"));
        const string ClientOnly = "1.3.6.1.5.5.7.3.2";

        Assert.Null(Fault(ours.Issue("a"), ours.Pem));
        Assert.Null(Fault(ours.Issue("a"), theirs.Pem + ours.Pem));
        Assert.Null(Fault(ours.Issue("a", onlyUse: ClientOnly), ours.Pem, isServer: false));
        Assert.Contains("must allow both", Fault(ours.Issue("a", onlyUse: ClientOnly), ours.Pem));
        Assert.Contains("not signed by", Fault(theirs.Issue("a"), ours.Pem));
        Assert.Contains("has expired", Fault(ours.Issue("a", daysLeft: -1), ours.Pem));
        Assert.Contains("and its private key", Fault(ours.Pem, ours.Pem));
        Assert.Contains("holds no certificate", Fault(ours.Issue("a"), "nothing"));

        string Fault(string identity, string authority, bool isServer = true) => Record.Exception(() =>
        {
            var settings = ClusterSettings.FromEnvironment(
                "redis://127.0.0.1", folder.Write("own.pem", identity), folder.Write("authority.pem", authority));
            MutualTls.RequireSound(settings, isServer);
        })?.Message;
    }

    [Fact]
    public void A_PEM_file_that_PowerShell_has_joined_reads_like_a_clean_one()
    {
        using var folder = new TempFolder();
        File.WriteAllText(
            folder.PathOf("own.pem"), new Authority("ours").Issue("a").ReplaceLineEndings("\r\n"), Encoding.Unicode);
        Assert.True(PemFile.ReadIdentity(folder.PathOf("own.pem")).HasPrivateKey);
    }
}
