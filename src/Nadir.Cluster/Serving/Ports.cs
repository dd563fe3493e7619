using System.Net;
using System.Net.Sockets;

namespace Nadir.Cluster.Serving;

/// <summary>Where a worker listens: for other workers on one port, and for callers on another.</summary>
internal sealed record Ports(IPAddress Address, int Silo, int Gateway)
{
    private bool AreArbitrary { get; init; }

    public static Ports Choose(IPEndPoint wanted, bool hasTls)
    {
        RequireAllowed(wanted, hasTls);
        return Try(wanted.Address, wanted.Port);
    }

    public static void RequireAllowed(IPEndPoint wanted, bool hasTls)
    {
        var (address, port) = (wanted.Address, wanted.Port);
        if (address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any))
            throw new InputException(
                $"Listen on the one address at which the others reach this machine, not on {address}.");
        if (!IPAddress.IsLoopback(address) && !hasTls)
            throw new InputException(
                $"Listening on {address} needs mutual TLS, as it is not loopback. Give a certificate and authority.");
        if (port == IPEndPoint.MaxPort)
            throw new InputException(
                $"A worker also uses the next port, so its own must be below {IPEndPoint.MaxPort}.");
    }

    /// <summary>Other ports if any will do, for when these were taken while the worker waited for Redis.</summary>
    public Ports Anew() => AreArbitrary ? Try(Address, port: 0) : this;

    public override string ToString() => new IPEndPoint(Address, Silo).ToString();

    // Orleans would find a port taken only once it joins, and might even share it with another worker.
    private static Ports Try(IPAddress address, int port)
    {
        using var silo = Bind(address, port);
        using var gateway = Bind(address, port == 0 ? 0 : port + 1);
        return new(address, PortOf(silo), PortOf(gateway)) { AreArbitrary = port == 0 };
    }

    private static int PortOf(Socket socket) => ((IPEndPoint)socket.LocalEndPoint!).Port;

    private static Socket Bind(IPAddress address, int port)
    {
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(new IPEndPoint(address, port));
            return socket;
        }
        catch (SocketException error)
        {
            socket.Dispose();
            throw new InputException($"Cannot listen on {new IPEndPoint(address, port)}: {error.Message}.", error);
        }
    }
}
