namespace Nadir.Models.Formulas;

/// <summary>The operations for which <see cref="Math"/> has no method, or none without overloads.</summary>
internal static class Scalar
{
    public static double Add(double a, double b) => a + b;

    public static double Subtract(double a, double b) => a - b;

    public static double Multiply(double a, double b) => a * b;

    public static double Divide(double a, double b) => a / b;

    public static double Negate(double x) => -x;

    public static double Min(double a, double b) => Math.Min(a, b);

    public static double Max(double a, double b) => Math.Max(a, b);

    public static double Abs(double x) => Math.Abs(x);

    public static double Sign(double x) => x > 0 ? 1 : x < 0 ? -1 : x;

    public static double Log(double x) => Math.Log(x);

    public static double Floor(double x) => Math.Floor(x);

    public static double Ceiling(double x) => Math.Ceiling(x);

    public static double Truncate(double x) => Math.Truncate(x);

    public static double Round(double x) => Math.Round(x, MidpointRounding.AwayFromZero);

    /// <summary>The remainder with the divisor's sign, as in mathematics and spreadsheets.</summary>
    public static double Modulo(double a, double b)
    {
        var remainder = a % b;
        return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }

    public static double Less(double a, double b) => a < b ? 1 : 0;

    public static double AtMost(double a, double b) => a <= b ? 1 : 0;

    public static double Greater(double a, double b) => a > b ? 1 : 0;

    public static double AtLeast(double a, double b) => a >= b ? 1 : 0;

    public static double Equal(double a, double b) => a == b ? 1 : 0;

    public static double Unequal(double a, double b) => a != b ? 1 : 0;

    public static double Not(double condition) => 1 - condition;

    public static double If(double condition, double whenTrue, double whenFalse) =>
        condition != 0 ? whenTrue : whenFalse;
}
