namespace Nadir.Tests.Papers;

/// <summary>A function on a cube, as a transcription sees it.</summary>
internal sealed record Landscape(Func<double[], double> Cost, int Dimension, double Lower, double Upper)
{
    /// <summary>Rippled and off centre, in a dimension that fills one block of lanes and part of a second.</summary>
    public static Landscape Ripples { get; } = new(
        x => x.Select((v, j) => Math.Pow(v - 0.3 - 0.04 * j, 2) + 0.1 * Math.Pow(Math.Sin(9 * v), 2)).Sum(), 11, -2, 3);

    public static Landscape Rosenbrock { get; } =
        new(x => x.Zip(x.Skip(1), (a, b) => 100 * Math.Pow(b - a * a, 2) + Math.Pow(a - 1, 2)).Sum(), 3, -30, 30);

    /// <summary>Variations of <see cref="Ripples"/> that reach the methods' special cases.</summary>
    public static Landscape Named(string name) => Ripples with
    {
        Cost = name switch
        {
            "ripples" => Ripples.Cost,
            "negative" => x => Ripples.Cost(x) - 12,
            "terraced" => x => Math.Floor(Ripples.Cost(x) / 4),
            "failing" => x => x[0] > 0.6 ? double.PositiveInfinity : Ripples.Cost(x),
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        },
    };

    public Problem Problem =>
        Problem.Minimize(
            x => Cost(x.ToArray()), Enumerable.Range(0, Dimension).Select(j => Variable.Real($"x{j}", Lower, Upper)));

    public double[][] Scatter(int count, Dice dice) =>
        [.. Enumerable.Range(0, count).Select(_ => dice.Uniforms(Dimension).Select(At).ToArray())];

    public double At(double share) => Lower + share * (Upper - Lower);

    public double Clamp(double x) => Math.Clamp(x, Lower, Upper);

    public double Wrap(double x) =>
        x < Lower ? Upper - (Lower - x) % (Upper - Lower) : x > Upper ? Lower + (x - Upper) % (Upper - Lower) : x;
}

internal static class Vector
{
    public static double[] Of(int length, Func<int, double> coordinate) =>
        [.. Enumerable.Range(0, length).Select(coordinate)];

    public static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (p, q) => (p - q) * (p - q)).Sum());

    public static int IndexOfLeast(double[] values) => Array.IndexOf(values, values.Min());
}
