using System.Collections.Concurrent;
using System.Net;
using Nadir.Cluster.Calling;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Wire;
using Nadir.Lab;

namespace Nadir.Cluster.Tests;

public class CourierTests
{
    private static readonly EvaluationAnswer One = new(1, [], []), Two = new(2, [], []);

    private readonly ConcurrentQueue<string> notes = [];
    private readonly Dispatcher dispatcher;
    private readonly Courier courier;

    public CourierTests()
    {
        dispatcher = new(grudge: TimeSpan.FromHours(1), new Notes(notes.Enqueue));
        courier = new(dispatcher, new("redis://127.0.0.1") { Timeout = TimeSpan.FromSeconds(3) });
    }

    [Fact]
    public async Task A_call_that_timed_out_is_repeated_under_the_same_number()
    {
        var numbers = new List<long>();
        Join("a", 1, job =>
        {
            numbers.Add(job.Number);
            return numbers.Count == 1 ? throw new TimeoutException() : Task.FromResult<Answer>(One);
        });

        Assert.Same(One, await Send());
        Assert.Equal([1, 1], numbers);
    }

    [Fact]
    public async Task The_answer_of_a_worker_that_was_given_up_does_not_count()
    {
        TaskCompletionSource<Answer> slow = new(), second = new();
        var asked = new TaskCompletionSource();
        var frozen = Join("frozen", 1, _ => slow.Task);
        var sent = Send();
        Join("other", 1, _ =>
        {
            asked.SetResult();
            return second.Task;
        });

        dispatcher.Remove(frozen, "does not answer");
        await asked.Task.WaitAsync(Child.Patience);
        slow.SetResult(One);
        second.SetResult(Two);

        Assert.Same(Two, await sent);
        Assert.Empty(dispatcher.LeaseOf(frozen).Wanted);
        Assert.Equal(1, Assert.Single(dispatcher.Loads).Finished);
    }

    [Fact]
    public async Task Work_that_one_worker_refuses_does_not_hold_up_the_work_that_it_can_do()
    {
        Join("a", 1, job =>
            Task.FromResult<Answer>(job.Order.Problem.Name == "rare" ? new Refused("it lacks\e it") : One));
        var rare = Send("rare");

        Assert.Same(One, await Send());
        Assert.True(SpinWait.SpinUntil(() => dispatcher.Obstacle == "none here can do this work", Child.Patience));
        Assert.Contains("Worker a is not used: it lacks  it.", notes);
        Join("b", 1, _ => Task.FromResult<Answer>(Two));
        Assert.Same(Two, await rare);
    }

    [Fact]
    public async Task A_job_that_queues_behind_another_callers_moves_to_an_idle_worker()
    {
        var queued = new TaskCompletionSource<Answer>();
        Join("busy", 1, _ => queued.Task);
        var sent = Send();
        Join("idle", 1, _ => Task.FromResult<Answer>(Two));
        Join("also idle", 2, _ => Task.FromResult<Answer>(Two));

        queued.SetResult(new Pending(HasSlot: false));

        Assert.Same(Two, await sent);
    }

    [Fact]
    public async Task Work_spreads_by_idle_slots_and_the_excess_waits_until_it_is_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        Join("small", 1, _ => new TaskCompletionSource<Answer>().Task);
        Join("large", 3, _ => new TaskCompletionSource<Answer>().Task);

        List<Task> sent = [Send(token: cancellation.Token), Send(token: cancellation.Token)];
        Assert.Equal([0, 2], dispatcher.Loads.Select(load => load.Busy));
        sent.AddRange(Enumerable.Range(0, 5).Select(_ => Send(token: cancellation.Token)));
        Assert.Equal([1, 3], dispatcher.Loads.Select(load => load.Busy));

        await cancellation.CancelAsync();
        foreach (var each in sent) await Assert.ThrowsAnyAsync<OperationCanceledException>(() => each);
        Assert.Equal([0, 0], dispatcher.Loads.Select(load => load.Busy));
    }

    private Task<EvaluationAnswer> Send(string problem = "common", CancellationToken token = default)
    {
        var order = new ProgramOrder([]) { Problem = new(ProblemOrigin.Code, problem, 1, 0, "", Goal.Minimize) };
        return courier.SendAsync<EvaluationAnswer>(order, token).WaitAsync(Child.Patience, CancellationToken.None);
    }

    private Peer Join(string name, int slots, Func<Job, Task<Answer>> work)
    {
        var peer = new Peer(new(IPAddress.Loopback, 1), () => new FakeWorker(work));
        dispatcher.Add(peer);
        dispatcher.Hear(peer, new(Protocol.Version, name, slots, OthersJobs: 0, IsLeaving: false));
        return peer;
    }

    private sealed class FakeWorker(Func<Job, Task<Answer>> work) : IWorker
    {
        public Task<WorkerStatus> Renew(Lease lease) => throw new NotSupportedException();

        public Task<Answer> Work(Job job) => work(job);
    }
}
