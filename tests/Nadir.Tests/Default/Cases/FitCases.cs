using System.Globalization;
using static System.Math;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

/// <summary>Fits from bounds alone: NIST's reference problems, and synthetic data of harder models.</summary>
internal static class FitCases
{
    public delegate double Model(ReadOnlySpan<double> b, double x);

    public static Dictionary<string, Model> NistModels { get; } = new()
    {
        ["BoxBOD"] = Saturation,
        ["Chwirut2"] = (b, x) => Exp(-b[0] * x) / (b[1] + b[2] * x),
        ["DanWood"] = (b, x) => b[0] * Pow(x, b[1]),
        ["Gauss1"] = Peaks,
        ["Kirby2"] = Rational,
        ["Lanczos3"] = Decays,
        ["MGH09"] = (b, x) => b[0] * x * (x + b[1]) / (x * (x + b[2]) + b[3]),
        ["Misra1a"] = Saturation,
        ["Rat42"] = (b, x) => b[0] / (1 + Exp(b[1] - b[2] * x)),
        ["Thurber"] = Rational,
    };

    /// <summary>
    /// Each model with its true parameters, the largest magnitudes that a user might guess, its inputs and its noise.
    /// Those named after a NIST problem have that problem's model and about its sizes.
    /// </summary>
    public static Case[] Synthetic { get; } =
    [
        Simulate(
            "MGH10", (b, x) => b[0] * Exp(b[1] / (x + b[2])), [0.0056, 6181, 345], [2, 4e5, 25000], (50, 125, 16), 2.6),
        Simulate("MGH17", (b, x) => b[0] + b[1] * Exp(-x * b[3]) + b[2] * Exp(-x * b[4]),
            [0.375, 1.94, -1.46, 0.0129, 0.0221], [50, 150, -100, 1, 2], (0, 320, 33), 0.0014),
        Simulate("Bennett5", (b, x) => b[0] * Pow(b[1] + x, -1 / b[2]), [-2524, 46.7, 0.932], [-2524, 50, 0.93],
            (7.4, 12.3, 154), 0.0019),
        Simulate("Eckerle4", (b, x) => b[0] / b[1] * Exp(-0.5 * Square((x - b[2]) / b[1])), [1.55, 4.09, 451.5],
            [1.55, 10, 500], (400, 500, 35), 0.0068),
        Simulate("Rat43", (b, x) => b[0] / Pow(1 + Exp(b[1] - b[2] * x), 1 / b[3]), [700, 5.28, 0.76, 1.28],
            [700, 10, 1, 1.3], (1, 15, 15), 20),
        Simulate("Hahn1", Rational, [1.0776, -0.12269, 4.0864e-3, -1.4263e-6, -5.761e-3, 2.4054e-4, -1.2314e-7],
            [10, -1, 0.05, -1e-5, -0.05, 1e-3, -1e-6], (14, 850, 236), 0.08),
        Simulate("ENSO", Cycles, [10.5, 3.08, 0.53, 44.3, -1.62, 0.53, 26.9, 0.21, 1.5],
            [11, 3.1, 0.53, 44, -1.6, 0, 27, 0, 1.5], (1, 168, 168), 2.2),
        Simulate("Gauss3", Peaks, [98.9, 0.0109, 100.7, 111.6, 23.3, 73.7, 147.8, 19.7],
            [99, 0.011, 101, 113, 25, 80, 148, 20], (1, 250, 250), 2.3),
        Simulate(
            "Lanczos1", Decays, [0.0951, 1, 0.8607, 3, 1.5576, 5], [1.2, 1, 5.6, 5.5, 6.5, 7.6], (0, 1.15, 24), 1e-9),
        Simulate("Roszman1", (b, x) => b[0] - b[1] * x - Atan(b[2] / (x - b[3])) / PI, [0.202, -6.2e-6, 1204, -181],
            [0.2, -1e-5, 1204, -181], (-4869, -464, 25), 0.005),
        Simulate("Hahn1, wide", Rational, [1.0776, -0.12269, 4.0864e-3, -1.4263e-6, -5.761e-3, 2.4054e-4, -1.2314e-7],
            new double[7], (14, 850, 236), 0.08, 1e3),
        Simulate("peaks, wide", Peaks, [98.9, 0.0109, 100.7, 67.5, 23.3, 73.7, 179, 19.7], new double[8],
            (1, 250, 250), 2.3, 1e4),
        Simulate("diode, wide", (b, x) => b[0] * (Exp(x / b[1]) - 1) + x / b[2], [2e-14, 0.026, 5e3], new double[3],
            (0.1, 0.7, 40), 1e-6, 1e6),
        Simulate(
            "Arrhenius", (b, x) => b[0] * Exp(-b[1] / (8.314 * x)), [3e11, 8.5e4], [1e14, 1e5], (300, 400, 20), 0.01),
        Simulate("ringing", (b, x) => b[0] * Exp(-b[1] * x) * Sin(b[2] * x + b[3]) + b[4], [2, 0.15, 23.7, 1.1, 0.4],
            [2, 1, 10, 0.63, 0], (0, 10, 400), 0.05),
        Simulate("hinge", (b, x) => b[0] + b[1] * x + b[2] * Max(0, x - b[3]), [1, 0.5, -2, 6.33], [0, 0, 0, 10],
            (0, 10, 60), 0.05),
    ];

    /// <summary>Fits with a whole parameter, a bound that holds, or a constraint.</summary>
    public static Case[] Restricted { get; } =
    [
        Redefine(
            Simulate("whole exponent", (b, x) => b[0] * Pow(x, b[1]) / (Pow(b[2], b[1]) + Pow(x, b[1])),
                [80, 4, 3e-3], [0, 0, 0], (1e-4, 1e-2, 40), 1),
            Variable.Real("top", 0, 1e4), Variable.Integer("order", 1, 12), Variable.Real("half", 0, 10)),
        Redefine(
            Simulate("log variables", Saturation, [240, 5.5e-4], [0, 0], (80, 760, 14), 0.1),
            Variable.Log("top", 1e-6, 1e9), Variable.Log("rate", 1e-12, 1e3)),
        Constrain("ordered decays", Synthetic[8], b => Max(b[1] - b[3], b[3] - b[5])),
        Pin("held sum", Simulate("", Decays, [30, 0.02, 70, 0.3], [100, 1, 100, 1], (0, 100, 50), 0.2),
            b => b[0] + b[2], [31, 0.0205, 71, 0.32]),
        Pin("held slope", Simulate("", Saturation, [240, 5.5e-4], [500, 1e-3], (80, 760, 14), 0.1), b => b[0] * b[1],
            [220, 6.1e-4]),
    ];

    /// <summary>
    /// A NIST file, each parameter bounded by ten times the largest of its two starts and its certified value.
    /// </summary>
    public static Case Nist(string folder, string name)
    {
        var lines = File.ReadAllLines(Path.Combine(folder, name + ".dat"));
        var parameters = lines[40..60].Where(line => line.Contains('='))
            .Select(line => Numbers(line.Split('=')[1])[..3]);
        var rows = lines[60..].Select(Numbers).Where(row => row.Length == 2).ToArray();
        var certified =
            Numbers(lines.Single(line => line.StartsWith("Residual Sum", StringComparison.Ordinal)).Split(':')[1])[0];
        var bounds = parameters.Select(
            values => (values.Min() < 0 ? -10 * values.Max(Abs) : 0, values.Max() > 0 ? 10 * values.Max(Abs) : 0));
        return new(name,
            Fit(NistModels[name], [.. rows.Select(row => row[1])], [.. rows.Select(row => row[0])],
                Reals([.. bounds])), certified);
    }

    /// <summary>The single-diode model of the RTC France cell.</summary>
    public static Case SolarCell(string path)
    {
        var rows = File.ReadLines(path).Skip(1).Select(Numbers).ToArray();
        var objective = Objective.FromResiduals(
            (b, residuals) =>
            {
                for (var i = 0; i < rows.Length; i++)
                {
                    var u = rows[i][0] + rows[i][1] * b[2];
                    residuals[i] =
                        b[0] - 1e-6 * b[1] * (Exp(u / (b[4] * 0.02638199348809556)) - 1) - u / b[3] - rows[i][1];
                }
            },
            rows.Length);
        return new("solar cell", Problem.Minimize(objective, Reals((0, 1), (0, 1), (0, 0.5), (0, 100), (1, 2))),
            26 * Square(9.8602187789e-4));
    }

    public static Problem Fit(Model model, double[] x, double[] y, IEnumerable<Variable> variables) => Problem.Minimize(
        Objective.FromResiduals(
            (b, residuals) =>
            {
                for (var i = 0; i < x.Length; i++) residuals[i] = y[i] - model(b, x[i]);
            },
            x.Length),
        variables);

    /// <summary>
    /// Data whose noise is orthogonal to the model's slopes at the true parameters, which makes those a least-squares
    /// minimum with a known sum of squares. A guess of 0 stands for bounds of ±<paramref name="wide"/>.
    /// </summary>
    public static Case Simulate(
        string name, Model model, double[] truth, double[] guesses, (double First, double Last, int Count) inputs,
        double noise, double wide = 10)
    {
        var x = Enumerable.Range(0, inputs.Count)
            .Select(i => inputs.First + i * (inputs.Last - inputs.First) / (inputs.Count - 1)).ToArray();
        var random = new RandomSource(1);
        var columns = truth.Select(
            (_, j) => x.Select(at => model(Moved(j, 1e-5), at) - model(Moved(j, -1e-5), at)).ToArray()).ToList();
        columns.Add([.. x.Select(_ => noise * random.Normal())]);
        for (var j = 0; j < columns.Count; j++)
        {
            foreach (var earlier in columns[..j])
            {
                var part = Dot(columns[j], earlier) / Dot(earlier, earlier);
                for (var i = 0; i < x.Length; i++) columns[j][i] -= part * earlier[i];
            }
        }

        var bounds = guesses.Select(guess => guess == 0 ? (-wide, wide) : (Min(0, 10 * guess), Max(0, 10 * guess)));
        var problem = Fit(model, x, [.. x.Select((at, i) => model(truth, at) + columns[^1][i])], Reals([.. bounds]));
        return new(name, problem, problem.Evaluate(truth));

        double[] Moved(int j, double share) => [.. truth.Select((value, k) => k == j ? value * (1 + share) : value)];

        static double Dot(double[] a, double[] b) => a.Zip(b, (p, q) => p * q).Sum();
    }

    private static Case Redefine(Case fit, params Variable[] variables) =>
        fit with { Problem = Problem.Minimize(fit.Problem.Objective, variables) };

    private static Case Constrain(string name, Case fit, Func<ReadOnlySpan<double>, double> function) =>
        new(name, fit.Problem.SubjectTo(function), fit.Optimum);

    // Keeps a function of the parameters at or above its value at a point. A long run of differential evolution gives
    // the optimum.
    private static Case Pin(string name, Case fit, Func<ReadOnlySpan<double>, double> function, double[] point)
    {
        var problem = fit.Problem.SubjectTo(b => function(point) - function(b));
        return new(name, problem,
            Solver.Solve(problem, new Algorithms.LShade(), new() { Seed = 1, MaxEvaluations = 60_000 }).Value);
    }

    public static double Saturation(ReadOnlySpan<double> b, double x) => b[0] * (1 - Exp(-b[1] * x));

    public static double Decays(ReadOnlySpan<double> b, double x)
    {
        var sum = 0.0;
        for (var j = 0; j < b.Length; j += 2) sum += b[j] * Exp(-b[j + 1] * x);
        return sum;
    }

    private static double Peaks(ReadOnlySpan<double> b, double x) =>
        b[0] * Exp(-b[1] * x) + b[2] * Exp(-Square((x - b[3]) / b[4])) + b[5] * Exp(-Square((x - b[6]) / b[7]));

    private static double Cycles(ReadOnlySpan<double> b, double x)
    {
        var sum = b[0];
        for (var j = 0; j < 9; j += 3)
        {
            var (sin, cos) = SinCos(Tau * x / (j == 0 ? 12 : b[j]));
            sum += b[j + 1] * cos + b[j + 2] * sin;
        }

        return sum;
    }

    private static double Rational(ReadOnlySpan<double> b, double x)
    {
        var (above, below) = (0.0, 0.0);
        for (var j = b.Length / 2; j >= 0; j--) above = above * x + b[j];
        for (var j = b.Length - 1; j > b.Length / 2; j--) below = (below + b[j]) * x;
        return above / (1 + below);
    }

    private static double[] Numbers(string line) =>
        [.. line.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
}
