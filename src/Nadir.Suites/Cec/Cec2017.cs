using Nadir.Suites.Functions;
using static Nadir.Suites.Cec.Kernel;

namespace Nadir.Suites.Cec;

/// <summary>
/// The CEC 2017 suite as the organisers' C code computes it. f2 was withdrawn, and the others keep their numbers.
/// </summary>
internal static class Cec2017
{
    private const string Name = "cec2017";
    private const string Source = "Awad, Ali, Suganthan, Liang and Qu (2016), CEC 2017 technical report";

    public static Suite Suite { get; } = new(
        Name, "CEC 2017 bound-constrained competition", () => Enumerable.Range(1, 30).Except([2]).Select(Function));

    private static Shape InnerLunacek => new(Lunacek.Title, (placement, k) =>
    {
        var origin = placement.Shift(k).ToLanes();
        var kernel = BiRastrigin(placement.Dimension, placement.Shift(k), placement.Matrix(k));
        return x => kernel(x.Minus(origin, Lunacek.Scale));
    });

    // This year's Levy function is least where every rotated coordinate is 1, and so not at the shift.
    private static Shape DisplacedLevy => (Levy with { Build = (_, _) => z => Rugged.Levy(z.Plus(-1)) }).Rotated with
    {
        Optimum = placement =>
        {
            var step = placement.Matrix(0).Solve(Coefficients.Repeat(placement.Dimension, 1));
            return [.. placement.Shift(0).Select((o, i) => o + step[i])];
        },
    };

    private static Benchmark Function(int number)
    {
        var shape = ShapeOf(number);
        return new(
            $"{Name}/f{number}", shape.Title, Source, DimensionsOf(number), Instances.Generated,
            key => shape.Define(Placement.Of(Name, number, key), 100 * number));
    }

    private static Dimensions DimensionsOf(int number) => Dimensions.Of(
        number switch
        {
            <= 10 or (>= 23 and <= 28) => [2, 10, 20, 30, 50, 100],
            >= 20 and <= 22 => [10, 20, 30, 50, 100],
            _ => [10, 30, 50, 100],
        },
        10);

    private static Shape ShapeOf(int number) => number switch
    {
        1 => Cigar.Rotated,
        3 => Zakharov.Rotated,
        4 => Rosenbrock.Rotated,
        5 or 8 => Rastrigin.Rotated,
        6 => SchafferF7.Unrotated,
        7 => InnerLunacek,
        9 => DisplacedLevy,
        10 => Schwefel.Rotated,
        11 => Hybrid.Of((Zakharov, 2), (Rosenbrock, 4), (Rastrigin, 4)),
        12 => Hybrid.Of((Elliptic, 3), (Schwefel, 3), (Cigar, 4)),
        13 => Hybrid.Of((Cigar, 3), (Rosenbrock, 3), (Lunacek, 4)),
        14 => Hybrid.Of((Elliptic, 2), (Ackley, 2), (SchafferF7, 2), (Rastrigin, 4)),
        15 => Hybrid.Of((Cigar, 2), (HgBat, 2), (Rastrigin, 3), (Rosenbrock, 3)),
        16 => Hybrid.Of((SchafferF6, 2), (HgBat, 2), (Rosenbrock, 3), (Schwefel, 3)),
        17 => Hybrid.Of((Katsuura, 1), (Ackley, 2), (GriewankRosenbrock, 2), (Schwefel, 2), (Rastrigin, 3)),
        18 => Hybrid.Of((Elliptic, 2), (Ackley, 2), (Rastrigin, 2), (HgBat, 2), (Discus, 2)),
        19 => Hybrid.Of((Cigar, 2), (Rastrigin, 2), (GriewankRosenbrock, 2), (Weierstrass, 2), (SchafferF6, 2)),
        20 => Hybrid.Of((HgBat, 1), (Katsuura, 1), (Ackley, 2), (Rastrigin, 2), (Schwefel, 2), (SchafferF7, 2)),
        21 => Compose((Rosenbrock, 10, 1), (Elliptic, 20, 1e-6), (Rastrigin, 30, 1)),
        22 => Compose((Rastrigin, 10, 1), (Griewank, 20, 10), (Schwefel, 30, 1)),
        23 => Compose((Rosenbrock, 10, 1), (Ackley, 20, 10), (Schwefel, 30, 1), (Rastrigin, 40, 1)),
        24 => Compose((Ackley, 10, 10), (Elliptic, 20, 1e-6), (Griewank, 30, 10), (Rastrigin, 40, 1)),
        25 => Compose(
            (Rastrigin, 10, 10), (HappyCat, 20, 1), (Ackley, 30, 10), (Discus, 40, 1e-6), (Rosenbrock, 50, 1)),
        26 => Compose(
            (SchafferF6, 10, 5e-4), (Schwefel, 20, 1), (Griewank, 20, 10), (Rosenbrock, 30, 1), (Rastrigin, 40, 10)),
        27 => Compose(
            (HgBat, 10, 10), (Rastrigin, 20, 10), (Schwefel, 30, 2.5),
            (Cigar, 40, 1e-26), (Elliptic, 50, 1e-6), (SchafferF6, 60, 5e-4)),
        28 => Compose(
            (Ackley, 10, 10), (Griewank, 20, 10), (Discus, 30, 1e-6),
            (Rosenbrock, 40, 1), (HappyCat, 50, 1), (SchafferF6, 60, 5e-4)),
        29 => ComposeHybrids(15, 16, 17),
        30 => ComposeHybrids(15, 18, 19),
        _ => throw new ArgumentOutOfRangeException(nameof(number)),
    };

    private static Shape Compose(params (Kernel Kernel, double Sigma, double Lambda)[] parts) =>
        Composition.Of(
            [.. parts.Select(part => new Composition.Component(part.Kernel.Rotated, part.Sigma, part.Lambda))]);

    private static Shape ComposeHybrids(params int[] numbers) => Composition.Of([.. numbers.Select((number, k) =>
        new Composition.Component(ShapeOf(number) with { Title = $"f{number}" }, Sigma: 10 + 20 * k, Lambda: 1))]);
}
