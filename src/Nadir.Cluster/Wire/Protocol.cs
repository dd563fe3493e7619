using System.Reflection;

namespace Nadir.Cluster.Wire;

/// <summary>What both ends of a call must agree on.</summary>
internal static class Protocol
{
    /// <summary>The most numbers in a point or an answer. It keeps a message under Orleans' limit of 100 MiB.</summary>
    public const int MostNumbers = 10_000_000;

    /// <summary>The product's version. Another version may search otherwise, so it gets no work.</summary>
    public static string Version { get; } = typeof(Solver).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>
    /// The <see cref="IWorker"/> of a silo. Named by the silo's gateway, it is called over that gateway alone, so a
    /// frozen worker holds up no call to another.
    /// </summary>
    public static GrainId WorkerAt(SiloAddress silo) =>
        SystemTargetGrainId.CreateGrainServiceGrainId(typeCode: 0, "nadir.worker", silo);

    public static string Mismatch(string workers, string callers) => $"it has Nadir {workers}, not {callers}";
}
