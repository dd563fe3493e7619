using Nadir.Lab.Storage;
using Nadir.Lab.Studies;

namespace Nadir.Lab.Tests.Studies;

public sealed class TraceTests
{
    private const int Budget = 30_011;

    private static readonly ProblemFacts Facts = new()
    {
        Name = "p",
        Dimension = 7,
        Optimum = 79.48,
        MaxEvaluations = Budget,
    };

    [Theory]
    [InlineData(1, Goal.Minimize, 1)]
    [InlineData(2, Goal.Minimize, 40)]
    [InlineData(3, Goal.Maximize, 5)]
    public void Thinning_keeps_every_target_hit_and_the_best_at_every_milestone(int seed, Goal goal, int gap)
    {
        var facts = Facts with { Goal = goal };
        var all = Descent(new Random(seed), goal, gap);
        var kept = Thin(facts, all);

        Assert.InRange(kept.Count, 100, 500);
        Assert.Equal((all[0], all[^1]), (kept[0], kept[^1]));
        Assert.Subset(all.ToHashSet(), kept.ToHashSet());
        foreach (var target in Enumerable.Range(-40, 51).Select(k => Math.Pow(10, k / 5.0)))
            Assert.Equal(
                all.First(step => facts.ErrorOf(step.Value) <= target),
                kept.First(step => facts.ErrorOf(step.Value) <= target));

        var counts = Enumerable.Range(1, 100).Select(i => Budget * i / 100)
            .Concat(Enumerable.Range(0, 90).Select(k => (int)Math.Pow(10, k / 20.0)))
            .Concat([7, 14, 35, 70, 140, 350, 700, 1400, 3500, 7000, 14_000]);
        foreach (var count in counts)
            Assert.Equal(all.Last(step => step.Evaluations <= count), kept.Last(step => step.Evaluations <= count));
    }

    [Fact]
    public void With_a_time_limit_the_best_at_each_hundredth_of_it_stays()
    {
        var all = Descent(new Random(4), Goal.Minimize, 1);
        var limit = TimeSpan.FromTicks(all[^1].Elapsed.Ticks / 100 * 100);
        var kept = Thin(Facts with { Optimum = null, MaxEvaluations = null, TimeLimit = limit }, all);

        foreach (var time in Enumerable.Range(1, 100).Select(i => TimeSpan.FromTicks(limit.Ticks / 100 * i)))
            Assert.Equal(all.Last(step => step.Elapsed <= time), kept.Last(step => step.Elapsed <= time));
    }

    [Fact]
    public void An_infeasible_value_reaches_no_target()
    {
        Improvement[] all =
        [
            new(10_001, default, 79.48, false), new(10_002, default, 79.48, false), new(10_003, default, 200),
            new(10_004, default, 90), new(10_005, default, 89.999), new(10_006, default, 89.998),
        ];

        Assert.Equal([10_001, 10_003, 10_004, 10_006], Thin(Facts, all).Select(step => step.Evaluations));
    }

    [Fact]
    public void The_longest_run_has_a_bounded_trace()
    {
        var facts = Facts with { Optimum = 0, MaxEvaluations = 1_000_000_000_000_000 };
        var all = Enumerable.Range(0, 100_000).Select(
            i => new Improvement(i + (long)Math.Pow(10, i * 15e-5), default, Math.Pow(10, 300 - i * 6e-3)));

        Assert.InRange(Thin(facts, all).Count, 561, 1100);
    }

    [Fact]
    public void A_trace_comes_back_from_its_bytes()
    {
        Improvement[] trace =
        [
            new(1, default, -0.0, false),
            .. Descent(new Random(5), Goal.Minimize, 20).Skip(1),
            new(1L << 52, TimeSpan.FromDays(45), -1e308),
        ];

        Assert.Equal(trace, Blobs.UnpackTrace(Blobs.Pack(trace)));
    }

    private static List<Improvement> Descent(Random random, Goal goal, int gap)
    {
        var (steps, error, ticks) = (new List<Improvement>(), 1e4, 0L);
        for (var count = 1; count <= Budget; count += random.Next(1, 2 * gap))
        {
            error *= 1 - random.NextDouble() * 0.002 * gap;
            steps.Add(new(count, new(ticks += random.Next(200)), 79.48 + (goal == Goal.Minimize ? error : -error)));
        }

        return steps;
    }

    private static List<Improvement> Thin(ProblemFacts facts, IEnumerable<Improvement> all)
    {
        var recorder = new TraceRecorder(facts);
        foreach (var step in all) recorder.Add(step);
        return [.. recorder.Finish()];
    }
}
