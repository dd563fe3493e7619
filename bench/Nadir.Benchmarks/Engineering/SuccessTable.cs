using Nadir.Tests.Default;

namespace Nadir.Benchmarks;

/// <summary>
/// A table of how often, and how soon, runs come within 1e-6 of an optimum. Its seeds took no part in tuning.
/// </summary>
internal abstract class SuccessTable(string name, string summary) : Measurement(name, summary)
{
    private const int FirstSeed = 1001;

    protected static SolveResult[] Runs(Case problem, int runs, long? budget, Algorithm? algorithm = null) =>
        [.. Enumerable.Range(FirstSeed, runs).Select(seed => problem.Solve(seed, budget, algorithm: algorithm))];

    protected static int Successes(Case problem, SolveResult[] results) =>
        results.Count(result => problem.Shortfall(result) <= 1e-6);

    protected static long MedianEvaluations(SolveResult[] results) =>
        results.Select(result => result.Evaluations).Order().ElementAt(results.Length / 2);
}
