using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Functions;

/// <summary>
/// The functions with many local minima that suites build on. Each is 0 at the origin, unless it says otherwise.
/// </summary>
internal static class Rugged
{
    /// <summary>Where t·sin √t is greatest within ±500.</summary>
    public const double SchwefelOptimum = 420.9687462275036;

    /// <summary>The greatest value of t·sin √t within ±500.</summary>
    public const double SchwefelDepth = 418.9828872724338;

    [MethodImpl(Compile.AsKernel)]
    public static double Rastrigin(Coordinates z)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += Square(z[b]) - 10 * (1 - 2 * SinPiSquared(z[b])) + 10;
        return sum.Sum();
    }

    /// <summary>Σ (1 − cos 2πz).</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Ripples(Coordinates z)
    {
        // The angle is rounded before it is reduced, as in C. Otherwise every z above 2^52 would be a local minimum.
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += 1 - Cos(Math.Tau * z[b]);
        return sum.Sum();
    }

    public static double Ackley(Coordinates z) =>
        -20 * Math.Exp(-0.2 * Math.Sqrt(Smooth.Sphere(z) / z.Length))
        - Math.Exp(1 - Ripples(z) / z.Length) + 20 + Math.E;

    public static Landscape Griewank(int length)
    {
        var frequencies = Coefficients.Table(length, i => 1 / Math.Sqrt(i + 1));
        return z => Griewank(z, frequencies);
    }

    /// <summary>Σ over coordinates and k of 0.5^k·(cos(2π·3^k·(z + 0.5)) − cos(π·3^k)).</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Weierstrass(Coordinates z, int terms = 21)
    {
        // A term equals 2·0.5^k·sin²(π·3^k·z), and cubing cos + i·sin triples the angle.
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++)
        {
            var angle = Math.PI * Fraction(z[b]);
            Lanes cos = Lanes.CosOfSmall(angle), sin = Lanes.SinOfSmall(angle), weight = 2, series = 0;
            for (var k = 0; k < terms; k++, weight *= 0.5)
            {
                Lanes cosSquared = cos * cos, sinSquared = sin * sin;
                series = Lanes.MultiplyAdd(weight, sinSquared, series);
                cos *= Lanes.MultiplyAdd(-3, sinSquared, cosSquared);
                sin *= Lanes.MultiplyAdd(3, cosSquared, -sinSquared);
            }

            sum += series;
        }

        return sum.Sum();
    }

    /// <summary>
    /// Schwefel's function, folded back and penalized outside ±500. Least at <see cref="SchwefelOptimum"/>.
    /// </summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Schwefel(Coordinates t)
    {
        Lanes sum = 0, penalty = 1e-4 / t.Length;
        for (var b = 0; b < t.Blocks; b++)
        {
            var size = Lanes.Abs(t[b]);
            var remainder = Lanes.MultiplyAdd(Lanes.Round(size * 0.002), -500, size);
            var folded = Lanes.Select(size > 500, Lanes.Select(remainder < 0, -remainder, 500 - remainder), size);
            var wave = folded * Lanes.Sin(Lanes.Sqrt(folded));
            var term = SchwefelDepth - Lanes.Select(t[b] < 0, -wave, wave) + penalty * Square(Lanes.Max(0, size - 500));
            sum += t.Trim(b, Lanes.Max(0, term));
        }

        return sum.Sum();
    }

    /// <summary>Σ t·sin √|t|.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double SchwefelWaves(Coordinates t)
    {
        Lanes sum = 0;
        for (var b = 0; b < t.Blocks; b++) sum += t[b] * Sin(Lanes.Sqrt(Lanes.Abs(t[b])));
        return sum.Sum();
    }

    public static Landscape Katsuura(int length)
    {
        var (exponent, height) = (10 / Math.Pow(length, 1.2), 10.0 / length / length);
        return z => height * (Math.Exp(exponent * LogOfKatsuuraProduct(z)) - 1);
    }

    /// <summary>Lunacek's two funnels, the deeper at the origin, to which a suite adds ripples.</summary>
    public static Landscape TwoFunnels(int length)
    {
        const double Near = 2.5;
        var steepness = 1 - 1 / (2 * Math.Sqrt(length + 20) - 8.2);
        var far = -Math.Sqrt((Near * Near - 1) / steepness);
        return t => Math.Min(Smooth.Sphere(t), length + steepness * Smooth.Sphere(t.Plus(Near - far)));
    }

    /// <summary>Griewank's function of each Rosenbrock term. Least where every coordinate is 1.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double GriewankRosenbrock(Coordinates u, bool squareTerms)
    {
        var here = u.WithoutLast();
        var next = u.WithoutFirst();
        Lanes sum = 0;
        for (var b = 0; b < here.Blocks; b++)
        {
            var q = Smooth.RosenbrockTerm(here[b], next[b]);
            sum += here.Trim(b, (squareTerms ? q * q : q) * (1.0 / 4000) - Cos(q) + 1);
        }

        return sum.Sum();
    }

    /// <summary>Schaffer's F6 of each pair of neighbours, the last with the first.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double SchafferF6(Coordinates z)
    {
        var next = z.Closed().WithoutFirst();
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++)
        {
            var q = Square(z[b]) + Square(next[b]);
            sum += 0.5 + (Square(Sin(Lanes.Sqrt(q))) - 0.5) / Square(1 + 0.001 * q);
        }

        return sum.Sum();
    }

    [MethodImpl(Compile.AsKernel)]
    public static double SchafferF7(Coordinates z)
    {
        var here = z.WithoutLast();
        var next = z.WithoutFirst();
        Lanes sum = 0;
        for (var b = 0; b < here.Blocks; b++)
        {
            // Far out the angle is so large that its last bit shows in the value.
            var s = Lanes.Sqrt(Square(here[b]) + Square(next[b]));
            var root = (s > 1e10).Any ? PrecisePow(s, 0.2) : Pow(s, 0.2);
            sum += Lanes.Sqrt(s) * (1 + Square(Sin(50 * root)));
        }

        return Square(sum.Sum() / here.Length);
    }

    /// <summary>Levy's function of w = 1 + z/4.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Levy(Coordinates z)
    {
        var inner = z.WithoutLast();
        Lanes sum = 0;
        for (var b = 0; b < inner.Blocks; b++)
        {
            var offset = 0.25 * inner[b];
            sum += Square(offset) * (1 + 10 * Square(Sin(Math.PI * offset + 1)));
        }

        var (first, last) = (z.Values[0] / 4, z.Values[^1] / 4);
        return Square(Math.Sin(Math.PI * first)) + sum.Sum() + last * last * (1 + Square(Math.Sin(Math.Tau * last)));
    }

    [MethodImpl(Compile.AsKernel)]
    private static double Griewank(Coordinates z, Lanes[] frequencies)
    {
        Lanes product = 1;
        for (var b = 0; b < z.Blocks; b++) product *= Cos(z[b] * frequencies[b]);
        return Smooth.Sphere(z) / 4000 - Product(product) + 1;
    }

    [MethodImpl(Compile.AsKernel)]
    private static double LogOfKatsuuraProduct(Coordinates z)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++)
        {
            // Terms j and j + 1 share the weight 2^−j: with d the first distance, the second over 2 is min(d, ½ − d).
            Lanes scaled = 2 * z[b], weight = 0.5, series = 0;
            for (var j = 1; j <= 32; j += 2, scaled *= 4, weight *= 0.25)
                series = Lanes.MultiplyAdd(weight, Lanes.Min(0.5, 2 * Lanes.Abs(Fraction(scaled))), series);
            sum += Lanes.Log(1 + Coordinates.Ordinals(b) * series);
        }

        return sum.Sum();
    }
}
