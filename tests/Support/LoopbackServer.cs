using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Nadir.Testing;

/// <summary>A web server on this machine that answers one request.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    /// <summary>With a <paramref name="promised"/> length above the body's, the connection breaks off early.</summary>
    public LoopbackServer(byte[]? body, int status = 200, int? promised = null)
    {
        listener.Start();
        Address = new Uri($"http://{listener.LocalEndpoint}/archive.zip");
        if (body is not null) _ = Task.Run(() => Answer(body, status, promised ?? body.Length));
    }

    public Uri Address { get; }

    /// <summary>A server that lets a client connect, and never answers.</summary>
    public static LoopbackServer Silent() => new(null);

    public void Dispose() => listener.Dispose();

    private async Task Answer(byte[] body, int status, int length)
    {
        using var client = await listener.AcceptTcpClientAsync();
        using var request = new StreamReader(client.GetStream());
        while (await request.ReadLineAsync() is { Length: > 0 })
        {
        }

        var head = Encoding.ASCII.GetBytes(
            $"HTTP/1.1 {status} Status\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n");
        await client.GetStream().WriteAsync((byte[])[.. head, .. body]);
    }
}
