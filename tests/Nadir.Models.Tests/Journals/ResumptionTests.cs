using Nadir.Models.Programs;

namespace Nadir.Models.Tests.Journals;

public sealed class ResumptionTests : IDisposable
{
    private readonly JournalledProgram program = new();

    public static TheoryData<string> Algorithms => [.. Algorithm.Catalog.Select(entry => entry.Name)];

    public void Dispose() => program.Dispose();

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void A_journal_cut_anywhere_resumes_to_the_same_file(string algorithm)
    {
        program.Program = new("simulator") { Retries = 1 };
        program.Answer = x => x[0] < -3 ? Reply.Failed("No.") : JournalledProgram.Bowl(x);
        var unbroken = program.Solve(60, algorithm, seed: 1);
        var (whole, paid) = (File.ReadAllBytes(program.Path), program.Calls.Count);

        File.WriteAllBytes(program.Path, whole[..new Random(algorithm.Sum(letter => letter)).Next(300, whole.Length)]);
        var kept = File.ReadLines(program.Path).Count(
            line => line.Contains("\"point\"") && line.Count('{') == line.Count('}'));
        AssertSame(unbroken, program.Solve(60, algorithm));
        Assert.Equal(paid - kept, program.Calls.Count);
        Assert.Equal(whole.AsSpan().TrimEnd((byte)'\n'), File.ReadAllBytes(program.Path).AsSpan().TrimEnd((byte)'\n'));
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Growing_budgets_never_end_worse_or_pay_twice(string algorithm)
    {
        var (paid, best) = (new HashSet<double[]>(PointComparer.Instance), double.PositiveInfinity);
        foreach (var budget in new[] { 15, 30, 45 })
        {
            var result = program.Solve(budget, algorithm, seed: 2);
            Assert.All(program.Calls, point => Assert.True(paid.Add(point)));
            Assert.True(result.Value <= best);
            best = result.Value;
        }
    }

    [Fact]
    public void A_larger_budget_goes_on_with_a_run_that_does_not_depend_on_it()
    {
        var first = program.Solve(30);
        var longer = program.Solve(50);
        Assert.InRange(program.Calls.Count, 1, 20);
        File.Delete(program.Path);
        AssertSame(program.Solve(50, seed: first.Seed), longer);
    }

    [Fact]
    public void Evaluations_that_were_in_flight_on_other_workers_are_the_only_ones_paid_again()
    {
        var unbroken = program.Solve(50, seed: 1);
        var lines = File.ReadAllLines(program.Path);
        File.WriteAllLines(program.Path, [.. lines[..24], lines[29], lines[25], lines[27]]);
        var rest = lines.Length - 27;

        AssertSame(unbroken, program.Solve(new SolveOptions { MaxEvaluations = 50, Workers = 4 }));
        Assert.Equal(rest, program.Calls.Count);
    }

    [Fact]
    public void A_target_ends_the_replay_where_it_ended_the_run_although_other_workers_went_further()
    {
        program.Solve(50, seed: 1);
        var options = new SolveOptions { MaxEvaluations = 50, Seed = 1, Target = 5 };
        var replayed = program.Solve(options);
        File.Delete(program.Path);
        AssertSame(program.Solve(options), replayed);
    }

    [Theory]
    [InlineData(-9, 9)]
    [InlineData(-5, 0)]
    public void Other_bounds_start_at_the_best_point_that_they_allow_and_that_run_resumes_too(
        double lower, double upper)
    {
        program.Solve(60, seed: 1);
        var best = program.Calls.Where(x => x[0] >= lower && x[0] <= upper).Min(
            x => JournalledProgram.Bowl(x).Outputs[0].Value);
        program.Variables = [Variable.Real("a", lower, upper), Variable.Real("b", -5, 5)];
        Assert.Equal(best, program.Solve(1).Value);
        Assert.Empty(program.Calls);

        var unbroken = program.Solve(60);
        File.WriteAllLines(program.Path, File.ReadAllLines(program.Path)[..^7]);
        AssertSame(unbroken, program.Solve(60));
        Assert.Equal(7, program.Calls.Count);
    }

    [Fact]
    public void Another_formula_or_constraint_is_computed_from_the_raw_outputs()
    {
        program.Solve(40, seed: 1);
        var best = program.Calls.Where(x => x[1] >= 0).Min(x => JournalledProgram.Bowl(x).Outputs[1].Value);
        (program.Output, program.Adjust) = ("gain", problem => problem.SubjectTo(x => -x[1]));
        Assert.Equal(best, program.Solve(1).Value);
        Assert.Empty(program.Calls);
    }

    [Fact]
    public void Variables_and_text_choices_are_known_by_name_in_any_order()
    {
        program.Variables = [Variable.Choice("metal", "steel", "brass", "tin"), Variable.Real("b", 0, 1)];
        program.Answer = x => JournalledProgram.Giving(x[0] + x[1]);
        program.Solve(30, seed: 1);
        var brass = program.Calls.Where(x => x[0] == 1).Min(x => x[1]);

        program.Variables = [Variable.Real("b", 0, 1), Variable.Choice("metal", "tin", "lead", "brass")];
        var result = program.Solve(1);
        Assert.Equal((1 + brass, brass, 2), (result.Value, result["b"], result["metal"]));
    }

    [Fact]
    public void A_noisy_run_replays_each_answer_in_its_place()
    {
        var noise = new Random(1);
        program.Variables = [Variable.Integer("n", 0, 2)];
        program.Adjust = problem => problem.AsNoisy();
        program.Answer = x => JournalledProgram.Giving(x[0] + noise.NextDouble());
        var unbroken = program.Solve(40, "auto");
        Assert.Equal(unbroken.Evaluations, program.Calls.Count);
        AssertSame(unbroken, program.Solve(40, "auto"));
        Assert.Empty(program.Calls);
    }

    [Fact]
    public void A_timeout_is_tried_again_only_under_a_longer_one()
    {
        program.Program = new("simulator") { Timeout = TimeSpan.FromSeconds(1) };
        program.Answer = x => x[0] > 0 ? new Reply { Failure = "Too slow.", Timeout = 1 } : JournalledProgram.Bowl(x);
        var first = program.Solve(10, seed: 1);
        Assert.True(first.Failures > 1);
        AssertSame(first, program.Solve(10));
        Assert.Empty(program.Calls);

        (program.Program, program.Answer) =
            (new("simulator") { Timeout = TimeSpan.FromSeconds(2) }, JournalledProgram.Bowl);
        Assert.Equal(0, program.Solve(10).Failures);
        Assert.NotEmpty(program.Calls);
        Assert.All(program.Calls, x => Assert.True(x[0] > 0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_program_that_never_worked_gets_new_tries_once_it_is_mended(bool crashes)
    {
        program.Answer = _ => crashes ? Reply.Failed("No.") : new Reply { Outputs = [new("cots", 1)] };
        Assert.Throws<SolveException>(() => program.Solve(50));
        program.Answer = JournalledProgram.Bowl;
        Assert.Equal(0, program.Solve(50).Failures);
    }

    [Fact]
    public void Answers_are_not_lost_to_a_misspelt_formula()
    {
        program.Output = "cots";
        Assert.Throws<SolveException>(() => program.Solve(50));
        var best = program.Calls.Min(x => JournalledProgram.Bowl(x).Outputs[0].Value);
        program.Output = "cost";
        Assert.Equal(best, program.Solve(1).Value);
        Assert.Empty(program.Calls);
    }

    [Fact]
    public void A_plain_function_is_recomputed_from_the_seed_and_the_best_points()
    {
        SolveResult Solve(double shift, long budget)
        {
            using var journal = Journal.Open(
                program.Path, Problem.Minimize(x => Math.Abs(x[0] - 1) + shift, program.Variables));
            return journal.Solve(Algorithm.Parse("jso"), new() { MaxEvaluations = budget });
        }

        var first = Solve(0, 500);
        var written = File.ReadAllText(program.Path);
        AssertSame(first, Solve(0, 500));
        Assert.Equal(written, File.ReadAllText(program.Path));
        Assert.Equal(first.Value + 7, Solve(7, 1).Value);
    }

    private static void AssertSame(SolveResult expected, SolveResult actual)
    {
        Assert.Equal(
            (expected.Value, expected.Evaluations, expected.Failures, expected.Seed, expected.Stop),
            (actual.Value, actual.Evaluations, actual.Failures, actual.Seed, actual.Stop));
        Assert.Equal(expected.Point.ToArray(), actual.Point.ToArray());
    }
}
