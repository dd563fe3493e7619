using Nadir.Tests.Default;

namespace Nadir.Benchmarks;

internal sealed class LargeFit() : Measurement("fit-large", "When auto ends a fit of two decays to ever more rows")
{
    public override void Run(string[] arguments)
    {
        Header("rows", "evaluations", "stop", "within 1e-9 of the minimum");
        foreach (var rows in new[] { 10_000, 100_000, 1_000_000 })
        {
            var fit = FitCases.Simulate(
                "", FitCases.Decays, [30, 0.02, 70, 0.3], [100, 1, 100, 1], (0, 100, rows), 0.2);
            var result = Solver.Solve(fit.Problem, null, new() { Seed = 1001 });
            Row(rows, result.Evaluations, result.Stop, fit.Shortfall(result) <= 1e-9 ? "yes" : "no");
        }
    }
}
