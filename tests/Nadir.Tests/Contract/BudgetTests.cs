using static Nadir.Tests.Functions;

namespace Nadir.Tests.Contract;

public class BudgetTests : AlgorithmContract
{
    [Theory, MemberData(nameof(All))]
    public void The_budget_is_met_exactly(string algorithm)
    {
        foreach (var (budget, workers) in new[] { (1, 1), (5, 1), (23, 1), (1, 8), (5, 8), (23, 8), (1000, 1) })
        {
            var recorder = new Recorder(Rosenbrock);

            var result = Solve(WithPopulation(algorithm, 10), Problem.Minimize(recorder, Reals()), budget, workers);

            Assert.Equal(
                (budget, budget, StopReason.Evaluations), (recorder.Calls.Count, result.Evaluations, result.Stop));
            Assert.Equal(recorder.Calls.Min(call => call.Value), result.Value);
        }
    }

    [Theory, MemberData(nameof(All))]
    public void Patience_ends_a_run_on_a_flat_function(string algorithm)
    {
        var result = Solve(
            algorithm, InSquare(_ => 1), new SolveOptions { MaxEvaluations = 1_000_000, Patience = 200, Seed = 1 });

        Assert.Equal((201, StopReason.Stalled), (result.Evaluations, result.Stop));
    }

    [Theory, MemberData(nameof(All))]
    public void No_call_follows_the_callers_stop(string algorithm)
    {
        var recorder = new Recorder(x => Sphere(x));
        var options = new SolveOptions { StopWhen = progress => progress.Value < 0.1, Seed = 1 };

        var result = Solve(algorithm, Problem.Minimize(recorder, Reals()), options);

        Assert.Equal(recorder.Calls.Count - 1, recorder.Calls.FindIndex(call => call.Value < 0.1));
        Assert.Equal((recorder.Calls.Count, StopReason.Cancelled), (result.Evaluations, result.Stop));
    }

    [Theory, MemberData(nameof(All))]
    public void A_time_limit_alone_lifts_the_budget_and_drives_the_schedule(string algorithm)
    {
        var clock = new ManualClock();
        var problem = InSquare(x =>
        {
            clock.Advance(TimeSpan.FromMilliseconds(1));
            return Sphere(x, 1);
        });

        var result = Solve(
            algorithm,
            problem,
            new SolveOptions { TimeLimit = TimeSpan.FromSeconds(21), TimeProvider = clock, Seed = 1 });

        Assert.Equal((21_000, StopReason.Time), (result.Evaluations, result.Stop));
        AssertNear(algorithm, 0, result.Value);
    }

    [Theory, MemberData(nameof(All))]
    public void Only_setting_up_and_restarting_allocate(string algorithm)
    {
        var (allocated, allocations) = (0L, 0);
        var problem = Problem.Minimize(
            x =>
            {
                var now = GC.GetAllocatedBytesForCurrentThread();
                (allocations, allocated) = (allocations + (now == allocated ? 0 : 1), now);
                return Rastrigin(x, 1);
            },
            Reals(20));

        Solve(WithPopulation(algorithm, 20), problem, budget: 4000);

        // Once a generation would make 200.
        Assert.InRange(allocations, 1, 25);
    }
}
