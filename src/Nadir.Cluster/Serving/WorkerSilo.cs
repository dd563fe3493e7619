using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Nadir.Cluster.Joining;
using Orleans.Configuration;
using Orleans.Services;

namespace Nadir.Cluster.Serving;

/// <summary>Sets up the Orleans silo of a worker.</summary>
internal static class WorkerSilo
{
    public static IHost Build(
        ClusterSettings settings, Ports ports, Desk desk, RedisLink redis, Notes notes, Action onDeath) =>
        OrleansHost.Builder(settings).UseOrleans(silo =>
        {
            silo.UseRedisClustering(redis.Configure);
            silo.ConfigureEndpoints(ports.Address, ports.Silo, ports.Gateway);
            if (settings.Certificate is not null) silo.UseTls(new MutualTls(settings, notes).Configure);
            silo.Configure<ClusterMembershipOptions>(membership => Pace(membership, settings.Timeout));
            silo.Configure<SiloMessagingOptions>(messaging =>
            {
                messaging.ClientGatewayShutdownNotificationTimeout = TimeSpan.Zero;
                messaging.WaitForMessageToBeQueuedForOutboundTime = settings.Beat / 4;
            });
            silo.Services.AddSingleton(desk).AddSingleton<IGrainService, WorkerService>();
            silo.Services.AddSingleton<IFatalErrorHandler>(new Survivor(onDeath));

            // No grain can be activated: neither Orleans' management grain, nor one of the program that hosts us.
            silo.Services.PostConfigure<GrainTypeOptions>(types => types.Classes.Clear());
            silo.Services.Remove(
                silo.Services.Single(each => each.ImplementationType == typeof(GrainTypeOptionsValidator)));
        }).Build();

    private static void Pace(ClusterMembershipOptions membership, TimeSpan timeout)
    {
        // Three missed probes get a worker voted dead, but not while it was heard within three of the longest.
        membership.ProbeTimeout = timeout / 6;
        membership.MaxProbeTimeout = timeout / 4;
        membership.TableRefreshTimeout = timeout / 3;

        // A newcomer must reach every worker whose row is fresh, so the row of a killed one must go stale soon.
        membership.IAmAliveTablePublishTimeout = timeout / 6;
        membership.MaxJoinAttemptTime = 4 * timeout;
    }

    // Orleans' own handler ends the process of a silo that finds itself declared dead, as a thawed one does.
    private sealed class Survivor(Action onDeath) : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => true;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            onDeath();
    }
}
