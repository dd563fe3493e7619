using System.Text.Json;

namespace Nadir.Cli.Tests;

public sealed class SolveTests : IDisposable
{
    private const string Bowl = "minimize = '(x - 1)^2 + y^2'\n[variables]\nx = [-5, 5]\ny = [-5, 5]";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_noisy_answer_comes_with_its_standard_error()
    {
        var script = folder.Script("n=1; while read -r line; do n=$((n * 75 % 65537)); echo $n; done");
        var problem = folder.Write("noisy.toml", $$"""
            minimize = "x^2 + output/65537"
            noisy = true
            variables.x = [-3, 3]
            program = { command = ["sh", "{{script}}"], persistent = true }
            """);
        string[] command = ["solve", problem, "--evaluations", "500", "--seed", "1"];

        // The noise is uniform from 0 to 1, so a single value's deviation is 0.29.
        var json = Cli.Run([.. command, "--json"]).Succeeded().Json;
        Assert.InRange(json.GetProperty("standardError").GetDouble(), 0.29 / Math.Sqrt(500), 0.29);
        Assert.Matches(@"Lowest value \S+ ± \S+ \(mean and standard error\)", Cli.Run(command).Output);
    }

    [Fact]
    public void The_pressure_vessel_reaches_its_best_known_cost()
    {
        var output = Cli.Run("solve", Repository.PathOf("examples/pressure-vessel.toml"), "--seed", "1").Succeeded()
            .Output;
        Assert.Matches(@"^Lowest value 6059\.714\d*, feasible", output);
        Assert.Equal(2, output.Split(" active\n").Length - 1);
    }

    [Theory]
    [InlineData("info")]
    [InlineData("fdo")]
    [InlineData("miso")]
    [InlineData("upbo")]
    public void Each_paper_runs_the_pressure_vessel(string algorithm)
    {
        string[] options = ["--algorithm", algorithm, "--evaluations", "500*D", "--seed", "1", "--json"];
        var json = Cli.Run(["solve", Repository.PathOf("examples/pressure-vessel.toml"), .. options]).Succeeded().Json;
        Assert.Equal(
            (algorithm, 2000), (json.GetProperty("algorithm").GetString(), json.GetProperty("evaluations").GetInt32()));
        Assert.True(json.GetProperty("value").GetDouble() > 6059.71);
    }

    [Fact]
    public void The_JSON_has_the_names_of_the_contract()
    {
        var json = Solve(
            """
            maximize = 'n + x[1]'
            constraints = ['x[1] <= 2']
            variables.n = { min = 1, max = 5, integer = true, start = 3 }
            variables.x = { min = 0, max = 1, count = 2, start = 0.5 }
            """,
            "--evaluations", "1", "--seed", "9007199254740992", "--json").Succeeded().Json;
        var expected = JsonElement.Parse($$"""
            {
              "value": 3.5, "point": { "n": 3, "x": [0.5, 0.5] }, "feasible": true, "evaluations": 1, "failures": 0,
              "stop": "evaluations", "seed": 9007199254740992, "algorithm": "auto",
              "seconds": {{json.GetProperty("seconds")}},
              "constraints": [{ "name": "x[1] <= 2", "value": -1.5, "slack": 1.5, "satisfied": true }]
            }
            """);
        Assert.True(JsonElement.DeepEquals(expected, json), json.ToString());
    }

    [Theory]
    [InlineData("--target 0.01", "target")]
    [InlineData("--patience 3", "stalled")]
    [InlineData("--time 20ms --algorithm random", "time")]
    [InlineData("--evaluations 7*D", "evaluations")]
    public void Each_limit_is_named_as_the_stop(string limit, string stop) =>
        Assert.Equal(
            stop, Solve(Bowl, [.. limit.Split(' '), "--seed", "1", "--json"]).Json.GetProperty("stop").GetString());

    [Fact]
    public void The_answer_shows_slack_and_bounds()
    {
        const string problem = "minimize = 'x - y'\nconstraints = ['x + y <= 10']\n[variables]\nx = [1, 5]\ny = [0, 2]";
        var output = Solve(problem, "--seed", "1").Succeeded().Output;
        Assert.Matches(@"x +1 +on its lower bound\ny +2 +on its upper bound", output);
        Assert.Matches(@"x \+ y <= 10 +7\n", output);
    }

    [Fact]
    public void No_valid_point_is_a_failure_with_nulls()
    {
        var json =
            Solve("minimize = 'sqrt(x)'\n[variables]\nx = [-2, -1]", "--evaluations", "50", "--json").Exited(1).Json;
        Assert.Equal(JsonValueKind.Null, json.GetProperty("value").ValueKind);
        Assert.Equal(JsonValueKind.Null, json.GetProperty("point").ValueKind);
        Assert.Equal(50, json.GetProperty("failures").GetInt32());
    }

    [Fact]
    public void No_feasible_point_is_a_failure_that_shows_the_nearest()
    {
        var output =
            Solve("minimize = 'x'\nconstraints = ['x >= 11']\n[variables]\nx = [0, 10]", "--seed", "1")
                .Exited(1).Output;
        Assert.StartsWith("No feasible point", output);
        Assert.Matches("x >= 11 +-1 +violated", output);
    }

    [Fact]
    public void A_fit_shows_its_statistics_and_warnings()
    {
        folder.Write("data.csv", "t,y\n1,1\n2,3\n3,2\n");
        const string fit = "fit = 'y = a'\ndata = 'data.csv'\n[variables]\na = ";
        var statistics = Solve(fit + "[0, 9]", "--evaluations", "2000", "--seed", "1", "--json").Succeeded()
            .Json.GetProperty("fit");
        Assert.Equal(Math.Sqrt(2.0 / 3), statistics.GetProperty("rmse").GetDouble(), 1e-6);
        Assert.Equal(Math.Sqrt(1.0 / 3), statistics.GetProperty("standardErrors").GetProperty("a").GetDouble(), 1e-6);

        var bounded = Solve(fit + "[0, 1]", "--evaluations", "2000", "--seed", "1").Succeeded();
        Assert.Contains("standard error", bounded.Output);
        Assert.Matches("warning: .*bound", bounded.Error);
    }

    [Fact]
    public void A_sequential_method_names_the_setting_that_would_use_the_workers()
    {
        string[] run = ["--algorithm", "info", "--evaluations", "100", "--seed", "1", "--json"];
        var (one, four) = (Solve(Bowl, run), Solve(Bowl, [.. run, "--workers", "4"]));
        Assert.Empty(one.Error);
        Assert.Contains("--algorithm info:generational=true", four.Error);
        Assert.Equal(one.Json.GetProperty("point").ToString(), four.Json.GetProperty("point").ToString());
    }

    [Fact]
    public void A_generated_instance_is_labelled_not_official()
    {
        string[] run = ["solve", "cec2017/f5", "--dimension", "10", "--instance", "1", "--evaluations", "20"];
        Assert.Contains("not official", Cli.Run(run).Succeeded().Output);
        Assert.False(Cli.Run([.. run, "--json"]).Json.GetProperty("problem").GetProperty("official").GetBoolean());
    }

    [Fact]
    public void Bad_input_names_the_file_and_the_line()
    {
        Solve("minimize = 'x'\n[variables]\nx = [2, 1]").Refused("problem.toml, line 3", "reversed");
        Solve(Bowl, "--dimension", "3").Refused("built-in problems");
    }

    [Fact]
    public void The_report_is_written_and_a_bad_place_for_it_is_refused_before_the_run()
    {
        Solve(Bowl, "--evaluations", "50", "--report", folder.PathOf("run.html")).Succeeded();
        Assert.Contains("<svg", File.ReadAllText(folder.PathOf("run.html")));
        Solve(Bowl, "--report", folder.PathOf("absent/run.html")).Refused("folder does not exist");
        Solve(Bowl, "--report", folder.PathOf("problem.toml")).Refused("would overwrite");
    }

    private CliResult Solve(string problem, params string[] options) =>
        Cli.Run(["solve", folder.Write("problem.toml", problem), .. options]);
}
