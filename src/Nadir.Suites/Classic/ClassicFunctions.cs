using System.Runtime.CompilerServices;
using Nadir.Numerics;
using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Classic;

/// <summary>The textbook functions that no competition suite uses.</summary>
internal static class ClassicFunctions
{
    /// <summary>Schwefel's problem 2.22.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double SumAndProduct(Coordinates x)
    {
        Lanes sum = 0, product = 1;
        for (var b = 0; b < x.Blocks; b++)
        {
            sum += Lanes.Abs(x[b]);
            product *= Lanes.Select(Coordinates.Ordinals(b) <= x.Length, Lanes.Abs(x[b]), 1);
        }

        return sum.Sum() + Product(product);
    }

    /// <summary>Schwefel's problem 1.2.</summary>
    public static double SquaredPartialSums(Coordinates x)
    {
        double partial = 0, sum = 0;
        foreach (var value in x.Values) sum += Square(partial += value);
        return sum;
    }

    public static double Penalized1(Coordinates x)
    {
        var y = x.Plus(1).Times(0.25).Plus(1);
        var ends = 10 * Square(Math.Sin(Math.PI * y.Values[0])) + Square(y.Values[^1] - 1);
        return Math.PI / x.Length * (ends + WavySquares(y, 10, Math.PI)) + Wall(x, 10);
    }

    public static double Penalized2(Coordinates x)
    {
        var (first, last) = (x.Values[0], x.Values[^1]);
        var ends = Square(Math.Sin(3 * Math.PI * first)) + Square(last - 1) * (1 + Square(Math.Sin(Math.Tau * last)));
        return 0.1 * (ends + WavySquares(x, 1, 3 * Math.PI)) + Wall(x, 5);
    }

    [MethodImpl(Compile.AsKernel)]
    public static double DixonPrice(Coordinates x)
    {
        var previous = x.WithoutLast();
        var here = x.WithoutFirst();
        Lanes sum = 0;
        for (var b = 0; b < here.Blocks; b++)
            sum += (Coordinates.Ordinals(b) + 1) * Square(2 * Square(here[b]) - previous[b]);
        return Square(x.Values[0] - 1) + sum.Sum();
    }

    public static double Beale(Coordinates point)
    {
        var (x, y) = (point.Values[0], point.Values[1]);
        return Square(1.5 - x + x * y) + Square(2.25 - x + x * y * y) + Square(2.625 - x + x * y * y * y);
    }

    public static double Easom(Coordinates point)
    {
        var (x, y) = (point.Values[0], point.Values[1]);
        return -Math.Cos(x) * Math.Cos(y) * Math.Exp(-Square(x - Math.PI) - Square(y - Math.PI));
    }

    /// <summary>Σ (yᵢ − 1)²·(1 + height·sin²(frequency·yᵢ₊₁)).</summary>
    [MethodImpl(Compile.AsKernel)]
    private static double WavySquares(Coordinates y, double height, double frequency)
    {
        var here = y.WithoutLast();
        var next = y.WithoutFirst();
        Lanes sum = 0;
        for (var b = 0; b < here.Blocks; b++)
            sum += here.Trim(b, Square(here[b] - 1) * (1 + height * Square(Sin(frequency * next[b]))));
        return sum.Sum();
    }

    [MethodImpl(Compile.AsKernel)]
    private static double Wall(Coordinates x, double bound)
    {
        Lanes sum = 0;
        for (var b = 0; b < x.Blocks; b++) sum += Square(Square(Lanes.Max(0, Lanes.Abs(x[b]) - bound)));
        return 100 * sum.Sum();
    }
}
