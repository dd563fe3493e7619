using Nadir.Algorithms;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

public class FitSearchTests
{
    private static readonly Dictionary<string, Case> Cases =
        FitCases.Synthetic.Concat(FitCases.Restricted).ToDictionary(each => each.Name);

    // These have many local minima, and take thousands of evaluations.
    private static readonly string[] Rugged = ["ENSO", "Gauss3", "peaks, wide", "ringing"];

    public static TheoryData<string> NistNames => [.. FitCases.NistModels.Keys];

    public static TheoryData<string> QuickNames => [.. Cases.Keys.Except(Rugged)];

    public static TheoryData<string> RuggedNames => [.. Rugged];

    [Theory]
    [MemberData(nameof(NistNames))]
    public void A_NIST_problem_reaches_its_certified_value_on_29_of_30_seeds(string name) =>
        Assert.InRange(FitCases.Nist(Repository.Shared("nist"), name).Successes(30, 100_000), 29, 30);

    [Fact]
    public void The_solar_cell_reaches_its_best_known_error() =>
        Assert.Equal(30,
            FitCases.SolarCell(Repository.Shared("solar/rtc-france.csv")).Successes(30, budget: null, tolerance: 1e-8));

    [Theory]
    [MemberData(nameof(QuickNames))]
    public void A_hard_model_is_fitted_from_bounds_alone(string name) =>
        Assert.Equal(3, Cases[name].Successes(3, 100_000));

    [Theory]
    [MemberData(nameof(RuggedNames))]
    [Slow]
    public void A_model_with_many_minima_is_fitted_from_bounds_alone(string name) =>
        Assert.InRange(Cases[name].Successes(10, 100_000), 9, 10);

    [Fact]
    public void A_parameter_that_wants_to_pass_its_bound_ends_on_it()
    {
        var problem = FitCases.Fit((b, x) => b[0] + b[1] * x, [0, 1, 2], [0, 2, 4], Reals((-10, 10), (0, 1.5)));

        var result = Solver.Solve(problem, null, new() { Seed = 1, MaxEvaluations = 500 });

        Assert.Equal(1.5, result.Point[1]);
        Assert.Equal(0.5, result.Point[0], 1e-7);
    }

    [Fact]
    public void Parameters_that_the_data_cannot_tell_apart_do_no_harm()
    {
        var problem = FitCases.Fit((b, x) => b[0] * b[1] * x + 0 * b[2], [1, 1], [2, 4], Reals(3, -100, 100));

        Assert.Equal(2, Solver.Solve(problem, null, new() { Seed = 1, MaxEvaluations = 300 }).Value, 1e-10);
    }

    [Fact]
    public void Batches_for_many_workers_reach_the_minimum_too() =>
        Assert.Equal(3, Cases["MGH17"].Successes(3, 100_000, algorithm: new Auto { Batch = 12 }));

    [Fact]
    [Slow]
    public void A_large_table_ends_once_its_minimum_is_found_again_and_again()
    {
        var fit = FitCases.Simulate("", FitCases.Saturation, [240, 5.5e-4], [500, 1e-3], (80, 7600, 200_000), 0.1);

        var result = Solver.Solve(fit.Problem, null, new() { Seed = 1 });

        Assert.Equal(StopReason.Converged, result.Stop);
        Assert.InRange(result.Evaluations, 1, 4000);
        Assert.InRange(fit.Shortfall(result), -1e-9, 1e-9);
    }
}
