using Nadir.Numerics;

namespace Nadir.Suites.Functions;

/// <summary>Maps that act on each coordinate alone. Each returns new coordinates.</summary>
internal static class Transforms
{
    /// <summary>scale·(x − origin).</summary>
    public static Coordinates Minus(this Coordinates x, Lanes[] origin, double scale = 1)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = (x[b] - origin[b]) * scale;
        return y;
    }

    public static Coordinates Plus(this Coordinates x, double offset)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = x[b] + offset;
        return y;
    }

    public static Coordinates Times(this Coordinates x, double factor)
    {
        if (factor == 1) return x;
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = x[b] * factor;
        return y;
    }

    public static Coordinates Times(this Coordinates x, Lanes[] factors)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++) y[b] = x[b] * factors[b];
        return y;
    }

    /// <summary>The product with a matrix; none stands for the identity.</summary>
    public static Coordinates Rotate(this Coordinates x, Matrix? matrix) => matrix is null ? x : matrix.Times(x);
}
