using System.Globalization;
using static System.Math;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

/// <summary>
/// Constrained problems of the kinds that trouble solvers, each with an optimum that can be worked out by hand.
/// </summary>
internal static class AwkwardCases
{
    public static Case[] All { get; } =
    [
        Constrained("sphere equality", -Sqrt(91), Reals(6, -5, 5), 0, 1, (x, g) =>
        {
            g[0] = Sum(x, (_, value) => value * value) - 1;
            return Sum(x, (j, value) => (j + 1) * value);
        }),
        Constrained("tiny ball", 8 * 3.7 - 1e-4 * Sqrt(8), Reals(8, -100, 100), 1, 0, (x, g) =>
        {
            g[0] = Sum(x, (_, value) => Square(value - 3.7)) - 1e-8;
            return Sum(x, (_, value) => value);
        }),
        Constrained("thin shell", Square(Sqrt(5 * 9) - 2), Reals(5, -10, 10), 2, 0, (x, g) =>
        {
            var squares = Sum(x, (_, value) => value * value);
            (g[0], g[1]) = (squares - 4, 4 - 1e-9 - squares);
            return Sum(x, (_, value) => Square(value - 3));
        }),
        Constrained("scales 1e12 apart", 5, Reals(4, -10, 10), 3, 0, (x, g) =>
        {
            (g[0], g[1], g[2]) = (1e6 * (1 - x[0] * x[1]), 1e-6 * (Sqrt(2) - x[2]), Exp(1 - x[3]) - 1);
            return Sum(x, (_, value) => value * value);
        }),
        Constrained("wide bounds", 3e-3, Reals(3, 1e-6, 1e4), 1, 0, (x, g) =>
        {
            g[0] = 1 - 1e9 * x[0] * x[1] * x[2];
            return x[0] + x[1] + x[2];
        }),
        Constrained("undefined constraint", 3, Reals(3, -10, 10), 2, 0, (x, g) =>
        {
            (g[0], g[1]) = (-Log(x[0]) - Log(x[1]) - Log(x[2]), Sqrt(4 - x[0] - x[1]) - 3);
            return x[0] + x[1] + x[2];
        }),
        Constrained("six printed digits", 3, Reals(3, 0.1, 10), 1, 0, (x, g) =>
        {
            g[0] = 1 - Printed(x[0] * x[1] * x[2]);
            return Printed(x[0] + x[1] + x[2]);
        }),
        Constrained("pass or fail", 1, Reals(4, -5, 5), 1, 0, (x, g) =>
        {
            g[0] = x[0] + x[1] + x[2] + x[3] >= 2 ? 0 : 1;
            return Sum(x, (_, value) => value * value);
        }),
        Constrained("kinks", 1, Reals(5, -5, 5), 1, 0, (x, g) =>
        {
            g[0] = Sum(x, (_, value) => Abs(value - 2)) - 5;
            return Max(Max(Max(x[0], x[1]), Max(x[2], x[3])), x[4]);
        }),
        Constrained("rugged", 0, Reals(8, -5, 5), 1, 0, (x, g) =>
        {
            g[0] = Sum(x, (_, value) => value - 1.3);
            return Sum(x, (_, value) => Square(value - 1.3) + 10 - 10 * Cos(Tau * (value - 1.3)));
        }),

        // Whole numbers n with real partners x ≤ n/2: each pair costs (n − 3.3)² + (x − 4)², least at n = 4.
        Constrained("mixed", 4 * 4.49, [.. Reals(4, -10, 10), .. Integers(4, -20, 20)], 4, 0, (x, g) =>
        {
            for (var k = 0; k < 4; k++) g[k] = x[k] - x[4 + k] / 2;
            return Sum(x, (j, value) => Square(value - (j < 4 ? 4 : 3.3)));
        }),
        Constrained("mixed equality", 0.1, [.. Reals(2, -10, 10), .. Integers(2, 1, 50)], 0, 1, (x, g) =>
        {
            g[0] = x[0] * x[2] + x[1] * x[3] - 48;
            return Square(x[0] - 1) + Square(x[1] - 2) + Square(x[2] - 20.3) + Square(x[3] - 13.9);
        }),
        Knapsack(30),
    ];

    /// <summary>The lightest beam of so many segments within a limit on its deflection.</summary>
    public static Case Beam(int n)
    {
        var load = Enumerable.Range(1, n).Select(j => (Pow(j, 3) - Pow(j - 1, 3)) / Pow(n, 3)).ToArray();
        return Constrained(
            $"beam, {n} segments", Pow(load.Sum(c => Pow(c, 0.25)), 4.0 / 3), Reals(n, 0.001, 10), 1, 0, (x, g) =>
        {
            var weight = 0.0;
            g[0] = -1;
            for (var j = 0; j < x.Length; j++) (weight, g[0]) = (weight + x[j], g[0] + load[j] / (x[j] * x[j] * x[j]));
            return weight;
        });
    }

    /// <summary>An even number of variables, each within a circle with its neighbour.</summary>
    public static Case Chain(int n) => Constrained($"chain, {n} links", n, Reals(n, -5, 5), n - 1, 0, (x, g) =>
    {
        for (var k = 0; k < g.Length; k++) g[k] = x[k] * x[k] + x[k + 1] * x[k + 1] - 2;
        return Sum(x, (_, value) => Square(value - 2));
    });

    private static Case Knapsack(int n)
    {
        var weights = Enumerable.Range(0, n).Select(j => 10 + j * 37 % 53).ToArray();
        var worths = Enumerable.Range(0, n).Select(j => weights[j] + j * 29 % 23).ToArray();
        var best = new double[weights.Sum() / 2 + 1];
        for (var j = 0; j < n; j++)
        {
            for (var room = best.Length - 1; room >= weights[j]; room--)
                best[room] = Max(best[room], best[room - weights[j]] + worths[j]);
        }

        return Constrained("knapsack", -best[^1], Integers(n, 0, 1), 1, 0, (x, g) =>
        {
            g[0] = Sum(x, (j, value) => weights[j] * value) - (best.Length - 1);
            return -Sum(x, (j, value) => worths[j] * value);
        });
    }

    private static IEnumerable<Variable> Integers(int count, int lower, int upper) =>
        Enumerable.Range(0, count).Select(j => Variable.Integer($"n{j}", lower, upper));

    private static double Printed(double value) =>
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
