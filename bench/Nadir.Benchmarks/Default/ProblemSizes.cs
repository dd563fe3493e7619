namespace Nadir.Benchmarks;

/// <summary>
/// The value reached, and the memory allocated, with very few and very many variables. Each least value is 0.
/// </summary>
internal sealed class ProblemSizes() : Measurement("auto-sizes", "1, 1,000 and 10,000 variables: value and memory")
{
    private static readonly string[] Usual = ["auto", "cmaes:diagonal=true"];

    private static readonly (int Dimension, int Budget)[] Sizes = [(1, 100), (1000, 300_000), (10_000, 100_000)];

    private static readonly (string Name, Func<double, double, double> Term)[] Functions =
    [
        ("bowl", (y, before) => y * y + 10 * (y - before) * (y - before)),
        ("kinks", (y, before) => Math.Abs(y) + Math.Abs(y - before)),
        ("ripples", (y, _) => y * y + 40 * Math.Abs(y - Math.Round(y)) * (1 - Math.Abs(y - Math.Round(y)))),
    ];

    public override void Run(string[] arguments)
    {
        Header(["variables", "evaluations", "algorithm", .. Functions.Select(function => function.Name),
            "MB allocated"]);
        foreach (var (dimension, budget) in Sizes)
        {
            foreach (var algorithm in arguments.Length > 0 ? arguments : Usual)
            {
                var runs = Functions.Select(function => Solve(algorithm, function.Term, dimension, budget)).ToList();
                Row([
                    $"{dimension:N0}", $"{budget:N0}", $"`{algorithm}`",
                    .. runs.Select(run => Trials.Brief(run.Value)), $"{runs.Max(run => run.Bytes) / 1e6:F0}",
                ]);
            }
        }
    }

    // The median of 15 runs for one variable; otherwise one run, whose value is a sum over many.
    private static (double Value, long Bytes) Solve(
        string algorithm, Func<double, double, double> term, int dimension, int budget)
    {
        var runs = Trials.Repeat(dimension == 1 ? 15 : 1, 0, (_, seed) =>
        {
            var random = new RandomSource(-seed);
            double[] optimum = [.. Enumerable.Range(0, dimension).Select(_ => 8 * random.Uniform() - 4)];
            var problem = Problem.Minimize(x => Chain(x, optimum, term), Trials.Reals(dimension));
            var before = GC.GetAllocatedBytesForCurrentThread();
            var result =
                Solver.Solve(problem, Algorithm.Parse(algorithm), new() { MaxEvaluations = budget, Seed = seed });
            return (result.Value, Bytes: GC.GetAllocatedBytesForCurrentThread() - before);
        });
        return (Trials.Median(runs.Select(run => run.Value)), runs.Max(run => run.Bytes));
    }

    private static double Chain(ReadOnlySpan<double> x, double[] optimum, Func<double, double, double> term)
    {
        double sum = 0, before = 0;
        for (var j = 0; j < x.Length; j++) (sum, before) = (sum + term(x[j] - optimum[j], before), x[j] - optimum[j]);
        return sum;
    }
}
