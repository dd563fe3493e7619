using static System.Math;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

/// <summary>A problem with normal noise of that deviation added to its objective, or that share of it.</summary>
internal sealed record NoisyCase(Case Truth, double Deviation, bool IsRelative = false)
{
    public static NoisyCase[] All { get; } =
    [
        new(Free("sphere", Reals(5, -5, 5), (_, x) => Square(x - 1.3)), 1),
        new(Free("ellipsoid", Reals(10, -5, 5), (j, x) => Pow(2, j) * Square(x - 1.3)), 1),
        new(Free("relative noise", Reals(6, -5, 5), (_, x) => Square(x - 1.3)), 0.3, IsRelative: true),
        new(Free("lopsided", Reals(4, -5, 5), (_, x) => Exp(x - 1) - x), 0.3),
        new(Free("Rastrigin", Reals(4, -5, 5), (_, x) => Square(x - 1.3) + 10 - 10 * Cos(Tau * (x - 1.3))), 0.5),
        new(Free("on the bounds", Reals(4, 0, 5), (j, x) => j < 2 ? x : Square(x - 2)), 0.5),
        new(Free("whole numbers", [.. Reals(2, -5, 5), Variable.Integer("m", -9, 9), Variable.Integer("n", -9, 9)],
            (_, x) => Square(x - 2)), 1),
        new(new("Rosenbrock", Problem.Minimize(x => Valley(x[0], x[1]) + Valley(x[1], x[2]), Reals(3, -3, 3)), 0), 0.1),
        new(Constrained("inequality", 4, Reals(4, -5, 5), 1, 0, (x, g) => Ball(x, g)), 0.5),
        new(Constrained("equality", 4, Reals(4, -5, 5), 0, 1, (x, g) => Ball(x, g)), 0.5),
    ];

    public Problem Problem =>
        Problem.Minimize(new Disturbed(Truth.Problem, Deviation, IsRelative), Truth.Problem.Variables).AsNoisy();

    /// <summary>The value without noise at a result's point.</summary>
    public double TrueValue(SolveResult result) => Truth.Problem.Evaluate(result.Point.AsSpan());

    private static double Valley(double x, double y) => 100 * Square(y - x * x) + Square(1 - x);

    private static double Ball(ReadOnlySpan<double> x, Span<double> g)
    {
        g[0] = Square(x[0]) + Square(x[1]) + Square(x[2]) + Square(x[3]) - 4;
        return Square(x[0] - 2) + Square(x[1] - 2) + Square(x[2] - 2) + Square(x[3] - 2);
    }

    private static Case Free(string name, Variable[] variables, Func<int, double, double> term) =>
        new(name, Problem.Minimize(x => Sum(x, term), variables), 0);

    private sealed class Disturbed(Problem truth, double deviation, bool isRelative) : Objective
    {
        public override IReadOnlyList<Constraint> Constraints => truth.Constraints;

        // Box and Muller, from two halves of the evaluation's own seed.
        public override double Evaluate(in Evaluation evaluation)
        {
            var (high, low) = DivRem(evaluation.Seed, 1L << 26);
            var value = truth.Evaluate(evaluation);
            var normal = Sqrt(-2 * Log((low + 0.5) / (1 << 26))) * Cos(Tau * high / (1L << 27));
            return value + (isRelative ? value : 1) * deviation * normal;
        }
    }
}
