using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Orleans.Runtime;
using StackExchange.Redis;

namespace Nadir.Cluster.Tests;

/// <summary>A Redis server of a test's own on loopback, and the processes that it starts around it.</summary>
internal sealed class Rig : IDisposable
{
    private readonly List<IDisposable> owned = [];
    private Child redis;
    private ConnectionMultiplexer reader;

    public Rig(bool startsRedis = true)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs redis-server, sh and signals.");
        var path = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        Assert.SkipUnless(
            path.Any(folder => File.Exists(Path.Combine(folder, "redis-server"))), "Needs redis-server on the PATH.");
        Home = NewMachine();
        Url = $"redis://127.0.0.1:{Port}";
        if (startsRedis) StartRedis();
    }

    public int Port { get; } = FreePort();

    public string Url { get; set; }

    /// <summary>The caller's folder.</summary>
    public Machine Home { get; }

    /// <summary>The environment of the processes that are started from now on.</summary>
    public Dictionary<string, string> Variables { get; } = new()
    {
        ["NADIR_CLUSTER_TIMEOUT"] = "8s",
        ["NADIR_REDIS_PASSWORD"] = "",
        ["NADIR_CERTIFICATE"] = "",
        ["NADIR_AUTHORITY"] = "",
    };

    public string Command { get; set; } = Path.Combine(AppContext.BaseDirectory, "Nadir.Cli.dll");

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public Machine NewMachine() => Own(new Machine());

    public void StartRedis(params string[] options)
    {
        string[] arguments = ["--bind", "127.0.0.1", "--port", $"{Port}", "--save", "", "--dir", Home.Folder.Root];
        redis = Own(new Child(new("redis-server", [.. arguments, .. options])));
        redis.Until(() => redis.Output.Contains("Ready to accept connections"));
    }

    public void KillRedis() => redis.Dispose();

    /// <summary>Whether Orleans' list in Redis shows a worker as dead.</summary>
    public bool HasDeadMember()
    {
        reader ??= Own(ConnectionMultiplexer.Connect($"127.0.0.1:{Port},connectTimeout=60000,syncTimeout=60000"));
        var rows = reader.GetDatabase().HashValues("nadir/members/workers");
        return rows.Any(row => row.ToString().Contains($"\"Status\":{(int)SiloStatus.Dead},"));
    }

    /// <summary>Starts a worker that serves the machine's simulator.</summary>
    public Child Worker(Machine machine, params string[] more)
    {
        string[] slots = more.Contains("--slots") ? [] : ["--slots", "2"];
        return Start(machine, ["worker", "--cluster", Url, Machine.Problem, .. more, .. slots]);
    }

    public Child Caller(params string[] arguments) => Start(Home, [.. arguments, "--cluster", Url]);

    public Child Start(Machine machine, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Command, .. arguments]) { WorkingDirectory = machine.Folder.Root };
        foreach (var (name, value) in Variables) start.Environment[name] = value;
        return Own(new Child(start));
    }

    /// <summary>Asserts that the caller ends well, with the rows that the same command gives on one machine.</summary>
    public void AssertSameStudy(Child caller, params string[] arguments)
    {
        var alone = NewMachine();
        Start(alone, arguments).Exits();
        caller.Exits();
        Assert.Equal(Results.Rows(alone.Folder.PathOf("study.db")), Results.Rows(Home.Folder.PathOf("study.db")));
    }

    /// <summary>Asserts that the caller ends well, with the answer that the command gives on one machine.</summary>
    public void AssertSameAnswer(Child caller, params string[] arguments) =>
        Assert.Equal(Results.Answer(Start(NewMachine(), arguments).Exits()), Results.Answer(caller.Exits()));

    public void Dispose()
    {
        foreach (var each in Enumerable.Reverse(owned)) each.Dispose();
    }

    private T Own<T>(T thing)
        where T : IDisposable
    {
        owned.Add(thing);
        return thing;
    }
}
