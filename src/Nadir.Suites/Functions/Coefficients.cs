using System.Runtime.InteropServices;
using Nadir.Numerics;

namespace Nadir.Suites.Functions;

/// <summary>Makes the tables, with a number per coordinate, that are computed once for an instance.</summary>
internal static class Coefficients
{
    public static Lanes[] ToLanes(this double[] values)
    {
        var blocks = new Lanes[Lanes.Blocks(values.Length)];
        values.CopyTo(MemoryMarshal.Cast<Lanes, double>(blocks.AsSpan()));
        return blocks;
    }

    public static double[] Each(int length, Func<int, double> valueAt) =>
        [.. Enumerable.Range(0, length).Select(valueAt)];

    public static double[] Repeat(int length, double value) => Each(length, _ => value);

    public static Lanes[] Table(int length, Func<int, double> valueAt) => Each(length, valueAt).ToLanes();

    /// <summary>A geometric series from 1 to <paramref name="last"/>.</summary>
    public static Lanes[] Geometric(int length, double last) => Table(length, i => Math.Pow(last, i / (length - 1.0)));

    /// <summary>An arithmetic series from 0 to <paramref name="last"/>.</summary>
    public static Lanes[] Ramp(int length, double last) => Table(length, i => last * i / (length - 1));

    /// <summary>The diagonal of Λ, which gives a sphere the condition number <paramref name="alpha"/>.</summary>
    public static Lanes[] Conditioning(int length, double alpha) =>
        Table(length, i => Math.Pow(alpha, i / (length - 1.0) / 2));
}
