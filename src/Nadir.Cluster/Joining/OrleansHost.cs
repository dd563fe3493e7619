using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;

namespace Nadir.Cluster.Joining;

/// <summary>What a worker's silo and a caller's client have in common.</summary>
internal static class OrleansHost
{
    /// <summary>A host that reads no configuration, prints nothing unless debugging, and leaves Ctrl-C alone.</summary>
    public static IHostBuilder Builder(ClusterSettings settings) => new HostBuilder().ConfigureServices(services =>
    {
        services.AddSingleton<IHostLifetime, GuestLifetime>();

        // The same in every version, so that a worker of another version is seen and can be named.
        services.Configure<ClusterOptions>(cluster => (cluster.ServiceId, cluster.ClusterId) = ("nadir", "workers"));
        services.Configure<ConnectionOptions>(connection =>
        {
            connection.OpenConnectionTimeout = settings.Timeout / 2;
            connection.ConnectionRetryDelay = settings.Beat / 2;
        });
        if (Environment.GetEnvironmentVariable("NADIR_DEBUG") is { Length: > 0 })
            services.AddLogging(log => log.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace));
    });

    /// <summary>Stops a host in good order if that can be done in time. Its peers or Redis may be gone.</summary>
    public static async Task EndAsync(this IHost host, TimeSpan grace)
    {
        using var deadline = new CancellationTokenSource(grace);
        await Task.Run(() => host.StopAsync(deadline.Token)).Quietly();
        await Task.Run(host.Dispose).Quietly();
    }

    /// <summary>Waits for a task whose failure or cancellation changes nothing.</summary>
    public static async Task Quietly(this Task task) =>
        await task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
