using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Numerics;

// The runtime's vector functions switch to scalar code when any lane is large, so their last bit depends on the
// processor's width. These treat each lane alone. They are plain Taylor series, good to a few units in the last place.
internal readonly partial struct Lanes
{
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Tail = 2.3190468138462996e-17;
    private const double PiTail = 1.2246467991473532e-16;

    // Adding 1.5·2^52 rounds to a whole number and leaves it in the low bits.
    private const double WholeShift = 6755399441055744.0;

    public static Lanes Exp(Lanes x)
    {
        x = Min(710, Max(-746, x));
        var n = Round(x * (1 / Ln2));
        var r = MultiplyAdd(n, -Ln2Tail, MultiplyAdd(n, -Ln2, x));
        var series = MultiplyAdd(r, 1.0 / 6227020800, 1.0 / 479001600);
        series = MultiplyAdd(series, r, 1.0 / 39916800);
        series = MultiplyAdd(series, r, 1.0 / 3628800);
        series = MultiplyAdd(series, r, 1.0 / 362880);
        series = MultiplyAdd(series, r, 1.0 / 40320);
        series = MultiplyAdd(series, r, 1.0 / 5040);
        series = MultiplyAdd(series, r, 1.0 / 720);
        series = MultiplyAdd(series, r, 1.0 / 120);
        series = MultiplyAdd(series, r, 1.0 / 24);
        series = MultiplyAdd(series, r, 1.0 / 6);
        series = MultiplyAdd(series, r, 0.5);
        series = MultiplyAdd(series, r, 1);
        series = MultiplyAdd(series, r, 1);

        // In two factors, since 2^n alone may not be a normal number.
        var half = Floor(n * 0.5);
        return series * PowerOfTwo(half) * PowerOfTwo(n - half);
    }

    public static Lanes Log(Lanes x)
    {
        var subnormal = x < 2.2250738585072014e-308;
        var log = LogOfNormal(Select(subnormal, x * (1L << 54), x)) - Select(subnormal, 54 * Ln2, 0);
        var special = Select(Equal(x, 0), double.NegativeInfinity, Select(x > 0, x, double.NaN));
        return Select((x > 0) & (x < double.PositiveInfinity), log, special);
    }

    /// <summary>The logarithm of positive, normal numbers.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes LogOfNormal(Lanes x)
    {
        // x = 2^n·m with m between √½ and √2, and ln m = 2·atanh(s).
        var exponent = (x.values.AsUInt64() + Vector512.Create(0x00095F619980C433UL)) >>> 52;
        var m = new Lanes((x.values.AsUInt64() - (exponent << 52) + Vector512.Create(1023UL << 52)).AsDouble());
        var n = new Lanes((exponent | Vector512.Create(WholeShift).AsUInt64()).AsDouble()) - (WholeShift + 1023);
        var s = (m - 1) / (m + 1);
        var square = s * s;
        var series = MultiplyAdd(square, 2.0 / 19, 2.0 / 17);
        series = MultiplyAdd(series, square, 2.0 / 15);
        series = MultiplyAdd(series, square, 2.0 / 13);
        series = MultiplyAdd(series, square, 2.0 / 11);
        series = MultiplyAdd(series, square, 2.0 / 9);
        series = MultiplyAdd(series, square, 2.0 / 7);
        series = MultiplyAdd(series, square, 2.0 / 5);
        series = MultiplyAdd(series, square, 2.0 / 3);
        return MultiplyAdd(n, Ln2, MultiplyAdd(series * square, s, s + s));
    }

    /// <summary>sin x. The absolute error stays near 1e-16 while |x| is below 1e14.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Sin(Lanes x)
    {
        var n = Round(x * (1 / Math.PI));
        return NegateIfOdd(SinOfSmall(MultiplyAdd(n, -PiTail, MultiplyAdd(n, -Math.PI, x))), n);
    }

    /// <summary>cos x. The absolute error stays near 1e-16 while |x| is below 1e14.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Cos(Lanes x)
    {
        var n = Round(x * (1 / Math.PI));
        return NegateIfOdd(CosOfSmall(MultiplyAdd(n, -PiTail, MultiplyAdd(n, -Math.PI, x))), n);
    }

    /// <summary>sin x for |x| ≤ π/2.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes SinOfSmall(Lanes x)
    {
        var square = x * x;
        var series = MultiplyAdd(square, 1 / 51090942171709440000.0, -1.0 / 121645100408832000);
        series = MultiplyAdd(series, square, 1.0 / 355687428096000);
        series = MultiplyAdd(series, square, -1.0 / 1307674368000);
        series = MultiplyAdd(series, square, 1.0 / 6227020800);
        series = MultiplyAdd(series, square, -1.0 / 39916800);
        series = MultiplyAdd(series, square, 1.0 / 362880);
        series = MultiplyAdd(series, square, -1.0 / 5040);
        series = MultiplyAdd(series, square, 1.0 / 120);
        series = MultiplyAdd(series, square, -1.0 / 6);
        return MultiplyAdd(series * square, x, x);
    }

    /// <summary>cos x for |x| ≤ π/2.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes CosOfSmall(Lanes x)
    {
        var square = x * x;
        var series = MultiplyAdd(square, 1.0 / 2432902008176640000, -1.0 / 6402373705728000);
        series = MultiplyAdd(series, square, 1.0 / 20922789888000);
        series = MultiplyAdd(series, square, -1.0 / 87178291200);
        series = MultiplyAdd(series, square, 1.0 / 479001600);
        series = MultiplyAdd(series, square, -1.0 / 3628800);
        series = MultiplyAdd(series, square, 1.0 / 40320);
        series = MultiplyAdd(series, square, -1.0 / 720);
        series = MultiplyAdd(series, square, 1.0 / 24);
        series = MultiplyAdd(series, square, -0.5);
        return MultiplyAdd(series, square, 1);
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes NegateIfOdd(Lanes x, Lanes whole) =>
        new(x.values ^ ((whole + WholeShift).values.AsUInt64() << 63).AsDouble());

    [MethodImpl(AggressiveInlining)]
    private static Lanes PowerOfTwo(Lanes whole) =>
        new(((whole + (WholeShift + 1023)).values.AsUInt64() << 52).AsDouble());
}
