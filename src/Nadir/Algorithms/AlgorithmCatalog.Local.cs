namespace Nadir.Algorithms;

internal static partial class AlgorithmCatalog
{
    private static AlgorithmEntry[] Local() =>
    [
        Entry<Bfgs>("bfgs", "Quasi-Newton descent on finite differences, with restarts", "Broyden, Fletcher, Goldfarb and Shanno, 1970"),
        Entry<NelderMead>("nelder-mead", "The simplex method, with restarts", "Nelder and Mead, 1965; Gao and Han, 2012"),
    ];
}
