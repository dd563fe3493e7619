namespace Nadir.Suites.Design;

/// <summary>Problems from engineering. Each has one size, and variables with names of their own.</summary>
internal static class DesignSuite
{
    private const string RealWorld = "Kumar et al. (2020), real-world constrained suite";

    public static Suite Suite { get; } = new("design", "engineering design problems", () =>
    [
        Design("spring", "tension/compression spring", $"{RealWorld}, RC17", MachineParts.Spring()),
        Design("truss", "three-bar truss", $"{RealWorld}, RC20", MachineParts.Truss()),
        Design("welded-beam", "welded beam", "the form most common in the literature", MachineParts.WeldedBeam()),
        Design("pressure-vessel", "pressure vessel", $"{RealWorld}, RC18", MachineParts.PressureVessel()),
        Design("speed-reducer", "speed reducer", $"{RealWorld}, RC15", MachineParts.SpeedReducer()),
        Design(
            "reservoir-4", "four reservoirs, benefit maximized",
            "after Chow and Cortes-Rivera (1974), not checked against the original", ReservoirSystems.Four()),
        Design(
            "reservoir-10", "ten reservoirs, benefit maximized",
            "a variant of Murray and Yakowitz (1979), not comparable with the literature", ReservoirSystems.Ten()),
        Design(
            "antenna", "aperiodic antenna array, sidelobe level",
            "after Jin and Rahmat-Samii (2007), with Nadir's own sidelobe region", Signals.Antenna()),
        Design("fm", "FM sound synthesis", "Abdullah and Rashid (2019), corrected", Signals.FrequencyModulation()),
    ]);

    private static Benchmark Design(string name, string title, string source, Definition definition) =>
        new($"design/{name}", title, source, Dimensions.Fixed(definition.Problem.Variables.Length), Instances.One, _ =>
            definition);
}
