using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Nadir.Cluster;
using Nadir.Lab;

namespace Nadir.Benchmarks.Clusters;

/// <summary>A Redis server, two workers that are copies of this program, and a caller in this process.</summary>
internal sealed class LoopbackCluster : IDisposable
{
    private const int WorkerCount = 2;

    private readonly List<Process> processes = [];

    private LoopbackCluster(string url) => Caller = new(new(url));

    public static Problem Sleepy { get; } = Sphere(TimeSpan.FromMilliseconds(100));

    public static Problem Instant { get; } = Sphere(TimeSpan.Zero);

    public ClusterCaller Caller { get; }

    public static void With(int slots, Action<ClusterCaller> measure)
    {
        var port = FreePort();
        var url = $"redis://127.0.0.1:{port}";
        using var cluster = new LoopbackCluster(url);

        // An exception that nobody catches ends the process without disposing of anything.
        AppDomain.CurrentDomain.UnhandledException += (_, _) => cluster.Dispose();
        cluster.Start("redis-server", "--bind", "127.0.0.1", "--port", $"{port}", "--save", "");
        var self = typeof(Measurement).Assembly.Location;
        for (var k = 0; k < WorkerCount; k++)
            cluster.Start("dotnet", self, "cluster", "serve", url, $"{slots / WorkerCount}");
        if (!SpinWait.SpinUntil(() => cluster.Caller.Workers.Count == WorkerCount, TimeSpan.FromMinutes(2)))
            throw new TimeoutException("The workers did not join.");
        measure(cluster.Caller);
    }

    /// <summary>Is a worker until standard input closes, as it does when the benchmark ends in any way.</summary>
    public static void Serve(string url, int slots)
    {
        StudyProblem[] problems = [new(nameof(Sleepy), Sleepy), new(nameof(Instant), Instant)];
        _ = new ClusterWorker(new(url)) { Slots = slots, Problems = problems }.RunAsync(CancellationToken.None);
        Console.In.ReadToEnd();
    }

    public void Dispose()
    {
        Caller.Dispose();
        foreach (var process in processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        processes.Clear();
    }

    private static Problem Sphere(TimeSpan delay) => Problem.Minimize(
        x =>
        {
            if (delay > TimeSpan.Zero) Thread.Sleep(delay);
            var sum = 0.0;
            foreach (var value in x) sum += value * value;
            return sum;
        },
        Enumerable.Range(1, 10).Select(j => Variable.Real($"x{j}", -5, 5)));

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private void Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments);
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        processes.Add(Process.Start(start)!);
    }
}
