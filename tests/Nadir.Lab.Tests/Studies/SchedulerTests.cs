using static Nadir.Lab.Tests.Studies.Toy;

namespace Nadir.Lab.Tests.Studies;

public sealed class SchedulerTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly TempFolder folder = new();

    private string Store => folder.PathOf("study.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Runs_in_flight_follow_a_capacity_that_grows_from_nothing_and_shrinks()
    {
        var (watched, allFour) = (new Watched(Toy.Study) { Capacity = 0 }, new TaskCompletionSource());
        var (arrived, inFlight, mostLater, beats) = (0, 0, 0, 0);
        watched.Before = async _ =>
        {
            var (place, together) = (Interlocked.Increment(ref arrived), Interlocked.Increment(ref inFlight));
            if (place == 4)
            {
                watched.Capacity = 1;
                allFour.SetResult();
            }

            await allFour.Task.WaitAsync(Patience);
            await Task.Yield();
            if (place > 4) mostLater = Math.Max(mostLater, together);
            Interlocked.Decrement(ref inFlight);
        };
        var progress = new Reporter(_ =>
        {
            if (++beats != 2) return;
            Assert.Empty(watched.Requests);
            watched.Capacity = 4;
        });

        var runs = (Toy.Study with { Executor = watched, Progress = progress }).RunsIn(Store);

        Assert.Equal((12, 1), (watched.Requests.Count, mostLater));
        Assert.Equal(Toy.Study.RunsIn(folder.PathOf("local.db")).Rows(), runs.Rows());
    }

    [Fact]
    public void A_quick_run_is_stored_while_a_long_one_goes_on()
    {
        var (watched, isStored) = (new Watched(Toy.Study), new TaskCompletionSource());
        watched.Before = _ => watched.Requests.Count == 2 ? isStored.Task.WaitAsync(Patience) : Task.CompletedTask;
        var progress = new Reporter(_ =>
        {
            if (Stored(Store).Count == 1) isStored.TrySetResult();
        });

        Assert.Equal(12, (Toy.Study with { Executor = watched, Progress = progress }).RunsIn(Store).Count);
    }

    [Fact]
    public void An_executor_that_breaks_stops_the_study_and_loses_nothing()
    {
        var watched = new Watched(Toy.Study);
        watched.Before = _ => watched.Requests.Count == 5 ? throw new TimeoutException() : Task.CompletedTask;

        Assert.Throws<TimeoutException>(() => (Toy.Study with { Executor = watched }).Run(Store));

        // The first round is whole: one run of each algorithm on each problem.
        Assert.Equal([1, 1, 1, 1], Stored(Store).Select(run => run.Run));
    }
}
