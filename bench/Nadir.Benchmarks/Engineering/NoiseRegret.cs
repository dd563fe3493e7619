using Nadir.Algorithms;
using Nadir.Tests.Default;

namespace Nadir.Benchmarks;

/// <summary>
/// On noisy problems: how far the answer truly is from the optimum, and how far its reported value is from the truth.
/// </summary>
internal sealed class NoiseRegret()
    : Measurement("noise", "The true error and the bias of auto on noisy problems, beside CMA-ES")
{
    public override void Run(string[] arguments)
    {
        Header("problem", "D", "auto, 100·D", "CMA-ES, 100·D", "auto, 1000·D", "CMA-ES, 1000·D", "bias of auto",
            "bias of CMA-ES");
        foreach (var noisy in NoisyCase.All)
        {
            SolveResult[][] runs =
            [
                Runs(noisy, new Auto(), 100), Runs(noisy, new CmaEs(), 100),
                Runs(noisy, new Auto(), 1000), Runs(noisy, new CmaEs(), 1000),
            ];
            Row([noisy.Truth.Name, noisy.Problem.Variables.Length, .. runs.Select(each => Error(noisy, each)),
                Bias(noisy, runs[2]), Bias(noisy, runs[3])]);
        }
    }

    private static SolveResult[] Runs(NoisyCase noisy, Algorithm algorithm, int perVariable) =>
    [
        .. Enumerable.Range(1001, 30).Select(seed =>
            Solver.Solve(noisy.Problem, algorithm,
                new() { Seed = seed, MaxEvaluations = perVariable * noisy.Problem.Variables.Length })),
    ];

    private static string Error(NoisyCase noisy, SolveResult[] results)
    {
        var errors = results.Select(
            result => result.IsFeasible ? Math.Abs(noisy.TrueValue(result) - noisy.Truth.Optimum) : double.MaxValue);
        var median = errors.Order().ElementAt(results.Length / 2);
        return median == double.MaxValue ? "infeasible" : $"{median / noisy.Deviation:G2}";
    }

    private static string Bias(NoisyCase noisy, SolveResult[] results) =>
        $"{results.Average(result => result.Value - noisy.TrueValue(result)) / noisy.Deviation:F2}";
}
