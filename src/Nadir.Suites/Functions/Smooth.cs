using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Functions;

/// <summary>The bowls, ridges and valleys that suites build on. The least value of each is 0.</summary>
internal static class Smooth
{
    [MethodImpl(Compile.AsKernel)]
    public static double Sphere(Coordinates z)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += Square(z[b]);
        return sum.Sum();
    }

    [MethodImpl(Compile.AsKernel)]
    public static double Sum(Coordinates z)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += z[b];
        return sum.Sum();
    }

    /// <summary>max |x|, which is Schwefel's problem 2.21.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double LargestSize(Coordinates x)
    {
        Lanes largest = 0;
        for (var b = 0; b < x.Blocks; b++) largest = Lanes.Max(largest, Lanes.Abs(x[b]));
        return Largest(largest);
    }

    [MethodImpl(Compile.AsKernel)]
    public static double WeightedSquares(Coordinates z, Lanes[] weights)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += weights[b] * Square(z[b]);
        return sum.Sum();
    }

    public static Landscape Elliptic(int length)
    {
        var weights = Coefficients.Geometric(length, 1e6);
        return z => WeightedSquares(z, weights);
    }

    public static double Cigar(Coordinates z) => Square(z.Values[0]) + 1e6 * Sphere(z.WithoutFirst());

    public static double Discus(Coordinates z) => 1e6 * Square(z.Values[0]) + Sphere(z.WithoutFirst());

    /// <summary>Σ i·z⁴.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Quartic(Coordinates z)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += Coordinates.Ordinals(b) * Square(Square(z[b]));
        return sum.Sum();
    }

    [MethodImpl(Compile.AsKernel)]
    public static double Zakharov(Coordinates z)
    {
        Lanes weighted = 0;
        for (var b = 0; b < z.Blocks; b++) weighted += Coordinates.Ordinals(b) * z[b];
        var square = Square(0.5 * weighted.Sum());
        return Sphere(z) + square + square * square;
    }

    /// <summary>Least where every coordinate is 1.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Rosenbrock(Coordinates z)
    {
        var here = z.WithoutLast();
        var next = z.WithoutFirst();
        Lanes sum = 0;
        for (var b = 0; b < here.Blocks; b++) sum += here.Trim(b, RosenbrockTerm(here[b], next[b]));
        return sum.Sum();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes RosenbrockTerm(Lanes here, Lanes next)
    {
        var rise = here * here - next;
        return 100 * rise * rise + Square(here - 1);
    }

    /// <summary>Least where every coordinate is −1.</summary>
    public static double HappyCat(Coordinates u)
    {
        var (squares, n) = (Sphere(u), u.Length);
        return Math.Sqrt(Math.Sqrt(Math.Abs(squares - n))) + (0.5 * squares + Sum(u)) / n + 0.5;
    }

    /// <inheritdoc cref="HappyCat"/>
    public static double HgBat(Coordinates u)
    {
        var (squares, sum) = (Sphere(u), Sum(u));
        return Math.Sqrt(Math.Abs(squares * squares - sum * sum)) + (0.5 * squares + sum) / u.Length + 0.5;
    }

    /// <summary>Σ max(0, |x| − bound)².</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double SquaredExcess(Coordinates x, double bound)
    {
        Lanes sum = 0;
        for (var b = 0; b < x.Blocks; b++) sum += Square(Lanes.Max(0, Lanes.Abs(x[b]) - bound));
        return sum.Sum();
    }
}
