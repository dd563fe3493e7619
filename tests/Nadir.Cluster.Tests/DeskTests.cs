using Nadir.Cluster.Serving;
using Nadir.Cluster.Wire;
using Nadir.Lab;

namespace Nadir.Cluster.Tests;

public sealed class DeskTests : IDisposable
{
    private static readonly Guid Caller = Guid.NewGuid(), Other = Guid.NewGuid();
    private static readonly TimeSpan Term = TimeSpan.FromHours(1), Long = Child.Patience;

    private readonly SemaphoreSlim begun = new(0), finish = new(0), cancelled = new(0);
    private readonly Clock clock = new();
    private readonly Desk desk;

    public DeskTests() => desk = new(slots: 1, Term, Perform, clock);

    [Fact]
    public async Task A_repeated_call_joins_its_job_and_gets_a_lost_answer_again()
    {
        Assert.IsType<Pending>(await desk.WorkAsync(Job(1)));
        Assert.True(await begun.WaitAsync(Long));
        Assert.Equal(new Pending(HasSlot: true), await desk.WorkAsync(Job(1)));

        finish.Release();
        var answer = Assert.IsType<EvaluationAnswer>(await desk.WorkAsync(Job(1, Long)));
        desk.Renew(new(Caller, LastJob: 1, Wanted: [1]));

        Assert.Same(answer, await desk.WorkAsync(Job(1)));
        Assert.Equal(0, begun.CurrentCount);
    }

    [Fact]
    public async Task A_lease_cancels_the_job_that_it_leaves_out_and_a_late_call_does_not_revive_it()
    {
        var call = desk.WorkAsync(Job(1, Long));
        Assert.True(await begun.WaitAsync(Long));

        desk.Renew(new(Caller, LastJob: 1, Wanted: []));

        Assert.True(await cancelled.WaitAsync(Long));
        Assert.Equal(new Dropped(IsLeaving: false), await call);
        Assert.Equal(new Dropped(IsLeaving: false), await desk.WorkAsync(Job(1)));
    }

    [Fact]
    public async Task A_lease_spares_the_jobs_that_were_made_after_it()
    {
        var call = desk.WorkAsync(Job(3, Long));
        desk.Renew(new(Caller, LastJob: 2, Wanted: []));
        finish.Release();
        Assert.IsType<EvaluationAnswer>(await call);
    }

    [Fact]
    public async Task A_silent_callers_job_gives_way_to_the_next_callers()
    {
        var silent = desk.WorkAsync(Job(1, Long));
        Assert.True(await begun.WaitAsync(Long));
        clock.Now += Term;
        Assert.Equal(new Pending(HasSlot: false), await desk.WorkAsync(Job(1) with { Caller = Other }));
        desk.Sweep();
        Assert.Equal(1, desk.Renew(new(Other, 1, [1])).OthersJobs);

        clock.Now += TimeSpan.FromSeconds(1);
        desk.Sweep();

        Assert.IsType<Dropped>(await silent);
        Assert.True(await begun.WaitAsync(Long));
        Assert.Equal(0, desk.Renew(new(Other, 1, [1])).OthersJobs);
    }

    [Fact]
    public async Task A_worker_that_leaves_says_so()
    {
        var call = desk.WorkAsync(Job(1, Long));
        desk.Leave();
        Assert.Equal(new Dropped(IsLeaving: true), await call);
        Assert.Equal(new Dropped(IsLeaving: true), await desk.WorkAsync(Job(2)));
        Assert.True(desk.Renew(new(Caller, 2, [])).IsLeaving);
    }

    [Fact]
    public async Task A_job_from_another_version_is_refused() =>
        Assert.EndsWith(
            "not 0.0.1", Assert.IsType<Refused>(await desk.WorkAsync(Job(1) with { Version = "0.0.1" })).Reason);

    public void Dispose()
    {
        desk.Dispose();
        Array.ForEach([begun, finish, cancelled], signal => signal.Dispose());
    }

    private static Job Job(long number, TimeSpan patience = default) => new(
        Caller, number, Protocol.Version, patience,
        new ProgramOrder([]) { Problem = new(ProblemOrigin.Code, "any", 1, 0, "", Goal.Minimize) });

    private EvaluationAnswer Perform(Order order, int slot, CancellationToken cancellation)
    {
        begun.Release();
        try
        {
            finish.Wait(cancellation);
            return new EvaluationAnswer(1, [], []);
        }
        catch (OperationCanceledException)
        {
            cancelled.Release();
            throw;
        }
    }

    private sealed class Clock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }
}
