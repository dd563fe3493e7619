using Nadir.Lab.Auditing;

namespace Nadir.Lab.Tests.Auditing;

public class AuditTests
{
    private static readonly Audit Small = new() { Dimension = 4, Evaluations = 600, Runs = 12 };

    [Fact]
    public void An_algorithm_of_your_own_that_tries_the_centre_is_found_out()
    {
        var report = Small.Run(new CentreFirst());

        Assert.Equal([Leaning.Centre], Enum.GetValues<Leaning>().Where(report.LeansOn));
        Assert.StartsWith("CentreFirst leans on the centre of the box.", report.Summary);
        Assert.All(report.Effects.Where(each => each.Leaning == Leaning.Centre), each => Assert.Equal(1, each.A12));
    }

    [Fact]
    public void An_algorithm_that_only_compares_costs_repeats_its_runs_at_any_zero_and_scale() => Assert.All(
        Small.Run(Algorithm.Parse("de:population=10")).Effects.Where(each => each.Leaning >= Leaning.Zero),
        effect => Assert.Equal((1, 1), (effect.Factor, effect.P)));

    [Fact]
    public void Random_search_is_clear() =>
        Assert.StartsWith("random shows no leaning.", Small.Run(Algorithm.Parse("random")).Summary);

    [Fact]
    public void The_seed_decides_an_audit_and_the_workers_do_not()
    {
        var (audit, random) = (Small with { Evaluations = 20 }, Algorithm.Parse("random"));
        var effects = (audit with { Workers = 1 }).Run(random).Effects;

        Assert.Equal(effects, (audit with { Workers = 3 }).Run(random).Effects);
        Assert.NotEqual(effects, (audit with { Seed = 2 }).Run(random).Effects);
    }

    [Fact]
    public void A_rotation_turns_about_the_moved_optimum()
    {
        var (moved, turned) = (new Disguise { IsMoved = true }, new Disguise { IsMoved = true, IsRotated = true });
        var (sphere, ellipsoid) = (AuditFunction.All[0], AuditFunction.All[1]);
        double[] x = [1, -20, 30];

        Assert.Equal(moved.Apply(sphere, 3, 7).Evaluate(x), turned.Apply(sphere, 3, 7).Evaluate(x), 1e-9);
        Assert.NotEqual(moved.Apply(ellipsoid, 3, 7).Evaluate(x), turned.Apply(ellipsoid, 3, 7).Evaluate(x), 1.0);
        Assert.InRange(moved.Apply(sphere, 3, 7).Evaluate(0, 0, 0), 3 * 30 * 30, 3 * 70 * 70);
    }

    [Theory]
    [InlineData(false, 10.1, 0.009, true)]
    [InlineData(false, 0.09, 0.009, true)]
    [InlineData(false, 9, 1e-9, false)]
    [InlineData(false, 1e6, 0.011, false)]
    [InlineData(true, 2.1, 0.009, true)]
    [InlineData(true, 1.9, 0.009, false)]
    public void An_effect_must_be_both_sure_and_large(bool countsEvaluations, double factor, double p, bool decisive)
    {
        var effect = new AuditEffect { Leaning = Leaning.Zero, Change = "", Function = "", Before = 1, After = factor };
        Assert.Equal(decisive, (effect with { CountsEvaluations = countsEvaluations, P = p }).IsDecisive);
    }

    [Fact]
    public void Faults_and_cancellation_reach_the_caller()
    {
        Assert.Throws<NotSupportedException>(() => Small.Run(new Broken()));
        Assert.Contains("no point", Assert.Throws<InputException>(() => Small.Run(new Idle())).Message);
        Assert.ThrowsAny<OperationCanceledException>(() => Small.Run(new CentreFirst(), new CancellationToken(true)));
        Assert.Throws<InputException>(() => Small with { Runs = 11 });
    }

    [Slow]
    [Theory]
    [InlineData("info", Leaning.Centre, Leaning.Zero)]
    [InlineData("upbo", Leaning.Centre, Leaning.Axes)]
    [InlineData("fdo", Leaning.Zero, Leaning.Centre)]
    [InlineData("abc", Leaning.Axes, Leaning.Centre)]
    [InlineData("sa:start-temperature=1", Leaning.Scale, Leaning.Zero)]
    public void Known_leanings_are_found(string algorithm, Leaning found, Leaning absent)
    {
        var report = new Audit().Run(Algorithm.Parse(algorithm));
        Assert.True(report.LeansOn(found) && !report.LeansOn(absent), report.Summary);
    }

    [Slow]
    [Fact]
    public void Random_search_is_clear_at_full_size() =>
        Assert.DoesNotContain(new Audit().Run(Algorithm.Parse("random")).Effects, effect => effect.IsDecisive);

    private sealed record CentreFirst : Algorithm
    {
        protected override IEnumerable<Batch> Steps(SearchContext search)
        {
            var batch = search.UniformBatch(20);
            batch[0].Clear();
            yield return batch;
        }
    }

    private sealed record Idle : Algorithm
    {
        protected override IEnumerable<Batch> Steps(SearchContext search) => [];
    }

    private sealed record Broken : Algorithm
    {
        protected override IEnumerable<Batch> Steps(SearchContext search) => throw new NotSupportedException();
    }
}
