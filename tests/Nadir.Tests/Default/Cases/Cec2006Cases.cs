using static System.Math;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

/// <summary>
/// Problems of the CEC 2006 constrained suite (Liang and others), whose optima allow equalities 1e-4.
/// </summary>
internal static class Cec2006Cases
{
    private static readonly double[] Energies =
        [-6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179];

    public static Case[] All { get; } =
    [
        Define("g01", -15, Reals([.. Enumerable.Range(0, 13).Select(j => (0.0, j is >= 9 and <= 11 ? 100.0 : 1))]), 9,
            0, (x, g) =>
        {
            var f = 0.0;
            for (var j = 0; j < 13; j++) f += j < 4 ? 5 * x[j] * (1 - x[j]) : -x[j];
            for (var k = 0; k < 3; k++)
            {
                g[k] = 2 * (x[k] + x[(k + 1) % 3]) + x[9 + k] + x[9 + (k + 1) % 3] - 10;
                g[3 + k] = x[9 + k] - 8 * x[k];
                g[6 + k] = x[9 + k] - 2 * x[3 + 2 * k] - x[4 + 2 * k];
            }

            return f;
        }),
        Define("g02", -0.8036191041, Reals(20, 0, 10), 2, 0, (x, g) =>
        {
            var (fourths, squares, weighted, product, sum) = (0.0, 1.0, 0.0, 1.0, 0.0);
            for (var j = 0; j < x.Length; j++)
            {
                var c = Square(Cos(x[j]));
                (fourths, squares, weighted) = (fourths + c * c, squares * c, weighted + (j + 1) * x[j] * x[j]);
                (product, sum) = (product * x[j], sum + x[j]);
            }

            (g[0], g[1]) = (0.75 - product, sum - 150);
            return -Abs(fourths - 2 * squares) / Sqrt(weighted);
        }),
        Define("g03", -1.0005001000, Reals(10, 0, 1), 0, 1, (x, g) =>
        {
            var f = -1e5;
            g[0] = -1;
            foreach (var value in x) (f, g[0]) = (f * value, g[0] + value * value);
            return f;
        }),
        Define("g04", -30665.5386717833, Reals((78, 102), (33, 45), (27, 45), (27, 45), (27, 45)), 6, 0, (x, g) =>
        {
            var u = 85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4];
            var v = 80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * x[2] * x[2];
            var w = 9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3];
            (g[0], g[1], g[2], g[3], g[4], g[5]) = (u - 92, -u, v - 110, 90 - v, w - 25, 20 - w);
            return 5.3578547 * x[2] * x[2] + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40792.141;
        }),
        Define("g05", 5126.4967140071, Reals((0, 1200), (0, 1200), (-0.55, 0.55), (-0.55, 0.55)), 2, 3, (x, g) =>
        {
            (g[0], g[1]) = (x[2] - x[3] - 0.55, x[3] - x[2] - 0.55);
            g[2] = 1000 * (Sin(-x[2] - 0.25) + Sin(-x[3] - 0.25)) + 894.8 - x[0];
            g[3] = 1000 * (Sin(x[2] - 0.25) + Sin(x[2] - x[3] - 0.25)) + 894.8 - x[1];
            g[4] = 1000 * (Sin(x[3] - 0.25) + Sin(x[3] - x[2] - 0.25)) + 1294.8;
            return 3 * x[0] + 1e-6 * Pow(x[0], 3) + 2 * x[1] + 2e-6 / 3 * Pow(x[1], 3);
        }),
        Define("g06", -6961.8138755802, Reals((13, 100), (0, 100)), 2, 0, (x, g) =>
        {
            (g[0], g[1]) = (100 - Square(x[0] - 5) - Square(x[1] - 5), Square(x[0] - 6) + Square(x[1] - 5) - 82.81);
            return Pow(x[0] - 10, 3) + Pow(x[1] - 20, 3);
        }),
        Define("g07", 24.3062090682, Reals(10, -10, 10), 8, 0, (x, g) =>
        {
            g[0] = 4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7] - 105;
            g[1] = 10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7];
            g[2] = -8 * x[0] + 2 * x[1] + 5 * x[8] - 2 * x[9] - 12;
            g[3] = 3 * Square(x[0] - 2) + 4 * Square(x[1] - 3) + 2 * Square(x[2]) - 7 * x[3] - 120;
            g[4] = 5 * Square(x[0]) + 8 * x[1] + Square(x[2] - 6) - 2 * x[3] - 40;
            g[5] = Square(x[0]) + 2 * Square(x[1] - 2) - 2 * x[0] * x[1] + 14 * x[4] - 6 * x[5];
            g[6] = 0.5 * Square(x[0] - 8) + 2 * Square(x[1] - 4) + 3 * Square(x[4]) - x[5] - 30;
            g[7] = -3 * x[0] + 6 * x[1] + 12 * Square(x[8] - 8) - 7 * x[9];
            return Square(x[0]) + Square(x[1]) + x[0] * x[1] - 14 * x[0] - 16 * x[1] + Square(x[2] - 10)
                + 4 * Square(x[3] - 5) + Square(x[4] - 3) + 2 * Square(x[5] - 1) + 5 * Square(x[6])
                + 7 * Square(x[7] - 11) + 2 * Square(x[8] - 10) + Square(x[9] - 7) + 45;
        }),
        Define("g08", -0.0958250414, Reals(2, 0, 10), 2, 0, (x, g) =>
        {
            (g[0], g[1]) = (Square(x[0]) - x[1] + 1, 1 - x[0] + Square(x[1] - 4));
            return -Pow(Sin(Tau * x[0]) / x[0], 3) * Sin(Tau * x[1]) / (x[0] + x[1]);
        }),
        Define("g09", 680.6300573744, Reals(7, -10, 10), 4, 0, (x, g) =>
        {
            g[0] = 2 * Square(x[0]) + 3 * Pow(x[1], 4) + x[2] + 4 * Square(x[3]) + 5 * x[4] - 127;
            g[1] = 7 * x[0] + 3 * x[1] + 10 * Square(x[2]) + x[3] - x[4] - 282;
            g[2] = 23 * x[0] + Square(x[1]) + 6 * Square(x[5]) - 8 * x[6] - 196;
            g[3] = 4 * Square(x[0]) + Square(x[1]) - 3 * x[0] * x[1] + 2 * Square(x[2]) + 5 * x[5] - 11 * x[6];
            return Square(x[0] - 10) + 5 * Square(x[1] - 12) + Pow(x[2], 4) + 3 * Square(x[3] - 11) + 10 * Pow(x[4], 6)
                + 7 * Square(x[5]) + Pow(x[6], 4) - 4 * x[5] * x[6] - 10 * x[5] - 8 * x[6];
        }),
        Define("g10", 7049.2480205287,
            Reals([(100, 1e4), (1e3, 1e4), (1e3, 1e4), .. Enumerable.Repeat((10.0, 1e3), 5)]), 6, 0, (x, g) =>
        {
            (g[0], g[1], g[2]) =
                (0.0025 * (x[3] + x[5]) - 1, 0.0025 * (x[4] + x[6] - x[3]) - 1, 0.01 * (x[7] - x[4]) - 1);
            g[3] = 833.33252 * x[3] + 100 * x[0] - x[0] * x[5] - 83333.333;
            g[4] = 1250 * (x[4] - x[3]) + x[1] * (x[3] - x[6]);
            g[5] = 1250000 + x[2] * (x[4] - x[7]) - 2500 * x[4];
            return x[0] + x[1] + x[2];
        }),
        Define("g11", 0.7499, Reals(2, -1, 1), 0, 1, (x, g) =>
        {
            g[0] = x[1] - Square(x[0]);
            return Square(x[0]) + Square(x[1] - 1);
        }),
        Define("g12", -1, Reals(3, 0, 10), 1, 0, (x, g) =>
        {
            var f = -1.0;
            g[0] = -0.0625;
            foreach (var value in x)
                (f, g[0]) = (f + Square(value - 5) / 100, g[0] + Square(value - Clamp(Round(value), 1, 9)));
            return f;
        }),
        Define(
            "g13", 0.0539415140, Reals((-2.3, 2.3), (-2.3, 2.3), (-3.2, 3.2), (-3.2, 3.2), (-3.2, 3.2)), 0, 3, (x, g) =>
        {
            g[0] = Square(x[0]) + Square(x[1]) + Square(x[2]) + Square(x[3]) + Square(x[4]) - 10;
            (g[1], g[2]) = (x[1] * x[2] - 5 * x[3] * x[4], Pow(x[0], 3) + Pow(x[1], 3) + 1);
            return Exp(x[0] * x[1] * x[2] * x[3] * x[4]);
        }),
        Define("g14", -47.7648884595, Reals(10, 0, 10), 0, 3, (x, g) =>
        {
            var (f, sum) = (0.0, 0.0);
            foreach (var value in x) sum += value;
            for (var j = 0; j < x.Length; j++) f += x[j] * (Energies[j] + Log(x[j] / sum));
            g[0] = x[0] + 2 * x[1] + 2 * x[2] + x[5] + x[9] - 2;
            (g[1], g[2]) = (x[3] + 2 * x[4] + x[5] + x[6] - 1, x[2] + x[6] + x[7] + 2 * x[8] + x[9] - 1);
            return f;
        }),
        Define("g15", 961.7150222900, Reals(3, 0, 10), 0, 2, (x, g) =>
        {
            (g[0], g[1]) = (Square(x[0]) + Square(x[1]) + Square(x[2]) - 25, 8 * x[0] + 14 * x[1] + 7 * x[2] - 56);
            return 1000 - Square(x[0]) - 2 * Square(x[1]) - Square(x[2]) - x[0] * (x[1] + x[2]);
        }),
        Define("g18", -0.8660254038, Reals([.. Enumerable.Repeat((-10.0, 10.0), 8), (0, 20)]), 13, 0, (x, g) =>
        {
            (g[0], g[1], g[2]) = (Square(x[2]) + Square(x[3]) - 1, Square(x[8]) - 1, Square(x[4]) + Square(x[5]) - 1);
            (g[3], g[4]) = (Square(x[0]) + Square(x[1] - x[8]) - 1, Square(x[6]) + Square(x[7] - x[8]) - 1);
            for (var k = 0; k < 4; k++)
                g[5 + k] = Square(x[k / 2 * 2] - x[4 + k % 2 * 2]) + Square(x[k / 2 * 2 + 1] - x[5 + k % 2 * 2]) - 1;
            (g[9], g[10], g[11], g[12]) =
                (x[1] * x[2] - x[0] * x[3], -x[2] * x[8], x[4] * x[8], x[5] * x[6] - x[4] * x[7]);
            return 0.5 * (g[9] + g[10] + g[11] + g[12]);
        }),
        Define("g21", 193.7245100700,
            Reals((0, 1000), (0, 40), (0, 40), (100, 300), (6.3, 6.7), (5.9, 6.4), (4.5, 6.25)), 1, 5, (x, g) =>
        {
            g[0] = 35 * (Pow(x[1], 0.6) + Pow(x[2], 0.6)) - x[0];
            g[1] = x[2] * (x[3] - 300) + (7500 - 25 * x[3]) * (x[4] - x[5]);
            g[2] = 100 * x[1] + 155.365 * x[3] + 2500 * x[6] - x[1] * x[3] - 25 * x[3] * x[6] - 15536.5;
            (g[3], g[4], g[5]) = (Log(900 - x[3]) - x[4], Log(x[3] + 300) - x[5], Log(700 - 2 * x[3]) - x[6]);
            return x[0];
        }),
        Define("g23", -400.0551,
            Reals((0, 300), (0, 300), (0, 100), (0, 200), (0, 100), (0, 300), (0, 100), (0, 200),
                (0.01, 0.03)), 2, 4, (x, g) =>
        {
            (g[0], g[1]) = (x[8] * x[2] + 0.02 * x[5] - 0.025 * x[4], x[8] * x[3] + 0.02 * x[6] - 0.015 * x[7]);
            (g[2], g[3]) = (x[0] + x[1] - x[2] - x[3], 0.03 * x[0] + 0.01 * x[1] - x[8] * (x[2] + x[3]));
            (g[4], g[5]) = (x[2] + x[5] - x[4], x[3] + x[6] - x[7]);
            return 6 * x[0] + 16 * x[1] - 9 * x[4] - 15 * x[7] + 10 * (x[5] + x[6]);
        }),
        Define("g24", -5.5080132716, Reals((0, 3), (0, 4)), 2, 0, (x, g) =>
        {
            (g[0], g[1]) = (x[1] - 2 - 2 * Square(x[0] * (x[0] - 2)), x[1] - 4 * Square((x[0] - 1) * (x[0] - 3)));
            return -x[0] - x[1];
        }),
    ];

    private static Case Define(
        string name, double optimum, Variable[] variables, int inequalities, int equalities,
        Func<ReadOnlySpan<double>, Span<double>, double> function) =>
        Constrained(name, optimum, variables, inequalities, equalities, function, tolerance: 1e-4);
}
