using static Nadir.Suites.Cec.Kernel;

namespace Nadir.Suites.Cec;

/// <summary>The CEC 2022 suite as the organisers' C code computes it.</summary>
internal static class Cec2022
{
    private const string Name = "cec2022";
    private const string Source = "Kumar, Price, Mohamed, Hadi and Suganthan (2021), CEC 2022 technical report";

    public static Suite Suite { get; } = new(Name, "CEC 2022 bound-constrained competition", () =>
    [
        Function(1, 300, Zakharov.Rotated),
        Function(2, 400, Rosenbrock.Rotated),
        Function(3, 600, SchafferF7.Unrotated),
        Function(4, 800, Rastrigin.Rotated),
        Function(5, 900, Levy.Rotated),
        Function(6, 1800, Hybrid.Of((Cigar, 4), (HgBat, 4), (Rastrigin, 2))),
        Function(7, 2000, Hybrid.Of(
            (HgBat, 1), (Katsuura, 2), (Ackley, 2), (Rastrigin, 2), (Schwefel, 1), (SchafferF7, 2))),
        Function(8, 2200, Hybrid.Of((Katsuura, 3), (HappyCat, 2), (GriewankRosenbrock, 2), (Schwefel, 1), (Ackley, 2))),
        Function(9, 2300, Composition.Of(
            new(Rosenbrock.Rotated, 10, 1, 0), new(Elliptic.Rotated, 20, 1e-6, 200), new(Cigar.Rotated, 30, 1e-26, 300),
            new(Discus.Rotated, 40, 1e-6, 100), new(Elliptic.Unrotated, 50, 1e-6, 400))),
        Function(10, 2400, Composition.Of(
            new(Schwefel.Unrotated, 20, 1, 0), new(Rastrigin.Rotated, 10, 1, 200), new(HgBat.Rotated, 10, 1, 100))),
        Function(11, 2600, Composition.Of(
            new(SchafferF6.Rotated, 20, 5e-4, 0), new(Schwefel.Rotated, 20, 1, 200), new(Griewank.Rotated, 30, 10, 300),
            new(Rosenbrock.Rotated, 30, 1, 400), new(Rastrigin.Rotated, 20, 10, 200))),
        Function(12, 2700, Composition.Of(
            new(HgBat.Rotated, 10, 10, 0), new(Rastrigin.Rotated, 20, 10, 300), new(Schwefel.Rotated, 30, 2.5, 500),
            new(Cigar.Rotated, 40, 1e-26, 100), new(Elliptic.Rotated, 50, 1e-6, 400),
            new(SchafferF6.Rotated, 60, 5e-4, 200))),
    ]);

    private static Benchmark Function(int number, double bias, Shape shape) => new(
        $"{Name}/f{number}", shape.Title, Source, Dimensions.Of(number is 6 or 7 or 8 ? [10, 20] : [2, 10, 20], 10),
        Instances.Generated, key => shape.Define(Placement.Of(Name, number, key), bias));
}
