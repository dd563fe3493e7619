namespace Nadir.Algorithms;

internal static partial class AlgorithmCatalog
{
    private static AlgorithmEntry[] Modern() =>
    [
        Entry<LShade>("lshade", "Success-history differential evolution with a shrinking population", "Tanabe and Fukunaga, 2014"),
        Entry<Jso>("jso", "L-SHADE with schedules for its settings", "Brest, Sepesy Maučec and Bošković, 2017"),
        Entry<LSrtde>("lsrtde", "Success-rate differential evolution with a shrinking population", "Stanovov and Semenkin, 2024"),
        Entry<CmaEs>("cmaes", "Covariance matrix adaptation, active, with restarts", "Hansen, 2016"),
    ];
}
