using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Nadir.Cluster.Joining;

namespace Nadir.Cluster.Serving;

/// <summary>
/// Keeps a worker in its cluster. A silo cannot come back once it is declared dead or Redis has forgotten it, so each
/// time a new silo takes its place.
/// </summary>
internal sealed class Membership : IDisposable
{
    private const string Topic = "joining";

    private readonly ClusterSettings settings;
    private readonly Desk desk;
    private readonly Notes notes;
    private readonly RedisLink redis;
    private Ports ports;

    public Membership(ClusterSettings settings, Ports ports, Desk desk)
    {
        (this.settings, this.ports, this.desk, notes) = (settings, ports, desk, new(settings.OnNote));
        redis = new(settings, notes);
    }

    public async Task KeepAsync(CancellationToken cancellation)
    {
        using var leaving = cancellation.Register(desk.Leave);
        while (!cancellation.IsCancellationRequested)
        {
            var death = new TaskCompletionSource();
            var host = WorkerSilo.Build(settings, ports, desk, redis, notes, () => death.TrySetResult());
            var hasJoined = false;
            try
            {
                hasJoined = await JoinAsync(host, cancellation);
                if (hasJoined) await StayAsync(host, death.Task, cancellation);
            }
            catch (Exception) when (cancellation.IsCancellationRequested)
            {
                // Long enough for each caller's next lease to be answered with the news.
                if (hasJoined) await Task.Delay(1.5 * settings.Beat, CancellationToken.None);
            }
            finally
            {
                await host.EndAsync(cancellation.IsCancellationRequested ? 3 * settings.Beat : TimeSpan.Zero);
            }
        }
    }

    public void Dispose() => redis.Dispose();

    private async Task<bool> JoinAsync(IHost host, CancellationToken cancellation)
    {
        var table = host.Services.GetRequiredService<IMembershipTable>();
        while (await redis.ReadAsync(table, cancellation) is not { } members || !Fits(members))
            await Task.Delay(settings.Beat, cancellation);

        var start = host.StartAsync(cancellation);
        await start.WaitAsync(settings.Timeout, cancellation).Quietly();
        if (!start.IsCompleted && !cancellation.IsCancellationRequested)
        {
            notes.Update(
                Topic,
                "Still joining. Every other worker must be reachable from here, and trust this one's certificate.");
        }

        try
        {
            await start;
        }
        catch (Exception thrown) when (!cancellation.IsCancellationRequested)
        {
            var cause = thrown.GetBaseException();
            if (cause is SocketException { SocketErrorCode: SocketError.AddressAlreadyInUse }) ports = ports.Anew();
            notes.Update(Topic, $"Could not join ({cause.GetType().Name}; NADIR_DEBUG=1 says more). Trying again.");
            await Task.Delay(settings.Beat, cancellation);
            return false;
        }

        notes.Close(Topic);
        notes.Say($"Worker {desk.Name} at {ports} serves {settings} with {Wording.Slots(desk.Slots)}.");
        return true;
    }

    // Workers probe each other, so one on loopback and one elsewhere would vote each other dead.
    private bool Fits(MembershipTableData members)
    {
        var isLoopback = IPAddress.IsLoopback(ports.Address);
        var misfit = members.Members.Select(member => member.Item1).FirstOrDefault(row =>
            row.Status == SiloStatus.Active
            && DateTime.UtcNow - row.IAmAliveTime < settings.Timeout
            && IPAddress.IsLoopback(row.SiloAddress.Endpoint.Address) != isLoopback);
        if (misfit is null) return true;
        notes.Update(
            Topic,
            $"Waiting to join: the worker at {misfit.SiloAddress.Endpoint} and this one at {ports} cannot reach each " +
            "other. Either all workers listen on loopback, or none.");
        return false;
    }

    private async Task StayAsync(IHost host, Task death, CancellationToken cancellation)
    {
        var table = host.Services.GetRequiredService<IMembershipTable>();
        var self = host.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress;
        for (var version = 0; !death.IsCompleted; await Task.Delay(settings.Beat, cancellation))
        {
            if (await redis.ReadAsync(table, cancellation) is not { } members) continue;

            // The version falls when Redis restarts from an old snapshot.
            if (members.TryGet(self)?.Item1.Status != SiloStatus.Active || members.Version.Version < version) break;
            version = members.Version.Version;
        }

        notes.Say("The cluster has lost this worker. Joining again.");
    }
}
