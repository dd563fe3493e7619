using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Numerics;

/// <summary>
/// Eight doubles that are computed on together, so that a formula for one coordinate serves eight.
/// The width is the same on every processor and every operation is exactly specified, so results are too.
/// </summary>
internal readonly partial struct Lanes
{
    public const int Count = 8;

    private readonly Vector512<double> values;

    [MethodImpl(AggressiveInlining)]
    public Lanes(Vector512<double> values) => this.values = values;

    /// <summary>0, 1, ..., 7.</summary>
    public static Lanes Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector512.Create(0.0, 1, 2, 3, 4, 5, 6, 7));
    }

    public Vector512<double> Vector { [MethodImpl(AggressiveInlining)] get => values; }

    public double this[int lane] { [MethodImpl(AggressiveInlining)] get => values.GetElement(lane); }

    /// <summary>How many <see cref="Lanes"/> hold that many doubles.</summary>
    public static int Blocks(int length) => (length + Count - 1) / Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a.values + b.values);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b) => new(a.values - b.values);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b) => new(a.values * b.values);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b) => new(a.values / b.values);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a) => new(a.values ^ Vector512.Create(-0.0));

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(Lanes a, Lanes b) => new(Vector512.LessThan(a.values, b.values));

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(Lanes a, Lanes b) => new(Vector512.GreaterThan(a.values, b.values));

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <=(Lanes a, Lanes b) => new(Vector512.LessThanOrEqual(a.values, b.values));

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >=(Lanes a, Lanes b) => new(Vector512.GreaterThanOrEqual(a.values, b.values));

    [MethodImpl(AggressiveInlining)]
    public static LaneMask Equal(Lanes a, Lanes b) => new(Vector512.Equals(a.values, b.values));

    [MethodImpl(AggressiveInlining)]
    public static LaneMask IsFinite(Lanes x) => Abs(x) < double.PositiveInfinity;

    [MethodImpl(AggressiveInlining)]
    public static Lanes Select(LaneMask condition, Lanes whenTrue, Lanes whenFalse) =>
        new(Vector512.ConditionalSelect(condition.Bits, whenTrue.values, whenFalse.values));

    /// <summary>a·b + c, rounded once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        new(Vector512.FusedMultiplyAdd(a.values, b.values, c.values));

    /// <summary>The smaller; <paramref name="b"/> if either is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) =>
        Sse2.IsSupported ? new(Vector512.MinNative(a.values, b.values)) : Select(a < b, a, b);

    /// <summary>The larger; <paramref name="b"/> if either is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) =>
        Sse2.IsSupported ? new(Vector512.MaxNative(a.values, b.values)) : Select(a > b, a, b);

    /// <summary>NaN becomes <paramref name="lower"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Clamp(Lanes x, Lanes lower, Lanes upper) => Min(Max(x, lower), upper);

    [MethodImpl(AggressiveInlining)]
    public static Lanes Abs(Lanes x) => new(Vector512.Abs(x.values));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Sqrt(Lanes x) => new(Vector512.Sqrt(x.values));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Floor(Lanes x) => new(Vector512.Floor(x.values));

    /// <summary>Halves go to the even neighbour.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Round(Lanes x) => new(Vector512.Round(x.values));

    /// <summary>The sum of the lanes, always added in the same order.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Sum()
    {
        var four = values.GetLower() + values.GetUpper();
        var two = four.GetLower() + four.GetUpper();
        return two.ToScalar() + two.GetElement(1);
    }
}
