using System.Runtime.InteropServices;
using Nadir.Models.Formulas;
using Nadir.Numerics;

namespace Nadir.Models;

/// <summary>Computes an operation for a block of rows. Operands beyond its arity are ignored.</summary>
internal delegate void LaneOperation(
    Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, ReadOnlySpan<Lanes> c);

/// <summary>The formula operations, eight rows at a time.</summary>
internal static class LaneOperations
{
    // Beyond this the vector sine's argument reduction loses digits.
    private const double LargestAngle = 1e12;

    public static LaneOperation For(Operation operation)
    {
        switch (operation.Name)
        {
            case "+": return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = a[k] + b[k]; };
            case "-": return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = a[k] - b[k]; };
            case "*" or "and": return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = a[k] * b[k]; };
            case "/": return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = a[k] / b[k]; };
            case "negate": return (r, a, _, _) => { for (var k = 0; k < r.Length; k++) r[k] = -a[k]; };
            case "abs": return (r, a, _, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Abs(a[k]); };
            case "sqrt": return (r, a, _, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Sqrt(a[k]); };
            case "exp": return (r, a, _, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Exp(a[k]); };
            case "log" or "ln": return (r, a, _, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Log(a[k]); };
            case "<":
                return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Select(a[k] < b[k], 1, 0); };
            case ">":
                return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Select(a[k] > b[k], 1, 0); };
            case "<=":
                return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Select(a[k] <= b[k], 1, 0); };
            case ">=":
                return (r, a, b, _) => { for (var k = 0; k < r.Length; k++) r[k] = Lanes.Select(a[k] >= b[k], 1, 0); };
            case "if":
                return (r, a, b, c) =>
                {
                    for (var k = 0; k < r.Length; k++) r[k] = Lanes.Select(a[k] > 0, b[k], c[k]);
                };
            case "sin" or "cos": return (r, a, _, _) => Wave(operation, r, a);
            case "pow": return (r, a, b, _) => Power(r, a, b);
            default: return (r, a, b, c) => RowByRow(operation, r, a, b, c);
        }
    }

    private static void Wave(Operation operation, Span<Lanes> result, ReadOnlySpan<Lanes> angles)
    {
        var isSine = operation.Name == "sin";
        for (var k = 0; k < result.Length; k++)
        {
            if ((Lanes.Abs(angles[k]) > LargestAngle).Any)
                RowByRow(operation, result.Slice(k, 1), angles[k..], angles[k..], angles[k..]);
            else result[k] = isSine ? Lanes.Sin(angles[k]) : Lanes.Cos(angles[k]);
        }
    }

    // exp(y·log x) serves ordinary cases. A whole exponent is left to Math.Pow, so that 2^3 is exactly 8.
    private static void Power(Span<Lanes> result, ReadOnlySpan<Lanes> x, ReadOnlySpan<Lanes> y)
    {
        for (var k = 0; k < result.Length; k++)
        {
            if (((x[k] > 0) & (y[k] > Lanes.Floor(y[k]))).All) result[k] = Lanes.Exp(y[k] * Lanes.Log(x[k]));
            else RowByRow(Operation.Power, result.Slice(k, 1), x[k..], y[k..], y[k..]);
        }
    }

    private static void RowByRow(
        Operation operation, Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, ReadOnlySpan<Lanes> c)
    {
        var values = MemoryMarshal.Cast<Lanes, double>(result);
        ReadOnlySpan<double> first = Rows(a), second = Rows(b), third = Rows(c);
        for (var i = 0; i < values.Length; i++) values[i] = operation.Apply(first[i], second[i], third[i]);

        static ReadOnlySpan<double> Rows(ReadOnlySpan<Lanes> lanes) => MemoryMarshal.Cast<Lanes, double>(lanes);
    }
}
