using Nadir.Lab.Statistics;
using Nadir.Suites;

namespace Nadir.Benchmarks;

/// <summary>
/// BBOB in ten variables of which eight are discrete, with 2, 4, 8 and 16 values, in the manner of Tušar, Brockhoff and
/// Hansen (GECCO 2019). Each has a value at the optimum. As choices, the values come in a random order.
/// </summary>
internal sealed class MixedVariables() : Measurement("auto-mixed", "Share of targets with integer and choice variables")
{
    private const int Dimension = 10, Discrete = 8;

    private static readonly (bool IsChoice, int PerVariable)[] Cells =
        [(false, 100), (false, 2000), (true, 100), (true, 2000)];

    public override void Run(string[] arguments)
    {
        Header(["algorithm",
            .. Cells.Select(cell => $"{(cell.IsChoice ? "choices" : "integers")}, {cell.PerVariable}·D")]);
        foreach (var algorithm in arguments.Length > 0 ? arguments : ["auto", "cmaes", "jso", "lsrtde"])
            Row([$"`{algorithm}`",
                .. Cells.Select(cell => $"{100 * Share(algorithm, cell.IsChoice, cell.PerVariable):F1}")]);
    }

    private static double Share(string algorithm, bool isChoice, int perVariable) => Scores.TargetsReached(
        BenchmarkCatalog.Select("bbob").SelectMany((function, group) => Trials.Repeat(5, 100 + group, (run, seed) =>
        {
            var instance = function.Create(Dimension, run + 1);
            var options = new SolveOptions { MaxEvaluations = perVariable * Dimension, Target = 1e-9, Seed = seed };
            return Solver.Solve(
                Discretize(instance, isChoice, new RandomSource(-seed)), Algorithm.Parse(algorithm), options).Value;
        })).ToList());

    private static Problem Discretize(BenchmarkInstance instance, bool isChoice, RandomSource random)
    {
        var variables = Trials.Reals(Dimension);
        var levels = new double[Discrete][];
        for (var j = 0; j < Discrete; j++)
        {
            var (count, optimum) = (2 << (j / 2), instance.OptimalPoint[j]);
            var gap = 10.0 / count;
            var place = Math.Min(Math.Floor((optimum + 5) / gap), count - 1);
            levels[j] = [.. Enumerable.Range(0, count).Select(k => optimum + (k - place) * gap)];
            if (isChoice) random.Shuffle<double>(levels[j]);
            variables[j] = isChoice
                ? Variable.Choice($"x{j}", Enumerable.Range(0, count).Select(k => $"option {k}"))
                : Variable.Integer($"x{j}", 0, count - 1);
        }

        var point = new double[Dimension];
        return Problem.Minimize(
            x =>
            {
                for (var j = 0; j < Dimension; j++) point[j] = j < Discrete ? levels[j][(int)x[j]] : x[j];
                return instance.Problem.Evaluate(point) - instance.OptimalValue;
            },
            variables);
    }
}
