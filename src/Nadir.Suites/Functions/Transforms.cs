using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Suites.Functions;

/// <summary>Maps that act on each coordinate alone. Each returns new coordinates.</summary>
internal static class Transforms
{
    /// <summary>scale·(x − origin).</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Minus(this Coordinates x, Lanes[] origin, double scale = 1)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = (x[b] - origin[b]) * scale;
        return y;
    }

    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Plus(this Coordinates x, double offset)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = x[b] + offset;
        return y;
    }

    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Times(this Coordinates x, double factor)
    {
        if (factor == 1) return x;
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = x[b] * factor;
        return y;
    }

    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Times(this Coordinates x, Lanes[] factors)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = x[b] * factors[b];
        return y;
    }

    /// <summary>The oscillation T_osz (Hansen et al., 2009) of every coordinate.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Oscillate(this Coordinates x)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = Oscillate(x[b]);
        return y;
    }

    public static double Oscillate(double t) => Oscillate((Lanes)t)[0];

    [MethodImpl(Compile.AsKernel)]
    public static Lanes Oscillate(Lanes t)
    {
        // At zero this logarithm is wrong but finite, so zero still maps to zero.
        var h = Lanes.LogOfNormal(Lanes.Abs(t));
        var waves = LaneMath.Sin(h * Lanes.Select(t > 0, 10, 5.5)) + LaneMath.Sin(h * Lanes.Select(t > 0, 7.9, 3.1));
        return t * Lanes.Exp(0.049 * waves);
    }

    /// <summary>
    /// The asymmetry T_asy: a positive coordinate v becomes v^(1 + slope·√v), and any other becomes that of
    /// <paramref name="fallback"/>. <paramref name="precise"/> is for functions that magnify the power's last bit.
    /// </summary>
    [MethodImpl(Compile.AsKernel)]
    public static Coordinates Skew(this Coordinates x, Lanes[] slopes, Coordinates fallback, bool precise = false)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++)
        {
            var v = Lanes.Max(0, x[b]);
            var rise = slopes[b] * Lanes.Sqrt(v);
            var power = precise ? LaneMath.PrecisePow(v, 1 + rise) : v * Lanes.Exp(rise * Lanes.LogOfNormal(v));
            y[b] = Lanes.Select(v > 0, power, fallback[b]);
        }

        return y;
    }

    /// <summary>The product with a matrix; none stands for the identity.</summary>
    public static Coordinates Rotate(this Coordinates x, Matrix? matrix) => matrix is null ? x : matrix.Times(x);
}
