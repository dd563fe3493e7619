using System.Diagnostics;
using System.Net;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Calling;

/// <summary>Follows Orleans' list of members, and keeps this caller's lease with each worker on it.</summary>
internal sealed class Roster(ClusterSettings settings, Dispatcher dispatcher, Notes notes, CallerClient client)
{
    private const string Topic = "waiting";

    private readonly Dictionary<IPEndPoint, (Peer Peer, Task Lease)> known = [];
    private Task? connecting;
    private long lastUnhindered = Stopwatch.GetTimestamp();

    /// <summary>Runs until it is stopped. If it fails, so does the dispatcher's work, with the cause.</summary>
    public static async Task KeepAsync(
        ClusterSettings settings, Dispatcher dispatcher, Notes notes, CancellationToken stop)
    {
        using var redis = new RedisLink(settings, notes);
        Roster? roster = null;
        try
        {
            roster = new Roster(settings, dispatcher, notes, new CallerClient(settings, redis, notes));
            await roster.WatchAsync(redis, stop);
        }
        catch (Exception thrown)
        {
            dispatcher.End(stop.IsCancellationRequested ? new ObjectDisposedException(nameof(ClusterCaller)) : thrown);
        }

        if (roster is not null) await roster.TakeLeaveAsync();
    }

    // A silo that stops also marks itself dead, and may be back at once with its work. Only the others' vote counts.
    private static bool IsVotedDead(MembershipEntry row) =>
        row.Status == SiloStatus.Dead
        && row.SuspectTimes?.Exists(vote => !vote.Item1.Endpoint.Equals(row.SiloAddress.Endpoint)) == true;

    private async Task WatchAsync(RedisLink redis, CancellationToken stop)
    {
        for (; ; await Task.Delay(settings.Beat, stop))
        {
            var members = await redis.ReadAsync(client.Table, stop);
            var rows = (members?.Members.Select(member => member.Item1) ?? [])
                .GroupBy(row => new IPEndPoint(row.SiloAddress.Endpoint.Address, row.ProxyPort))
                .ToDictionary(same => same.Key, same => same.MaxBy(row => row.SiloAddress.Generation)!);
            foreach (var (gateway, (peer, _)) in known)
            {
                Judge(peer, rows.GetValueOrDefault(gateway));
                if (peer.Lost.IsCancellationRequested) known.Remove(gateway);
            }

            var newcomers = rows.Where(row => !known.ContainsKey(row.Key) && MayCall(row.Value)).ToList();
            client.Use(known.Keys.Concat(newcomers.Select(row => row.Key)));
            if (newcomers.Count > 0) connecting ??= client.StartAsync(stop);
            if (connecting is { IsFaulted: true }) await connecting;
            foreach (var (gateway, row) in newcomers) Add(gateway, row);
            Explain();
        }
    }

    private bool MayCall(MembershipEntry row)
    {
        if (row.Status != SiloStatus.Active) return false;
        if (settings.Certificate is not null || IPAddress.IsLoopback(row.SiloAddress.Endpoint.Address)) return true;
        notes.SayOnce(
            $"Worker at {row.SiloAddress.Endpoint} is not used: beyond loopback, a caller needs a certificate.");
        return false;
    }

    private void Add(IPEndPoint gateway, MembershipEntry row)
    {
        IWorker? service = null;
        var peer = new Peer(row.SiloAddress.Endpoint, () => service ??= client.WorkerAt(gateway));
        dispatcher.Add(peer);
        known[gateway] = (peer, KeepLeaseAsync(peer));
    }

    // The last worker has nobody to vote it dead, so silence alone must do as well.
    private void Judge(Peer peer, MembershipEntry? row)
    {
        if (row is not null && IsVotedDead(row) && peer.Silence > 2 * settings.Beat)
        {
            dispatcher.Remove(peer, "was declared dead");
        }
        else if (peer.Silence > settings.Timeout)
        {
            if (peer.Status is null && row?.Status == SiloStatus.Active)
                notes.SayOnce(
                    $"Worker {peer.Name} does not answer. It has ended, cannot be reached, or disagrees about TLS.");
            dispatcher.Remove(peer, "does not answer");
        }
    }

    private async Task KeepLeaseAsync(Peer peer)
    {
        // The client takes a moment to learn of a new gateway, and would send an earlier call through another.
        await Task.WhenAll(connecting!, Task.Delay(settings.Beat / 4)).WaitAsync(peer.Lost).Quietly();
        while (connecting!.IsCompletedSuccessfully && !peer.Lost.IsCancellationRequested)
        {
            var renewal = RenewAsync(peer).WaitAsync(peer.Lost);
            await renewal.Quietly();
            if (renewal.IsCompletedSuccessfully) dispatcher.Hear(peer, renewal.Result);
            else dispatcher.Doubt(peer);
            await peer.RestAsync(peer.Status is null ? settings.Beat / 4 : settings.Beat).Quietly();
        }

        // This last lease wants nothing, which ends the jobs and their programs without waiting for it to run out.
        if (peer.Status is not null) await RenewAsync(peer).WaitAsync(3 * settings.Beat).Quietly();
    }

    private async Task<WorkerStatus> RenewAsync(Peer peer) => await peer.RenewAsync(dispatcher.LeaseOf(peer));

    // A first answer takes a moment, which is not worth a note.
    private void Explain()
    {
        if (dispatcher.Obstacle is not { } obstacle)
        {
            lastUnhindered = Stopwatch.GetTimestamp();
            if (dispatcher.Loads.Any(load => load.Busy > 0)) notes.Close(Topic);
        }
        else if (known.Count == 0 || Stopwatch.GetElapsedTime(lastUnhindered) > settings.Timeout / 4)
        {
            notes.Update(
                Topic, $"Waiting for a worker: {obstacle}. Start one with 'nadir worker --cluster {settings}'.");
        }
    }

    private async Task TakeLeaveAsync()
    {
        await Task.WhenAll(known.Values.Select(each => each.Lease)).Quietly();
        await (connecting ?? Task.CompletedTask).Quietly();
        await client.EndAsync(settings.Beat);
    }
}
