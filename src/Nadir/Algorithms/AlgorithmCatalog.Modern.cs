namespace Nadir.Algorithms;

internal static partial class AlgorithmCatalog
{
    private static AlgorithmEntry[] Modern() =>
    [
    ];
}
