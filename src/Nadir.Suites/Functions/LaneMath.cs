using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Suites.Functions;

/// <summary>The functions of eight numbers that benchmarks need beyond those of <see cref="Lanes"/>.</summary>
internal static class LaneMath
{
    private const double LargestPlainAngle = 1e13;

    // 1/(2π) as a sum of four doubles, which is enough to reduce angles up to 1e48.
    private static ReadOnlySpan<double> TurnsPerRadian =>
        [0.15915494309189535, -9.839338337591243e-18, -5.360718141446502e-34, 4.026781963297056e-50];

    [MethodImpl(AggressiveInlining)]
    public static Lanes Square(Lanes x) => x * x;

    [MethodImpl(AggressiveInlining)]
    public static double Square(double x) => x * x;

    /// <summary>The distance from x to the nearest whole number, with its sign. It is exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fraction(Lanes x) => x - Lanes.Round(x);

    /// <summary>Rounds as the benchmarks' C code does, with halves going up.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes RoundHalfUp(Lanes x) => Lanes.Floor(x + 0.5);

    /// <summary>sin x, for an angle of any size.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Lanes Sin(Lanes x) => Lanes.Sin((Lanes.Abs(x) > LargestPlainAngle).Any ? Reduce(x) : x);

    /// <summary>cos x, for an angle of any size.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Lanes Cos(Lanes x) => Lanes.Cos((Lanes.Abs(x) > LargestPlainAngle).Any ? Reduce(x) : x);

    /// <summary>sin²(πx).</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes SinPiSquared(Lanes x) => Square(Lanes.SinOfSmall(Math.PI * Fraction(x)));

    /// <summary>x^y where x is positive, with a relative error of about 1e-16·|y·ln x|, and zero elsewhere.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Lanes Pow(Lanes x, Lanes y) =>
        Lanes.Select(x > 0, Lanes.Exp(y * Lanes.Log(Lanes.Select(x > 0, x, 1))), 0);

    /// <summary>x^y as the C library rounds it, where x is positive, and zero elsewhere.</summary>
    [MethodImpl(Compile.AsKernel)]
    public static Lanes PrecisePow(Lanes x, Lanes y)
    {
        var (bases, exponents, powers) = (default(Eight), default(Eight), default(Eight));
        x.Vector.CopyTo(bases);
        y.Vector.CopyTo(exponents);
        for (var positive = (x > 0).Bits.ExtractMostSignificantBits(); positive != 0; positive &= positive - 1)
        {
            var lane = (int)ulong.TrailingZeroCount(positive);
            powers[lane] = Math.Pow(bases[lane], exponents[lane]);
        }

        return new(Vector512.Create<double>(powers));
    }

    [MethodImpl(AggressiveInlining)]
    public static double Product(Lanes x)
    {
        var four = x.Vector.GetLower() * x.Vector.GetUpper();
        var two = four.GetLower() * four.GetUpper();
        return two.ToScalar() * two.GetElement(1);
    }

    [MethodImpl(AggressiveInlining)]
    public static double Largest(Lanes x)
    {
        var four = Vector256.Max(x.Vector.GetLower(), x.Vector.GetUpper());
        var two = Vector128.Max(four.GetLower(), four.GetUpper());
        return Math.Max(two.ToScalar(), two.GetElement(1));
    }

    // After Payne and Hanek (1983): each partial product is split exactly in two, and whole turns are dropped.
    [MethodImpl(Compile.AsKernel)]
    private static Lanes Reduce(Lanes angle)
    {
        Lanes turns = 0;
        foreach (var part in TurnsPerRadian)
        {
            var rounded = angle * part;
            turns = Fraction(turns + Fraction(rounded) + Fraction(Lanes.MultiplyAdd(angle, part, -rounded)));
        }

        return Math.Tau * turns;
    }

    [InlineArray(Lanes.Count)]
    private struct Eight
    {
        private double first;
    }
}
