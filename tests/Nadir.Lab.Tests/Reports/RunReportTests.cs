using Nadir.Lab.Reports;
using Nadir.Lab.Reports.Run;
using Nadir.Models;

namespace Nadir.Lab.Tests.Reports;

public class RunReportTests
{
    private static readonly Variable[] Plane = [Variable.Real("x", -5, 5), Variable.Real("y", -5, 5)];

    [Fact]
    public void The_page_counts_its_extra_evaluations()
    {
        var bowl = new Bowl(isCostly: false);
        var html = Html(Problem.Minimize(bowl, Plane));

        Assert.Contains(FormattableString.Invariant($"{bowl.Calls - 400:N0} extra evaluations"), html);
        Assert.All(
            ["Convergence", "within its bounds", "value against x", "value against y", "Landscape"],
            part => Assert.Contains(part, html));
    }

    [Fact]
    public void A_costly_problem_is_not_evaluated_again()
    {
        var bowl = new Bowl(isCostly: true);
        Assert.Contains("none was spent", Html(Problem.Minimize(bowl, Plane)));
        Assert.Equal(400, bowl.Calls);
    }

    [Fact]
    public void After_an_interruption_the_page_is_written_without_extra_evaluations()
    {
        var bowl = new Bowl(isCostly: false);
        Assert.Contains("were interrupted", Html(Problem.Minimize(bowl, Plane), token: new(canceled: true)));
        Assert.Equal(400, bowl.Calls);
    }

    [Fact]
    public void Slices_visit_only_values_that_their_variables_can_take()
    {
        Variable[] variables =
        [
            Variable.Integer("n", 1, 500), Variable.Log("rate", 1e-6, 1), Variable.Log("below", -100, -0.1),
            Variable.Fixed("c", 3),
            Variable.Choice("<b>metal", "<i>tin", "lead"), Variable.Stepped("t", 0, 1, 0.25),
            Variable.Choice("size", 1, 2.5, 8),
        ];
        var strays = 0;
        var html = Html(Problem.Maximize(
            x =>
            {
                for (var j = 0; j < x.Length; j++) strays += variables[j].Allows(x[j]) ? 0 : 1;
                return x[0] * x[1] - x[4];
            },
            variables));

        Assert.Equal(0, strays);
        Assert.Equal(6, html.Split("<title>: value against").Length - 1);
        Assert.Contains("&lt;i&gt;tin", html);
        Assert.DoesNotMatch("<b>metal|<i>tin|Landscape", html);
    }

    [Fact]
    public void An_objective_that_throws_away_from_the_search_does_not_cost_the_report()
    {
        var calls = 0;
        Assert.Contains(
            "Landscape", Html(Problem.Minimize(x => calls++ < 400 ? x[0] : throw new ArithmeticException(), Plane)));
    }

    [Fact]
    public void A_run_without_an_answer_says_so()
    {
        Assert.Contains("No evaluation gave a number.", Html(Problem.Minimize(_ => double.NaN, Plane)));
        Assert.Contains(
            "No feasible point was found.", Html(Problem.Minimize(x => x[0], Plane).SubjectTo(x => 6 - x[1])));
    }

    [Fact]
    public void An_equality_does_not_hide_the_landscape() => Assert.Contains(
        "<image", Html(Problem.Minimize(x => x[0], Plane).SubjectTo(x => x[0] * x[1] - 1, Constraint.Equality("c"))));

    [Fact]
    public void A_fit_is_drawn_with_its_data_and_residuals()
    {
        double[] x = [1, 2, 3, 4], y = [2.1, 3.9, 6.2, 7.8];
        var curve = Fit.FromCurve((p, at) => p[0] + p[1] * at, x, y, Plane);
        var rows = Fit.FromRows((p, row) => p[0] + p[1] * x[row], y, Plane);

        Assert.All(
            ["Over 4 rows", "Data and fitted curve", "Residuals", "Standard error"],
            part => Assert.Contains(part, Html(curve.Problem, curve)));
        Assert.Contains("Measured against fitted", Html(rows.Problem, rows));
    }

    [Fact]
    public void A_million_improvements_are_thinned_without_leaving_a_gap()
    {
        var trail = new Trail(Problem.Minimize(x => x[0], Plane));
        for (var n = 1; n <= 1_000_000; n++)
            trail.Add(new() { Evaluations = n, Value = -n, IsFeasible = n >= 654_321 }, [n, 0]);

        var kept = trail.Steps.Select(step => step.Progress.Evaluations).ToList();
        Assert.InRange(kept.Count, 500, Trail.Capacity);
        Assert.Equal((1, 1_000_000), (kept[0], trail.Steps[^1].X));
        Assert.Contains(654_321, kept);
        Assert.All(kept.Zip(kept.Skip(1)), pair => Assert.InRange(pair.Second, pair.First + 1, 1.05 * pair.First + 1));
    }

    [Fact]
    public void The_sample_of_points_tried_keeps_the_first_and_stays_small()
    {
        var history = new SearchHistory(Problem.Minimize(x => x[0], Plane), 0, 1);
        var result = Solver.Solve(
            history.AsProblem(), Algorithm.Parse("random"), new() { MaxEvaluations = 100_000, Seed = 1 });
        var sample = history.Of(result);
        var firstOnly = new SearchHistory(Problem.Minimize(x => x[0], Plane), 0, 1);
        var start = Solver.Solve(
            firstOnly.AsProblem(), Algorithm.Parse("random"), new() { MaxEvaluations = 300, Seed = 1 });

        // 300·(1 + ln(100000/300)) is 2043.
        Assert.InRange(sample.Count, 1850, 2250);
        Assert.Equal(firstOnly.Of(start), sample[..300]);
    }

    [Fact]
    public void A_noisy_runs_mean_is_given_with_its_standard_error()
    {
        using var folder = new TempFolder();
        var noise = new Random(1);
        var problem = Problem.Minimize(x => x[0] * x[0] + noise.NextDouble(), Plane[..1]).AsNoisy();
        var result = Solver.Solve(problem, options: new() { MaxEvaluations = 1000, Seed = 1 });
        new RunReport(problem).Save(result, folder.PathOf("run.html"));

        Assert.Contains("with a standard error of", File.ReadAllText(folder.PathOf("run.html")));
    }

    internal static string Html(Problem problem, Fit fit = null, CancellationToken token = default)
    {
        using var folder = new TempFolder();
        var report = new RunReport(problem) { Fit = fit };
        var result = Solver.Solve(
            problem,
            Algorithm.Parse("random"),
            new() { MaxEvaluations = 400, Seed = 1, OnImprovement = report.Record }, default);
        report.Save(result, folder.PathOf("run.html"), token);
        return File.ReadAllText(folder.PathOf("run.html"));
    }

    private sealed class Bowl(bool isCostly) : Objective
    {
        public int Calls { get; private set; }

        public override bool IsCostly => isCostly;

        public override double Evaluate(in Evaluation evaluation)
        {
            Calls++;
            return Math.Pow(evaluation.Point[0] - 1, 2) + Math.Pow(evaluation.Point[1], 2);
        }
    }
}
