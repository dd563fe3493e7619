using System.Net;
using System.Net.Sockets;

namespace Nadir.Cluster.Serving;

/// <summary>Where a worker listens: for other workers on one port, and for callers on another.</summary>
internal sealed record Ports(IPAddress Address, int Silo, int Gateway)
{
    public static Ports Choose(IPEndPoint wanted, bool hasTls)
    {
        RequireAllowed(wanted, hasTls);

        // Orleans would share a port with another worker without a word, so the ports are tried here first.
        using var silo = Bind(wanted.Address, wanted.Port);
        using var gateway = Bind(wanted.Address, wanted.Port == 0 ? 0 : wanted.Port + 1);
        return new(wanted.Address, ((IPEndPoint)silo.LocalEndPoint!).Port, ((IPEndPoint)gateway.LocalEndPoint!).Port);
    }

    public static void RequireAllowed(IPEndPoint wanted, bool hasTls)
    {
        var (address, port) = (wanted.Address, wanted.Port);
        if (address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any))
            throw new InputException($"Listen on the one address at which the others reach this machine, not on {address}.");
        if (!IPAddress.IsLoopback(address) && !hasTls)
            throw new InputException(
                $"Listening on {address} needs mutual TLS, since it is not loopback. Give a certificate and its authority.");
        if (port == IPEndPoint.MaxPort)
            throw new InputException($"A worker also uses the next port, so its own must be below {IPEndPoint.MaxPort}.");
    }

    public override string ToString() => new IPEndPoint(Address, Silo).ToString();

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
