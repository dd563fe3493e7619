using System.Runtime.CompilerServices;
using Nadir.Numerics;
using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Cec;

/// <summary>The CEC 2019 "100-digit challenge" as the organisers' C code computes it.</summary>
internal static class Cec2019
{
    private const string Name = "cec2019";
    private const string Source = "Price, Awad, Ali and Suganthan (2018), The 100-Digit Challenge, technical report";
    private const double Bias = 1;

    // The distance from the centre of the best six-atom cluster, an octahedron, to each atom.
    private const double Arm = 0.7039468473095744;

    public static Suite Suite { get; } = new(Name, "CEC 2019 100-digit challenge", () =>
    [
        Unshifted(1, "Chebyshev polynomial fitting", 9, () =>
            Definition.InCube(8192, Chebyshev(), [128, 0, -256, 0, 160, 0, -32, 0, 1], Bias)),
        Unshifted(2, "inverse Hilbert matrix", 16, () => Definition.InCube(16384, Hilbert, InverseHilbert, Bias)),
        Unshifted(3, "Lennard-Jones cluster", 18, () =>
            Definition.InCube(4, LennardJones, Octahedron, Bias) with
            {
                // Not quite 1, since the organisers' constant is truncated.
                OptimalValue = 0.99999999999066,
                IsOptimumProven = false,
            }),
        Shifted(4, Kernel.Rastrigin),
        Shifted(5, Kernel.Griewank),
        Shifted(6, Kernel.Weierstrass),
        Shifted(7, Kernel.Schwefel),
        Shifted(8, Kernel.SchafferF6),
        Shifted(9, Kernel.HappyCat),
        Shifted(10, Kernel.Ackley),
    ]);

    private static double[] InverseHilbert =>
        [16, -120, 240, -140, -120, 1200, -2700, 1680, 240, -2700, 6480, -4200, -140, 1680, -4200, 2800];

    private static double[] Octahedron => [Arm, 0, 0, -Arm, 0, 0, 0, Arm, 0, 0, -Arm, 0, 0, 0, Arm, 0, 0, -Arm];

    // These have no data to replace, so every instance is the same function.
    private static Benchmark Unshifted(int number, string title, int dimension, Func<Definition> define) =>
        new($"{Name}/f{number}", title, Source, Dimensions.Fixed(dimension), Instances.Generated, _ => define());

    private static Benchmark Shifted(int number, Kernel kernel) => new(
        $"{Name}/f{number}", kernel.Title, Source, Dimensions.Fixed(10), Instances.Generated,
        key => kernel.Rotated.Define(Placement.Of(Name, number, key), Bias));

    private static Landscape Chebyshev()
    {
        const int Intervals = 288;

        // The intended optimum sits exactly on a jump, so T₈(1.2) must be rounded as it is in the organisers' code.
        var (previous, threshold) = (1.0, 1.2);
        for (var degree = 2; degree <= 8; degree++) (previous, threshold) = (threshold, 2.4 * threshold - previous);

        var grid = Coefficients.Table(Intervals + 1, m => -1 + m * 2.0 / Intervals);
        return x =>
        {
            var heights = x.Blank(Intervals + 1);
            for (var b = 0; b < grid.Length; b++) heights[b] = Polynomial(x.Values, grid[b]);
            var end = Polynomial(x.Values, 1.2)[0];
            return Smooth.SquaredExcess(heights, 1) + (end < threshold ? 2 * end * end : 0);
        };
    }

    [MethodImpl(Compile.AsKernel)]
    private static Lanes Polynomial(ReadOnlySpan<double> coefficients, Lanes t)
    {
        Lanes value = 0;
        foreach (var coefficient in coefficients) value = value * t + coefficient;
        return value;
    }

    private static double Hilbert(Coordinates x)
    {
        var sum = 0.0;
        for (var i = 0; i < 4; i++)
        {
            for (var j = 0; j < 4; j++)
            {
                var entry = 0.0;
                for (var k = 0; k < 4; k++) entry += 1.0 / (i + k + 1) * x.Values[4 * k + j];
                sum += Math.Abs(i == j ? entry - 1 : entry);
            }
        }

        return sum;
    }

    [MethodImpl(Compile.AsKernel)]
    private static double LennardJones(Coordinates point)
    {
        var x = point.Values;
        var energy = 0.0;
        for (var a = 0; a < x.Length; a += 3)
        {
            for (var b = a + 3; b < x.Length; b += 3)
            {
                var squared = Square(x[a] - x[b]) + Square(x[a + 1] - x[b + 1]) + Square(x[a + 2] - x[b + 2]);
                var sixthPower = squared * squared * squared;
                energy += sixthPower > 1e-10 ? (1 / sixthPower - 2) / sixthPower : 1e20;
            }
        }

        return energy + 12.7120622568;
    }
}
