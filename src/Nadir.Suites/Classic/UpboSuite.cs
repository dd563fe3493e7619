using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.Coefficients;

namespace Nadir.Suites.Classic;

/// <summary>
/// The twenty functions of the UPBO paper, in their standard forms. The paper gives no shifts or rotations.
/// </summary>
internal static class UpboSuite
{
    private const string Source = "the UPBO paper, corrected, with Nadir's own shifts and rotations";

    public static Suite Suite { get; } = new("upbo", "the UPBO paper's functions", () =>
    [
        Plain(1, "Rosenbrock", 100, 10, _ => Smooth.Rosenbrock, _ => 1),
        Plain(2, "sphere", 5.12, 10, _ => Smooth.Sphere),
        Plain(3, "Dixon-Price", 10, 30, _ => ClassicFunctions.DixonPrice, i => Math.Pow(2, Math.Pow(2, -i) - 1)),
        Planar(4, "Beale", 4.5, ClassicFunctions.Beale, [3, 0.5], 0),
        Planar(5, "Easom", 100, ClassicFunctions.Easom, [Math.PI, Math.PI], -1),
        Plain(6, "quartic", 1.28, 30, _ => Smooth.Quartic),
        Plain(7, "Schwefel", 500, 10, _ => Rugged.Schwefel, _ => Rugged.SchwefelOptimum),
        Plain(8, "Weierstrass", 0.5, 10, _ => z => Rugged.Weierstrass(z)),
        Plain(9, "Rastrigin", 5.12, 30, _ => Rugged.Rastrigin),
        Plain(10, "Ackley", 32.768, 30, _ => Rugged.Ackley),
        Plain(11, "Griewank", 600, 30, Rugged.Griewank),
        Rotated(12, "Ackley", 32.768, 3, _ => Rugged.Ackley),
        Rotated(13, "Rastrigin", 5.12, 3, _ => Rugged.Rastrigin),
        Rotated(14, "Schwefel", 500, 3, _ => z => Rugged.Schwefel(z.Times(6)), Rugged.SchwefelOptimum / 6),
        Rotated(15, "Griewank", 600, 10, Rugged.Griewank),
        Rotated(16, "Weierstrass", 0.5, 10, _ => z => Rugged.Weierstrass(z)),
        Shifted(17, "Schaffer F6", 100, 3, _ => Rugged.SchafferF6),
        Shifted(18, "Griewank", 600, 3, Rugged.Griewank),
        Shifted(19, "Rastrigin", 5.12, 3, _ => Rugged.Rastrigin),
        Shifted(20, "Ackley", 32.768, 10, _ => Rugged.Ackley),
    ]);

    private static Benchmark Planar(
        int number, string title, double bound, Landscape landscape, double[] optimum, double least) => new(
        $"upbo/f{number}", title, Source, Dimensions.Fixed(2), Instances.One,
        _ => Definition.InCube(bound, new LandscapeObjective(landscape), optimum, least));

    private static Benchmark Plain(
        int number, string title, double bound, int standard, Func<int, Landscape> build,
        Func<int, double>? optimum = null) =>
        Function(number, title, standard, d => Definition.InCube(bound, build(d), Each(d, optimum ?? (_ => 0))));

    private static Benchmark Rotated(
        int number, string title, double bound, int standard, Func<int, Landscape> build, double optimum = 0) =>
        Function(number, $"rotated {title}", standard, d =>
        {
            var (rotation, landscape) = (Random(number, d).Rotation(d), build(d));
            return Definition.InCube(
                bound, x => landscape(x.Rotate(rotation)), rotation.Transposed().Times(Repeat(d, optimum)));
        });

    private static Benchmark Shifted(
        int number, string title, double bound, int standard, Func<int, Landscape> build) =>
        Function(number, $"shifted rotated {title}", standard, d =>
        {
            var random = Random(number, d);
            var (rotation, shift) = (random.Rotation(d), random.Shift(d, bound));
            var (origin, landscape) = (shift.ToLanes(), build(d));
            return Definition.InCube(bound, x => landscape(x.Minus(origin).Rotate(rotation)), shift);
        });

    private static Benchmark Function(int number, string title, int standard, Func<int, Definition> define) =>
        new($"upbo/f{number}", title, Source, Dimensions.Range(2, 100, standard), Instances.One, key =>
            define(key.Dimension));

    private static InstanceRandom Random(int number, int dimension) => new((ulong)(1000 * number + dimension));
}
