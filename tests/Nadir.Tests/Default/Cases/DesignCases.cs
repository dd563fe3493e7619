using Nadir.Suites;

namespace Nadir.Tests.Default;

/// <summary>The built-in engineering designs.</summary>
internal static class DesignCases
{
    public static Case[] MachineParts { get; } =
        [.. "spring truss welded-beam pressure-vessel speed-reducer".Split(' ').Select(Named)];

    public static Case Named(string name)
    {
        var instance = BenchmarkCatalog.Find($"design/{name}").Create();
        return new(name, instance.Problem, (double)instance.OptimalValue!);
    }
}
