using Nadir.Suites.Functions;
using static Nadir.Suites.Cec.Kernel2013;

namespace Nadir.Suites.Cec;

/// <summary>The CEC 2013 suite as the organisers' C code computes it.</summary>
internal static class Cec2013
{
    private const string Name = "cec2013";
    private const string Source = "Liang, Qu, Suganthan and Hernández-Díaz (2013), CEC 2013 technical report 201212";

    public static Suite Suite { get; } =
        new(Name, "CEC 2013 real-parameter competition", () => Shapes.Select(Function));

    private static Shape[] Shapes =>
    [
        Sphere.Unrotated, Elliptic.Rotated, Cigar.Rotated, Discus.Rotated, Powers.Unrotated,
        Rosenbrock.Rotated, SchafferF7.Rotated, Ackley.Rotated, Weierstrass.Rotated, Griewank.Rotated,
        Rastrigin.Unrotated, Rastrigin.Rotated, StepRastrigin.Rotated, Schwefel.Unrotated, Schwefel.Rotated,
        Katsuura.Rotated, Lunacek.Unrotated, Lunacek.Rotated, GriewankRosenbrock.Unrotated, SchafferF6.Rotated,
        Composition.Of(
            new(Rosenbrock.Rotated, 10, 1), new(Powers.Rotated, 20, 1e-6), new(Cigar.Rotated, 30, 1e-26),
            new(Discus.Rotated, 40, 1e-6), new(Sphere.Unrotated, 50, 0.1)),
        Composition.Of(new(Schwefel.Unrotated, 20, 1), new(Schwefel.Unrotated, 20, 1), new(Schwefel.Unrotated, 20, 1)),
        Composition.Of(new(Schwefel.Rotated, 20, 1), new(Schwefel.Rotated, 20, 1), new(Schwefel.Rotated, 20, 1)),
        Composition.Of(
            new(Schwefel.Rotated, 20, 0.25), new(Rastrigin.Rotated, 20, 1), new(Weierstrass.Rotated, 20, 2.5)),
        Composition.Of(
            new(Schwefel.Rotated, 10, 0.25), new(Rastrigin.Rotated, 30, 1), new(Weierstrass.Rotated, 50, 2.5)),
        Composition.Of(
            new(Schwefel.Rotated, 10, 0.25), new(Rastrigin.Rotated, 10, 1), new(Elliptic.Rotated, 10, 1e-7),
            new(Weierstrass.Rotated, 10, 2.5), new(Griewank.Rotated, 10, 10)),
        Composition.Of(
            new(Griewank.Rotated, 10, 100), new(Rastrigin.Rotated, 10, 10), new(Schwefel.Rotated, 10, 2.5),
            new(Weierstrass.Rotated, 20, 25), new(Sphere.Unrotated, 20, 0.1)),
        Composition.Of(
            new(GriewankRosenbrock.Unrotated, 10, 2.5), new(SchafferF7.Rotated, 20, 2.5e-3),
            new(Schwefel.Rotated, 30, 2.5), new(SchafferF6.Rotated, 40, 5e-4), new(Sphere.Unrotated, 50, 0.1)),
    ];

    private static Benchmark Function(Shape shape, int index)
    {
        // From −1400 to 1400, leaving out 0.
        var bias = 100 * (index < 14 ? index - 14 : index - 13);
        var dimensions = Dimensions.Of([2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100], 10);
        return new($"{Name}/f{index + 1}", shape.Title, Source, dimensions, Instances.Generated, key =>
            shape.Define(Place(key), bias));
    }

    // All functions share their data, and the shifts follow each other whatever the file's lines.
    private static Placement Place(InstanceKey key)
    {
        var (d, generated) = (key.Dimension, Placement.Generated(Name, key, Placement.Bound));
        return key.Instance > 0 ? generated : generated with
        {
            Shift = k => key.Store.Read(Name, "shift_data.txt")[(k * d)..((k + 1) * d)],
            Matrix = k => Matrix.FromStack(key.Store.Read(Name, $"M_D{d}.txt"), d, k),
        };
    }
}
