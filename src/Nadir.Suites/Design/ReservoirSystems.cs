using Nadir.Suites.Functions;

namespace Nadir.Suites.Design;

/// <summary>
/// The data of the two reservoir systems. Both are linear programs, so their optima are exact, but the data could not
/// be checked against the original papers.
/// </summary>
internal static class ReservoirSystems
{
    private static readonly double[] Benefit1 = [1.1, 1, 1, 1.2, 1.8, 2.5, 2.2, 2, 1.8, 2.2, 1.8, 1.4];
    private static readonly double[] Benefit2 = [1.4, 1.1, 1, 1, 1.2, 1.8, 2.5, 2.2, 2, 1.8, 2.2, 1.8];
    private static readonly double[] Benefit3 = [1, 1, 1.2, 1.8, 2.5, 2.2, 2, 1.8, 2.2, 1.8, 1.4, 1.1];
    private static readonly double[] Benefit4 = [2.6, 2.9, 3.6, 4.4, 4.2, 4, 3.8, 4.1, 3.6, 3.1, 2.7, 2.5];
    private static readonly double[] Benefit5 = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.67, 1.56, 1.45, 1.34, 1.25, 1.14];
    private static readonly double[] Benefit6 = [2.7, 3, 2.8, 3.2, 2.9, 3.9, 4, 3.6, 3.7, 2.8, 3.5, 2.1];
    private static readonly double[] Inflow1 = [0.5, 1, 2, 3, 3.5, 2.5, 2, 1.25, 1.25, 0.75, 1.75, 1];
    private static readonly double[] Inflow2 = [0.4, 0.7, 2, 2, 4, 3.5, 3, 2.5, 1.3, 1.2, 1, 0.7];
    private static readonly double[] Inflow3 = [1.5, 2, 2.5, 2.5, 3, 3.5, 3.5, 3, 2.5, 2.5, 2, 1.5];
    private static readonly double[] Inflow4 = [0.32, 0.81, 1.53, 2.16, 2.31, 4.32, 4.81, 2.24, 1.63, 1.91, 0.8, 0.46];
    private static readonly double[] Inflow5 = [0.71, 0.83, 1, 1.25, 1.67, 2.5, 2.8, 1.87, 1.45, 1.2, 0.93, 0.81];
    private static readonly double[] Capacity1 = [12, 12, 10, 9, 8, 8, 9, 10, 10, 12, 12, 12];
    private static readonly double[] Capacity2 = [15, 15, 15, 12, 12, 12, 15, 17, 18, 18, 18, 18];

    public static Definition Four() => new(
        Reservoir.System(
            new(4, Inflow1, Benefit1, (0.005, 4), 1, Capacity1, 6),
            new(3, Inflow2, Benefit2, (0.005, 4.5), 1, Capacity2, 6),
            new(4, Always(0), Benefit3, (0.005, 4.5), 1, Always(8), 6),
            new(0, Always(0), Benefit4, (0.005, 8), 1, Always(15), 8)),
        308.2915,
        []);

    /// <summary>The published optimum is 1194.44, so at least one entry differs from the original.</summary>
    public static Definition Ten() => new(
        Reservoir.System(
            new(7, Inflow1, Benefit1, (0.005, 4), 1, Capacity1, 6),
            new(4, Inflow2, Benefit2, (0.005, 4.5), 1, Capacity2, 6),
            new(4, Always(0.8), Benefit3, (0.005, 2.12), 0.3, Always(6), 3),
            new(7, Always(0), Benefit1, (0.005, 7), 1, Always(19), 8),
            new(7, Inflow3, Benefit5, (0.006, 6.43), 1, Always(19.1), 8),
            new(7, Inflow4, Benefit2, (0.006, 4.21), 1, Always(14), 7),
            new(10, Always(0), Benefit4, (0.01, 17.1), 1, Always(30.1), 15),
            new(9, Inflow5, Benefit5, (0.008, 3.1), 1, Always(13.16), 6),
            new(10, Always(0), Benefit3, (0.008, 4.2), 0.5, Always(7.9), 5),
            new(0, Always(0), Benefit6, (0.01, 18.9), 1, Always(30), 15)),
        1196.43878,
        []);

    private static double[] Always(double value) => Coefficients.Repeat(Reservoir.Periods, value);
}
