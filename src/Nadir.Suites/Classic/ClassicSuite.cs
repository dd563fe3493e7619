using Nadir.Numerics;
using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.Coefficients;

namespace Nadir.Suites.Classic;

/// <summary>The thirteen classic functions, as the INFO paper uses them and as the FDO paper shifts them.</summary>
internal static class ClassicSuite
{
    private const string Source = "Ahmadianfar et al. (2022), Tables 2 and 3";
    private const string FdoSource = "Abdullah and Rashid (2019), Tables 6 and 7, corrected";
    private const int MostDimensions = 10_000;
    private const int NoisyQuartic = 7, Schwefel = 8;

    // TF8's shift brings a deeper valley of −t·sin √|t| into the box.
    private const double DeeperOptimum = 717.0659474261935, DeeperDepth = 715.0742761497121;

    // The FDO paper prints shifts of −750 for TF6 and −100 for TF13, which put the optimum outside the box.
    private static Function[] Functions =>
    [
        new(1, "sphere", Bound: 100, Optimum: 0, FdoShift: -30, _ => Smooth.Sphere),
        new(2, "Schwefel 2.22", 10, 0, -3, _ => ClassicFunctions.SumAndProduct),
        new(3, "Schwefel 1.2", 100, 0, -30, _ => ClassicFunctions.SquaredPartialSums),
        new(4, "Schwefel 2.21", 100, 0, -30, _ => Smooth.LargestSize),
        new(5, "Rosenbrock", 30, 1, -15, _ => Smooth.Rosenbrock),
        new(6, "step, without its floor", 100, -0.5, -75, _ => x => Smooth.Sphere(x.Plus(0.5))),
        new(NoisyQuartic, "noisy quartic", 1.28, 0, -0.25, _ => Smooth.Quartic),
        new(Schwefel, "Schwefel 2.26", 500, Rugged.SchwefelOptimum, -300, _ => x => -Rugged.SchwefelWaves(x)),
        new(9, "Rastrigin", 5.12, 0, -2, _ => Rugged.Rastrigin),
        new(10, "Ackley", 32, 0, 0, _ => Rugged.Ackley),
        new(11, "Griewank", 600, 0, -400, Rugged.Griewank),
        new(12, "penalized 1", 50, -1, -30, _ => ClassicFunctions.Penalized1),
        new(13, "penalized 2", 50, 1, -10, _ => ClassicFunctions.Penalized2),
    ];

    public static Suite Suite { get; } =
        new("classic", "the thirteen classic functions", () => Functions.Select(Classic));

    public static Suite FdoSuite { get; } =
        new("fdo", "the classic functions with the FDO paper's shifts", () => Functions.Select(Fdo));

    private static Benchmark Classic(Function f) => new(
        $"classic/f{f.Number}", f.Title, Source, Dimensions.Range(2, MostDimensions, 30), Instances.Generated,
        f.Classic);

    private static Benchmark Fdo(Function f) => new(
        $"fdo/tf{f.Number}", f.Title, FdoSource, Dimensions.Range(2, MostDimensions, 10), Instances.One, f.Fdo);

    private sealed record Function(
        int Number, string Title, double Bound, double Optimum, double FdoShift, Func<int, Landscape> Build)
    {
        public Definition Classic(InstanceKey key)
        {
            var (d, least) = (key.Dimension, Number == Schwefel ? -Rugged.SchwefelDepth * key.Dimension : 0);
            if (key.Instance == 0) return Define(Build(d), Repeat(d, Optimum), least);

            var moved = InstanceRandom.For($"classic/f{Number}", key).Shift(d, Bound);
            if (Number != Schwefel) return Define(Shifted(Each(d, i => moved[i] - Optimum)), moved, least);

            // A shift would bring deeper valleys into the box, so this one is mirrored into another corner.
            var (signs, landscape) = (Table(d, i => Math.CopySign(1, moved[i])), Build(d));
            return Define(x => landscape(x.Times(signs)), Each(d, i => Math.CopySign(Optimum, moved[i])), least);
        }

        public Definition Fdo(InstanceKey key)
        {
            var (optimum, depth) = Number == Schwefel ? (DeeperOptimum, -DeeperDepth) : (Optimum, 0);
            var d = key.Dimension;
            return Define(Shifted(Repeat(d, FdoShift)), Repeat(d, optimum + FdoShift), depth * d);
        }

        private Landscape Shifted(double[] shift)
        {
            var (origin, landscape) = (shift.ToLanes(), Build(shift.Length));
            return x => landscape(x.Minus(origin));
        }

        private Definition Define(Landscape landscape, double[] optimum, double least)
        {
            Objective objective = new LandscapeObjective(landscape);
            return Definition.InCube(
                Bound, Number == NoisyQuartic ? new WithNoise(objective) : objective, optimum, least);
        }
    }

    /// <summary>
    /// Adds a uniform number from [0, 1). The papers report the best value seen, so the problem is not marked noisy.
    /// </summary>
    private sealed class WithNoise(Objective objective) : Objective
    {
        public override double Evaluate(in Evaluation evaluation) =>
            objective.Evaluate(evaluation) + (double)evaluation.Seed / Seeds.Largest;
    }
}
