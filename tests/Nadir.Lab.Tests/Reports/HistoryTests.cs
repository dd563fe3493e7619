using Nadir.Lab.Reports.Comparison;

namespace Nadir.Lab.Tests.Reports;

public class HistoryTests
{
    private static readonly RunRecord Quick =
        Run(new(1, TimeSpan.FromSeconds(1), 50), new(10, TimeSpan.FromSeconds(4), 0));
    private static readonly RunRecord Late =
        Run(new(1, TimeSpan.Zero, 0, IsFeasible: false), new(40, TimeSpan.FromSeconds(2), 1));

    [Fact]
    public void The_median_follows_the_feasible_points_of_the_runs()
    {
        var history = new History([Quick, Late]);
        Assert.Equal([double.PositiveInfinity, 0.5, 0.5], history.At([39, 40, 1000], History.Evaluations).Median);
        Assert.Equal([25.5, 0.5], history.At([2, 4], History.Seconds).Median);
    }

    [Fact]
    public void Running_times_charge_the_runs_that_missed() =>
        Assert.Equal([20.5, 25, 25, 110, 110, 110, 110], new History([Quick, Late]).RunningTimes);

    [Fact]
    public void Targets_are_counted_at_each_budget() => Assert.Equal(
        [2 / 102.0, 51 / 102.0, 62 / 102.0],
        new History([Quick, Late]).TargetsAt([1, 10, 40]),
        (a, b) => Math.Abs(a - b) < 1e-12);

    [Fact]
    public void A_failed_run_reaches_nothing() =>
        Assert.All(
            new History([Quick with { Stop = StopReason.Failed }]).RunningTimes,
            time => Assert.Equal(double.PositiveInfinity, time));

    private static RunRecord Run(params Improvement[] trace) => new()
    {
        Algorithm = new() { Label = "a" },
        Problem = Staged.Problem(1),
        Run = 1,
        Evaluations = 100,
        Value = trace[^1].Value,
        Trace = [.. trace],
    };
}
