namespace Nadir.Suites.Bbob;

/// <summary>The 24 noiseless BBOB functions as COCO 2.8 computes them.</summary>
internal static class BbobSuite
{
    private const string Source = "Hansen, Finck, Ros and Auger (2009), INRIA report RR-6829";

    public static Suite Suite { get; } = new("bbob", "COCO's noiseless BBOB functions", () =>
    [
        Function(1, "sphere", f => f.Sphere()),
        Function(2, "separable ellipsoid", f => f.Ellipsoid(null)),
        Function(3, "separable Rastrigin", f => f.SeparableRastrigin()),
        Function(4, "Büche-Rastrigin", f => f.BucheRastrigin()),
        Function(5, "linear slope", f => f.LinearSlope()),
        Function(6, "attractive sector", f => f.AttractiveSector()),
        Function(7, "step ellipsoid", f => f.StepEllipsoid()),
        Function(8, "Rosenbrock", f => f.Rosenbrock()),
        Function(9, "rotated Rosenbrock", f => f.RotatedRosenbrock()),
        Function(10, "ellipsoid", f => f.Ellipsoid(f.R())),
        Function(11, "discus", f => f.Discus()),
        Function(12, "bent cigar", f => f.BentCigar()),
        Function(13, "sharp ridge", f => f.SharpRidge()),
        Function(14, "different powers", f => f.DifferentPowers()),
        Function(15, "Rastrigin", f => f.Rastrigin()),
        Function(16, "Weierstrass", f => f.Weierstrass()),
        Function(17, "Schaffer F7", f => f.Schaffer(10)),
        Function(18, "ill-conditioned Schaffer F7", f => f.Schaffer(1000)),
        Function(19, "Griewank-Rosenbrock", f => f.GriewankRosenbrock()),
        Function(20, "Schwefel", f => f.Schwefel()),
        Function(21, "Gallagher's 101 peaks", f => f.Gallagher(101, 5, Math.Sqrt(1000))),
        Function(22, "Gallagher's 21 peaks", f => f.Gallagher(21, 4.9, 1000)),
        Function(23, "Katsuura", f => f.Katsuura()),
        Function(24, "Lunacek bi-Rastrigin", f => f.Lunacek()),
    ]);

    private static Benchmark Function(int number, string title, Func<BbobFunctions, Definition> define)
    {
        // f4 and f18 are variants of the function before them, and share its seed.
        var seedNumber = number is 4 or 18 ? number - 1 : number;
        return new(
            $"bbob/f{number}", title, Source, Dimensions.Range(2, 320, 10), Instances.Seeded,
            key => define(new BbobFunctions(key.Dimension, seedNumber + 10_000L * key.Instance)));
    }
}
