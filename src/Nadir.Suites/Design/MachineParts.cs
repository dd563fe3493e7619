using static System.Math;
using static Nadir.Suites.Functions.LaneMath;
using static Nadir.Variable;

namespace Nadir.Suites.Design;

/// <summary>
/// The five constrained designs that metaheuristics are usually shown on. Constraints are scaled to order 1, and one
/// that divides by zero comes out infinite or NaN, which counts as broken.
/// </summary>
internal static class MachineParts
{
    public static Definition Spring() => BestKnown(
        0.012665232788319,
        [0.0516890525, 0.3567175332, 11.28897786],
        [Real("wire", 0.05, 2), Real("coil", 0.25, 1.3), Real("turns", 2, 15)],
        ["deflection", "shear stress", "surge frequency", "outer diameter"],
        (x, g) =>
        {
            var (d, c, n) = (x[0], x[1], x[2]);
            g[0] = 1 - Cube(c) * n / (71785 * Square(d * d));
            g[1] = (4 * c * c - d * c) / (12566 * Cube(d) * (c - d)) + 1 / (5108 * d * d) - 1;
            g[2] = 1 - 140.45 * d / (c * c * n);
            g[3] = (d + c) / 1.5 - 1;
            return (n + 2) * c * d * d;
        });

    public static Definition Truss() => BestKnown(
        263.89584337646,
        [0.7886751348, 0.4082482897],
        [Real("outer", 0, 1), Real("middle", 0, 1)],
        ["stress in bar 1", "stress in bar 3", "stress in bar 2"],
        (x, g) =>
        {
            var (a, b, root2) = (x[0], x[1], Sqrt(2));
            var stiffness = root2 * a * a + 2 * a * b;
            g[0] = (root2 * a + b) / stiffness - 1;
            g[1] = b / stiffness - 1;
            g[2] = 1 / (a + root2 * b) - 1;
            return 100 * (2 * root2 * a + b);
        });

    public static Definition WeldedBeam() => BestKnown(
        1.7248523085973,
        [0.2057296398, 3.470488666, 9.03662391, 0.2057296398],
        [
            Real("weld_size", 0.1, 2), Real("weld_length", 0.1, 10),
            Real("bar_height", 0.1, 10), Real("bar_width", 0.1, 2),
        ],
        ["shear stress", "bending stress", "weld within bar", "cost", "least weld", "deflection", "buckling"],
        (x, g) =>
        {
            const double Load = 6000, Overhang = 14, Young = 3e7, Shear = 1.2e7;
            var (h, l, t, b) = (x[0], x[1], x[2], x[3]);
            var radius = Sqrt(l * l / 4 + Square(h + t) / 4);
            var polarMoment = 2 * Sqrt(2) * h * l * (l * l / 12 + Square(h + t) / 4);
            var (direct, torsional) = (Load / (Sqrt(2) * h * l), Load * (Overhang + l / 2) * radius / polarMoment);
            var bucklingLoad = 4.013 * Young * Abs(t * Cube(b)) / 6 / Square(Overhang)
                * (1 - t / (2 * Overhang) * Sqrt(Young / (4 * Shear)));
            var barCost = 0.04811 * t * b * (Overhang + l);
            g[0] = Sqrt(direct * direct + direct * torsional * l / radius + torsional * torsional) / 13600 - 1;
            g[1] = 6 * Load * Overhang / (b * t * t) / 30000 - 1;
            g[2] = h - b;
            g[3] = (0.10471 * h * h + barCost) / 5 - 1;
            g[4] = 0.125 - h;
            g[5] = 4 * Load * Cube(Overhang) / (Young * Cube(t) * b) / 0.25 - 1;
            g[6] = 1 - bucklingLoad / Load;
            return 1.10471 * h * h * l + barCost;
        });

    public static Definition PressureVessel() => BestKnown(
        6059.7143350484,
        [13, 7, 42.0984455959, 176.6365958424],
        [
            Integer("shell_plates", 1, 99), Integer("head_plates", 1, 99),
            Real("radius", 10, 200), Real("length", 10, 200),
        ],
        ["shell thickness", "head thickness", "volume", "length"],
        (x, g) =>
        {
            const double Plate = 0.0625;
            var (shell, head, r, l) = (Plate * x[0], Plate * x[1], x[2], x[3]);
            g[0] = 0.0193 * r - shell;
            g[1] = 0.00954 * r - head;
            g[2] = 1 - (PI * r * r * l + 4.0 / 3 * PI * Cube(r)) / 1296000;
            g[3] = l / 240 - 1;
            return 0.6224 * shell * r * l + 1.7781 * head * r * r
                + 3.1661 * shell * shell * l + 19.84 * shell * shell * r;
        });

    public static Definition SpeedReducer() => BestKnown(
        2994.4244657567,
        [3.5, 0.7, 17, 7.3, 7.715319911, 3.350540949, 5.286654465],
        [
            Real("face_width", 2.6, 3.6), Real("module", 0.7, 0.8), Integer("teeth", 17, 28),
            Real("length1", 7.3, 8.3), Real("length2", 7.3, 8.3),
            Real("diameter1", 2.9, 3.9), Real("diameter2", 5, 5.5),
        ],
        [
            "bending stress", "surface stress", "deflection 1", "deflection 2", "stress 1", "stress 2",
            "pinion size", "least width", "greatest width", "proportions 1", "proportions 2",
        ],
        (x, g) =>
        {
            var (b, m, z, l1, l2, d1, d2) = (x[0], x[1], x[2], x[3], x[4], x[5], x[6]);
            g[0] = 27 / (b * m * m * z) - 1;
            g[1] = 397.5 / (b * m * m * z * z) - 1;
            g[2] = 1.93 * Cube(l1) / (m * z * Square(d1 * d1)) - 1;
            g[3] = 1.93 * Cube(l2) / (m * z * Square(d2 * d2)) - 1;
            g[4] = Sqrt(Square(745 * l1 / (m * z)) + 16.91e6) / (110 * Cube(d1)) - 1;
            g[5] = Sqrt(Square(745 * l2 / (m * z)) + 157.5e6) / (85 * Cube(d2)) - 1;
            g[6] = m * z / 40 - 1;
            g[7] = 5 * m / b - 1;
            g[8] = b / (12 * m) - 1;
            g[9] = (1.5 * d1 + 1.9) / l1 - 1;
            g[10] = (1.1 * d2 + 1.9) / l2 - 1;
            return 0.7854 * b * m * m * (3.3333 * z * z + 14.9334 * z - 43.0934) - 1.508 * b * (d1 * d1 + d2 * d2)
                + 7.477 * (Cube(d1) + Cube(d2)) + 0.7854 * (l1 * d1 * d1 + l2 * d2 * d2);
        });

    private static Definition BestKnown(
        double value, double[] point, Variable[] variables, string[] constraints,
        Func<ReadOnlySpan<double>, Span<double>, double> cost) =>
        new(Problem.Minimize(Objective.From(cost, constraints.Select(Constraint.Inequality)), variables), value, point)
        {
            IsOptimumProven = false,
        };

    private static double Cube(double x) => x * x * x;
}
