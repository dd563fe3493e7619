using Nadir.Suites;

namespace Nadir.Lab.Auditing;

/// <summary>A function whose least value is 0, at the centre of its box.</summary>
/// <param name="Name">Its name in reports.</param>
/// <param name="Benchmark">The built-in problem that computes it.</param>
/// <param name="Stretch">How much more the last coordinate counts than the first.</param>
/// <param name="HasAxes">Whether rotating it changes it.</param>
internal sealed record AuditFunction(string Name, string Benchmark, double Stretch = 1, bool HasAxes = true)
{
    public static IReadOnlyList<AuditFunction> All { get; } =
    [
        new("sphere", "classic/f1", HasAxes: false),
        new("ellipsoid", "classic/f1", Stretch: 100),
        new("Rastrigin", "classic/f9"),
        new("Ackley", "classic/f10"),
    ];

    public Problem Create(int dimension) => BenchmarkCatalog.Find(Benchmark).Create(dimension, instance: 0).Problem;
}
