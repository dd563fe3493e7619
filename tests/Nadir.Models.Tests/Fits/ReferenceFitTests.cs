namespace Nadir.Models.Tests.Fits;

public class ReferenceFitTests(ITestOutputHelper output)
{
    // The single-diode model of the RTC France cell (Easwarakhanthan et al., 1986).
    private const string SolarCell = """
        fit = "current_A = Iph - Isd*1e-6*(exp(u/(n*Vt)) - 1) - u/Rsh"
        data = "rtc-france.csv"
        variables = { Iph = [0, 1], Isd = [0, 1], Rs = [0, 0.5], Rsh = [0, 100], n = [1, 2] }
        define = { u = "voltage_V + current_A*Rs", Vt = "1.3806503e-23*306.15/1.60217646e-19" }
        """;

    public static TheoryData<string> Names => [.. CertifiedFit.Models.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_certified_parameters_give_the_certified_sum_and_standard_errors(string name)
    {
        var nist = CertifiedFit.Load(name);
        var summary = nist.File.Fit.Summarize(nist.Parameters);
        var worst =
            nist.StandardErrors.Zip(summary.StandardErrors, (certified, ours) => Math.Abs(ours / certified - 1)).Max();
        output.WriteLine($"{name}: standard errors within {worst:0.0e0}");

        Assert.Equal(nist.SumOfSquares, nist.File.Problem.Evaluate(nist.Parameters), 1e-9 * nist.SumOfSquares);
        Assert.InRange(worst, 0, 1e-6);
        Assert.DoesNotContain(summary.Warnings, text => text.Contains("bound") || text.Contains("cannot determine"));
    }

    [Fact]
    public void The_solar_cell_has_its_reference_values()
    {
        var fit = LoadSolarCell().Fit;

        Assert.Equal(
            9.860218779820e-4,
            fit.Summarize([0.76077553, 0.32302083, 0.0363770925, 53.7185278, 1.4811836]).Rmse,
            1e-14);
        Assert.Equal(2.094737838525e-2, fit.Summarize([0.76, 0.3, 0.036, 50, 1.48]).Rmse, 1e-13);
        Assert.Equal("voltage_V", Assert.Single(fit.Predictors).Name);
    }

    [Theory]
    [Slow]
    [MemberData(nameof(Names))]
    public void The_default_solver_reaches_the_certified_sum_from_bounds_alone(string name)
    {
        var nist = CertifiedFit.Load(name);
        AssertReached(name, nist.File.Problem, nist.SumOfSquares * (1 + 1e-6));
    }

    [Fact]
    [Slow]
    public void The_default_solver_reaches_the_solar_cells_best_known_fit() =>
        AssertReached("Solar cell", LoadSolarCell().Problem, 26 * Math.Pow(9.86022e-4, 2));

    private static ProblemFile LoadSolarCell() => ProblemFile.Parse(SolarCell, folder: Repository.Shared("solar"));

    private void AssertReached(string name, Problem problem, double target)
    {
        var runs = Enumerable.Range(1, 30)
            .Select(
                seed => Solver.Solve(
                    problem, options: new() { Seed = seed, MaxEvaluations = 100_000, Target = target }))
            .OrderBy(run => run.Evaluations).ToList();
        var reached = runs.Count(run => run.Value <= target);
        output.WriteLine(
            $"{name}: {reached} of 30; evaluations: median {(runs[14].Evaluations + runs[15].Evaluations) / 2}, " +
            $"most {runs[^1].Evaluations}");

        Assert.InRange(reached, 29, 30);
    }
}
