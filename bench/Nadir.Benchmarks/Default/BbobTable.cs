using Nadir.Lab.Statistics;
using Nadir.Suites;

namespace Nadir.Benchmarks;

/// <summary>The share of BBOB's 51 targets that is reached on instances 1 to 15, with one run on each.</summary>
internal sealed class BbobTable()
    : Measurement("auto-bbob", "Share of BBOB's targets, by dimension and budget [ALGORITHM...]")
{
    private static readonly int[] Budgets = [100, 1000, 10_000];

    public override void Run(string[] arguments)
    {
        Header(["algorithm", "variables", .. Budgets.Select(perVariable => $"{perVariable}·D")]);
        foreach (var algorithm in arguments.DefaultIfEmpty("auto"))
        {
            foreach (var dimension in (int[])[2, 5, 10, 20])
                Row([$"`{algorithm}`", dimension,
                    .. Budgets.Select(perVariable => $"{100 * Share(algorithm, dimension, perVariable):F1}")]);
        }
    }

    private static double Share(string algorithm, int dimension, int perVariable) => Scores.TargetsReached(
        BenchmarkCatalog.Select("bbob").SelectMany((function, group) => Trials.Repeat(
            15, group, (run, seed) =>
                Trials.Error(function.Create(dimension, run + 1), algorithm, perVariable, seed))).ToList());
}
