using Nadir.Lab.Reports.Comparison;
using static Nadir.Lab.Tests.Reports.Staged;

namespace Nadir.Lab.Tests.Reports;

public class ConclusionTests
{
    [Fact]
    public void On_one_problem_the_runs_decide()
    {
        var study = new Staged().AddLevels("slow", 5).AddLevels("fast", 1).AddLevels("near", 1.005);
        Assert.Equal("fast is ahead. It is significantly better than slow, but not than near.", Headline(study));
    }

    [Fact]
    public void One_run_each_is_not_significant()
    {
        var study = new Staged().Add("a", Problem(1), 1).Add("b", Problem(1), 1000);
        Assert.Equal("a is ahead. Its lead over b is not statistically significant.", Headline(study));
        Assert.Contains(Caveats.Of(study.Rank()), caveat => caveat.Contains("fewer than 5 runs"));
    }

    [Theory]
    [InlineData(7, false)]
    [InlineData(8, true)]
    public void Too_few_runs_for_so_many_algorithms_are_pointed_out(int algorithms, bool areTooFew)
    {
        var study = new Staged();
        for (var a = 0; a < algorithms; a++) study.Add($"a{a}", Problem(1), Near(a + 1)[..5]);

        Assert.Equal(areTooFew, Headline(study).Contains("not statistically significant"));
        Assert.Equal(areTooFew, Caveats.Of(study.Rank()).Any(caveat => caveat.Contains("fewer than 6 runs")));
    }

    [Fact]
    public void A_mean_spoilt_by_one_run_is_pointed_out()
    {
        var study = new Staged().AddLevels("steady", 2).Add("wild", Problem(0), [.. Near(1)[..9], 1e6]);
        Assert.Contains("The typical run of wild is significantly better", Headline(study));
    }

    [Fact]
    public void Few_problems_support_no_general_claim()
    {
        var conclusion = Conclusion.Of(new Staged().AddLevels("a", 1, 1, 3).AddLevels("b", 2, 2, 2).Rank());
        Assert.Equal("a is ahead. 3 problems are too few to call a lead significant in general.", conclusion.Headline);
        Assert.Contains("better than b on 2 (worse on 1)", conclusion.Evidence);
    }

    [Theory]
    [InlineData(8, 0, "It is significantly better than b.", "p = 0.008")]
    [InlineData(7, 1, "Its lead over b is not statistically significant.", "p = 0.070")]
    public void Over_many_problems_the_exact_sign_test_decides(int wins, int losses, string outcome, string p)
    {
        var study = new Staged()
            .AddLevels("a", [.. Enumerable.Repeat(1.0, wins), .. Enumerable.Repeat(3.0, losses)])
            .AddLevels("b", [.. Enumerable.Repeat(2.0, wins + losses)]);
        Assert.Equal($"a is ahead. {outcome}", Headline(study));
        Assert.Contains($"(sign test, {p})", Conclusion.Of(study.Rank()).Evidence);
    }

    [Fact]
    public void Weak_rivals_do_not_hide_a_clear_win_over_the_second()
    {
        var study = new Staged();
        for (var a = 1; a <= 15; a++) study.AddLevels($"a{a}", [.. Enumerable.Repeat((double)a, 12)]);
        Assert.Equal("a1 is ahead. It is significantly better than all 14 others.", Headline(study));
    }

    [Fact]
    public void A_leader_that_loses_head_to_head_is_pointed_out()
    {
        var study = new Staged()
            .AddLevels("steady", 2, 2, 2, 2, 2, 2, 2)
            .AddLevels("uneven", 1, 1, 1, 1, 9, 9, 9)
            .AddLevels("weak", 3, 3, 3, 3, 3, 3, 3);
        Assert.StartsWith("steady is ahead.", Headline(study));
        Assert.EndsWith("steady loses more often than it wins against uneven.", Headline(study));
    }

    [Fact]
    public void What_only_the_mean_ranks_show_is_said_too()
    {
        var study = new Staged();
        for (var a = 1; a <= 4; a++) study.AddLevels($"a{a}", [.. Enumerable.Repeat((double)a, 6)]);
        Assert.EndsWith("unlike the sign test, sets it apart from a3 and a4.", Conclusion.Of(study.Rank()).Evidence);
    }

    [Fact]
    public void Errors_within_the_tolerance_tie_unless_it_is_lowered()
    {
        var study = new Staged().Add("a", Problem(1), 1e-9, 1e-9).Add("b", Problem(1), 1e-30, 0);
        Assert.Equal("a and b share first place.", Headline(study));
        Assert.StartsWith("b is ahead.", Conclusion.Of(study.Rank(new() { Tolerance = 0 })).Headline);
    }

    [Theory]
    [InlineData(0.01, 0.01)]
    [InlineData(1e-8, 0)]
    public void Runs_that_stopped_at_a_target_tie_however_far_they_overshot(double error, double mean)
    {
        var problem = Problem(1) with { Optimum = 500, Target = 500 + error };
        var study = new Staged()
            .Add("a", problem, run => run with { Stop = StopReason.Target, Evaluations = 30 }, 500, 500)
            .Add("b", problem, run => run with { Stop = StopReason.Target, Evaluations = 70 }, 500 + error, 500);

        Assert.Equal("a and b share first place.", Headline(study));
        Assert.Contains(Caveats.Of(study.Rank()), caveat => caveat.Contains("stop at a target"));
        Assert.Equal(
            [(mean, 1.0, 30.0), (mean, 1.0, 70.0)],
            study.Rank().Contests[0].Sets.Select(set => (set.Mean, set.SuccessRate, set.EvaluationsToTarget)));
    }

    [Fact]
    public void A_wide_tolerance_reaches_no_further_targets()
    {
        var set = new Staged().Add("a", Problem(1), 0.9).Rank(new() { Tolerance = 1 }).Contests[0].Sets[0];
        Assert.Equal((1, 11 / 51.0), (set.SuccessRate, set.TargetsReached));
    }

    [Fact]
    public void Few_problems_without_a_difference_say_so()
    {
        var standings = new Staged().AddLevels("a", 1, 1).AddLevels("b", 1.005, 1.005).Rank();
        Assert.EndsWith("its runs differ significantly from no rival's.", Conclusion.Of(standings).Evidence);
    }

    [Fact]
    public void Rounding_errors_are_no_difference()
    {
        var problem = Problem(1) with { Optimum = null };
        var study = new Staged()
            .Add("a", problem, [.. Enumerable.Repeat(5885.25 + 1e-11, 10)])
            .Add("b", problem, [.. Enumerable.Repeat(5885.25, 10)]);
        Assert.Equal("a and b share first place.", Headline(study));
    }

    [Fact]
    public void The_larger_value_wins_when_maximizing()
    {
        var problem = Problem(1) with { Optimum = null, Goal = Goal.Maximize };
        var conclusion = Conclusion.Of(new Staged().Add("low", problem, Near(1)).Add("high", problem, Near(7)).Rank());
        Assert.Equal("high is ahead. It is significantly better than low.", conclusion.Headline);
        Assert.Contains("is 7.045.", conclusion.Evidence);
    }

    [Fact]
    public void Without_a_comparison_none_is_claimed()
    {
        Assert.StartsWith("Only a was run", Headline(new Staged().AddLevels("a", 1, 2)));
        Assert.StartsWith(
            "No problem has been run by every", Headline(new Staged().Add("a", Problem(1), 1).Add("b", Problem(2), 1)));
        Assert.StartsWith(
            "No run found", Headline(new Staged().Add("a", Problem(1), double.NaN).Add("b", Problem(1), double.NaN)));
    }

    [Fact]
    public void Caveats_name_centred_generated_and_beaten_problems()
    {
        var study = new Staged()
            .Add("a", Problem(1) with { IsCentred = true }, 1)
            .Add("a", Problem(2) with { Origin = ProblemOrigin.Generated, Instance = 1 }, 1)
            .Add("a", Problem(3), -0.5);

        Assert.Collection(
            Caveats.Of(study.Rank()),
            caveat => Assert.Contains("centre of the box in 1 of 3 problems (p1)", caveat),
            caveat => Assert.Contains(
                "Generated instances (†) stand in for the official ones in 1 of 3 problems (p2)", caveat),
            caveat => Assert.Contains("passed the best known value in 1 of 3 problems (p3)", caveat));
        Assert.Equal("p2, 2-D, generated instance 1", study.Rank().Contests[1].Title);
        Assert.Empty(Caveats.Of(new Staged().AddLevels("a", 1).AddLevels("b", 2).Rank()));
    }

    private static string Headline(Staged study) => Conclusion.Of(study.Rank()).Headline;
}
