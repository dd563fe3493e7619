using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Wire;
using Orleans.Configuration;
using Orleans.Messaging;

namespace Nadir.Cluster.Calling;

/// <summary>
/// The Orleans client of a caller, which listens on no port. Its gateways are the roster's rather than Redis' own list,
/// so calls go on while Redis is down or empty.
/// </summary>
internal sealed class CallerClient : IGatewayListProvider
{
    private readonly IHost host;
    private volatile Uri[] gateways = [];

    public CallerClient(ClusterSettings settings, RedisLink redis, Notes notes)
    {
        MaxStaleness = settings.Beat / 10;
        host = OrleansHost.Builder(settings).UseOrleansClient(client =>
        {
            client.UseRedisClustering(redis.Configure);
            client.Services.AddSingleton<IGatewayListProvider>(this);
            if (settings.Certificate is not null) client.UseTls(new MutualTls(settings, notes).Configure);
            client.Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = MaxStaleness);
            client.Configure<ClientMessagingOptions>(messaging =>
            {
                messaging.ResponseTimeout = settings.Timeout / 2;

                // Only a label, but Orleans would search the network interfaces for one.
                messaging.LocalAddress = IPAddress.Loopback;
            });
            client.UseConnectionRetryFilter(async (_, cancellation) =>
            {
                await Task.Delay(settings.Beat / 4, cancellation);
                return true;
            });
        }).Build();
    }

    public IMembershipTable Table => host.Services.GetRequiredService<IMembershipTable>();

    public TimeSpan MaxStaleness { get; }

    public bool IsUpdatable => true;

    /// <summary>Completes when some gateway has answered.</summary>
    public Task StartAsync(CancellationToken cancellation) => host.StartAsync(cancellation);

    public Task EndAsync(TimeSpan grace) => host.EndAsync(grace);

    public void Use(IEnumerable<IPEndPoint> endpoints) => gateways = [.. endpoints.Select(each => each.ToGatewayUri())];

    public IWorker WorkerAt(IPEndPoint gateway) =>
        host.Services.GetRequiredService<IGrainFactory>()
            .GetGrain<IWorker>(Protocol.WorkerAt(SiloAddress.New(gateway, 0)));

    public Task InitializeGatewayListProvider() => Task.CompletedTask;

    public Task<IList<Uri>> GetGateways() => Task.FromResult<IList<Uri>>(gateways);
}
