namespace Nadir.Algorithms;

internal static partial class AlgorithmCatalog
{
    private static AlgorithmEntry[] Papers() =>
    [
        Entry<Info>("info", "Weighted mean of vectors", "Ahmadianfar, Heidari, Noshadian, Chen and Gandomi, 2022"),
        Entry<Fdo>("fdo", "Fitness dependent optimizer", "Abdullah and Rashid, 2019"),
        Entry<Miso>("miso", "Macroscopic indeterminacy swarm optimization", "Chang and He"),
        Entry<Upbo>("upbo", "Uncertainty-principle based optimization", "The UPBO paper"),
        Entry<Sso>("sso", "Simplified swarm optimization", "As given by Chang and He"),
        Entry<Ssode>("ssode", "Simplified swarm optimization with differential mutation", "As given by Chang and He"),
    ];
}
