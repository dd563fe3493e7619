namespace Nadir.Models.Tests.Fits;

public class FitTests
{
    // The least-squares line is y = 0.6 + 0.8x, with a sum of squares of 3.6 against a total of 10.
    private static readonly double[] X = [1, 2, 3, 4, 5], Y = [1, 3, 2, 5, 4];
    private static readonly Dictionary<string, double[]> Data = new() { ["x"] = X, ["y"] = Y };
    private static readonly Variable[] Line = [Variable.Real("a", -10, 10), Variable.Real("b", -10, 10)];

    [Fact]
    public void Every_form_of_a_fit_gives_the_textbook_statistics()
    {
        Fit[] fits =
        [
            Fit.FromFormula("y = a + b*x", Data, Line),
            Fit.FromFormula("a + b*x = y", Data, Line),
            Fit.FromCurve((p, x) => p[0] + p[1] * x, X, Y, Line),
            Fit.FromRows((p, row) => p[0] + p[1] * X[row], Y, Line),
        ];

        Assert.All(fits, fit =>
        {
            var summary = fit.Summarize([0.6, 0.8]);
            Assert.Equal((5, 3, 5), (summary.Rows, summary.DegreesOfFreedom, fit.Problem.Objective.ResidualCount));
            AssertClose(
                [3.6, 3.6, Math.Sqrt(0.72), 0.64],
                [fit.Problem.Evaluate(0.6, 0.8), summary.SumOfSquares, summary.Rmse, summary.RSquared]);
            AssertClose([Math.Sqrt(1.32), Math.Sqrt(0.12)], summary.StandardErrors);
            AssertClose([-0.4, 0.8, -1, 1.2, -0.6], summary.Residuals);
            Assert.Equal(Y, summary.Observed);
        });
        AssertClose([0.6, 8.6], fits[0].Curve([0.6, 0.8], [0, 10]));
        AssertClose([0.6, 8.6], fits[2].Curve([0.6, 0.8], [0, 10]));
        Assert.Equal(("y", "x"), (fits[1].Response, Assert.Single(fits[1].Predictors).Name));
    }

    [Fact]
    public void A_weight_counts_a_row_that_many_times()
    {
        var repeated = Fit.FromCurve((p, x) => p[0] + p[1] * x, [2, 3, 4, 5, 5], [3, 2, 5, 4, 4], Line)
            .Summarize([1, 1]);
        Fit[] fits =
        [
            Fit.FromFormula("y = a + b*x", Data, Line, weight: "if(x == 1, 0, if(x == 5, 2, 1))"),
            Fit.FromCurve((p, x) => p[0] + p[1] * x, X, Y, Line, [0, 1, 1, 1, 2]),
        ];

        Assert.All(fits.Select(fit => fit.Summarize([1, 1])), weighted =>
        {
            AssertClose(
                [12, repeated.Rmse, repeated.RSquared], [weighted.SumOfSquares, weighted.Rmse, weighted.RSquared]);
            Assert.Equal(2, weighted.DegreesOfFreedom);
            AssertClose(repeated.StandardErrors.Select(error => error * Math.Sqrt(3.0 / 2)), weighted.StandardErrors);
        });
    }

    [Theory]
    [InlineData("y = a*b*x + c", new[] { 2, 0.4, 5 }, "ab", "make up for")]
    [InlineData("y = exp(a + b + x*c)", new[] { 0.1, 0.3, 0.2 }, "ab", "make up for")]
    [InlineData("y = a + b*x", new[] { 0.6, 0.8, 1 }, "c", "does not change")]
    [InlineData("y = a + b*x + exp(-1000*c*x)", new[] { 0.6, 0.8, 1 }, "c", "does not change")]
    public void Parameters_that_the_data_cannot_determine_are_named(
        string equation, double[] point, string lost, string reason)
    {
        var summary = Fit.FromFormula(equation, Data, [.. Line, Variable.Real("c", 0.1, 10)]).Summarize(point);

        Assert.Equal(lost, string.Concat("abc".Where((_, j) => !double.IsFinite(summary.StandardErrors[j]))));
        Assert.All(
            lost,
            name => Assert.Contains(
                summary.Warnings, text => text.Contains($"cannot determine '{name}'") && text.Contains(reason)));
    }

    [Fact]
    public void A_parameter_on_a_bound_is_named_and_never_moved_beyond_it()
    {
        Variable[] bounded = [Variable.Real("a", 0, 10), Variable.Real("b", 0, 0.5)];
        var summary = Fit.FromCurve(
            (p, x) => p[1] > 0.5 ? throw new InvalidOperationException() : p[0] + p[1] * x,
            X,
            Y,
            bounded).Summarize([1.5, 0.5]);

        Assert.StartsWith("'b' is on its upper bound, 0.5.", Assert.Single(summary.Warnings));
        AssertClose([Math.Sqrt(1.65), Math.Sqrt(0.15)], summary.StandardErrors);
    }

    [Theory]
    [InlineData("y = 0.6 + a*1e12*x", 0.8e-12, 1e-12)]
    [InlineData("y = 0.6 + (0.8 + a)*x", 1e-15, 1)]
    [InlineData("y = 0.6 + (0.8 + a)*x", 0, 1)]
    [InlineData("y = 0.6 + (0.8 + sin(a - 1e6))*x", 1e6, 1)]
    public void A_standard_error_does_not_depend_on_the_parameters_scale_or_origin(
        string equation, double value, double unit)
    {
        var summary = Fit.FromFormula(equation, Data, [Variable.Real("a", value == 0.8e-12 ? 0 : -1e7, 1e7)])
            .Summarize([value]);

        Assert.Equal(Math.Sqrt(0.9 / 55), summary.StandardErrors[0] / unit, 1e-5);
        Assert.DoesNotContain(summary.Warnings, text => text.Contains("bound"));
    }

    [Fact]
    public void Fixed_and_discrete_parameters_and_a_fit_without_spare_rows_have_no_standard_error()
    {
        var held = Fit.FromFormula(
            "y = a + b*x^n",
            Data,
            [Variable.Fixed("a", 0.6), Line[1], Variable.Integer("n", 0, 3)]).Summarize([0.6, 0.8, 1]);
        var exact = Fit.FromCurve((p, x) => p[0] + p[1] * x, [1, 2], [2, 3], Line).Summarize([1, 1]);

        AssertClose([double.NaN, Math.Sqrt(1.2 / 55), double.NaN], held.StandardErrors);
        Assert.Equal([double.NaN, double.NaN], exact.StandardErrors);
        Assert.Contains("no more rows than parameters", Assert.Single(exact.Warnings));
    }

    [Fact]
    public void Bad_data_from_csharp_is_refused()
    {
        static string Refusal(Func<Fit> make) => Assert.Throws<InputException>(make).Message;

        Assert.Contains("has 2 values", Refusal(() => Fit.FromCurve((_, x) => x, X, [1, 2], Line)));
        Assert.Contains("at index 1", Refusal(() => Fit.FromRows((_, _) => 0, [1, double.NaN], Line)));
        Assert.Contains("negative", Refusal(() => Fit.FromRows((_, _) => 0, [1, 2], Line, [1, -1])));
        Assert.Contains("Unknown name 'z'", Refusal(() => Fit.FromFormula("y = a*z", Data, Line)));
        Assert.Contains("Two variables", Refusal(() => Fit.FromFormula("y = a*x", Data, [Line[0], Line[0]])));
    }

    [Fact]
    public void Evaluation_allocates_nothing_and_workers_change_nothing()
    {
        var problem = Fit.FromFormula("log(y) = a + exp(b*x)", Data, Line).Problem;
        problem.Evaluate(1, 1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < 20; i++) problem.Evaluate(1, 1);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        double Solve(int workers) =>
            Solver.Solve(problem, options: new() { Seed = 1, MaxEvaluations = 500, Workers = workers }).Value;
        Assert.Equal(Solve(1), Solve(4));
    }

    private static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-8);
}
