using System.Runtime.CompilerServices;
using Nadir.Numerics;
using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Bbob;

/// <summary>The sums and transforms that only BBOB uses.</summary>
internal static class BbobKernels
{
    /// <summary>A slope that falls until each coordinate reaches 5, and is flat beyond.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Slope(Coordinates x, Lanes[] steepness)
    {
        Lanes sum = 0;
        for (var b = 0; b < x.Blocks; b++) sum += steepness[b] * Lanes.Max(0, 5 - x[b]);
        return sum.Sum();
    }

    /// <summary>A sphere in which a coordinate counts a hundredfold where it has the optimum's sign.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static double Sector(Coordinates z, Lanes[] optimum)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += Square(Lanes.Select(z[b] * optimum[b] > 0, 100, 1) * z[b]);
        return sum.Sum();
    }

    [MethodImpl(Compile.AsKernel)]
    public static double DifferentPowers(Coordinates z, Lanes[] exponentsAboveTwo)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++) sum += Pow(Lanes.Abs(z[b]), 2 + exponentsAboveTwo[b]);
        return Math.Sqrt(sum.Sum());
    }

    /// <summary>Rounds to whole numbers, and near zero to tenths.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Steps(Coordinates v)
    {
        var w = v.Blank();
        for (var b = 0; b < v.Blocks; b++)
            w[b] = Lanes.Select(Lanes.Abs(v[b]) > 0.5, RoundHalfUp(v[b]), RoundHalfUp(10 * v[b]) / 10);
        return w;
    }

    [MethodImpl(Compile.AsKernel)]
    public static Coordinates StretchPositive(Coordinates v, Lanes[] factors)
    {
        var w = v.Blank();
        for (var b = 0; b < v.Blocks; b++) w[b] = v[b] * Lanes.Select(v[b] > 0, factors[b], 1);
        return w;
    }

    /// <summary>Adds to each coordinate a quarter of the one before it.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Couple(Coordinates v)
    {
        var w = v.Blank();
        w.Values[0] = 0;
        v.WithoutLast().Values.CopyTo(w.Values[1..]);
        for (var b = 0; b < v.Blocks; b++) w[b] = v[b] + 0.25 * w[b];
        return w;
    }
}
