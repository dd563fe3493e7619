namespace Nadir.Cluster.Tests;

[Slow]
public class LostWorkerTests
{
    [Theory]
    [InlineData("KILL")]
    [InlineData("TERM")]
    [InlineData("STOP")]
    public void The_runs_of_a_lost_worker_are_done_by_one_that_joined_late_and_count_once(string signal)
    {
        using var rig = new Rig();
        var (stuck, late) = (rig.NewMachine().Hold(), rig.NewMachine());
        var victim = rig.Worker(stuck);
        var caller = rig.Caller(Machine.Study).Until(() => stuck.Begun >= 2);
        rig.Worker(late).Until(() => late.Begun > 0);

        victim.Signal(signal);

        rig.AssertSameStudy(caller, Machine.Study);
        Assert.Matches($"/{victim.Id} .*Its work in flight goes elsewhere", caller.Messages);
        if (signal == "KILL") return;
        if (signal == "TERM") victim.Exits(0);
        else victim.Signal("CONT");
        stuck.AssertProgramsEnded();
    }

    [Fact]
    public void A_worker_that_was_declared_dead_while_frozen_joins_again()
    {
        using var rig = new Rig();
        var (stuck, other) = (rig.NewMachine().Hold(), rig.NewMachine().Hold());
        var (frozen, voter) = (rig.Worker(stuck).Says("serves"), rig.Worker(other).Says("serves"));
        var caller = rig.Caller(Machine.Solve).Until(() => stuck.Begun >= 2 && other.Begun >= 2);

        frozen.Signal("STOP");
        caller.Says($"/{frozen.Id} ", times: 2);
        voter.Until(rig.HasDeadMember);
        frozen.Signal("CONT").Says("Joining again").Says("serves", times: 2);
        voter.Signal("TERM");
        stuck.Release();

        rig.AssertSameAnswer(caller, Machine.Solve);
    }

    [Fact]
    public void When_all_workers_are_killed_the_caller_waits_and_a_new_one_gets_past_their_rows()
    {
        using var rig = new Rig();
        var stuck = rig.NewMachine().Hold(after: 9);
        var worker = rig.Worker(stuck).Says("serves");
        var caller = rig.Caller(Machine.Solve).Until(() => stuck.Begun > 9);

        worker.Signal("KILL");
        caller.Says($"/{worker.Id} does not answer").Says("Waiting for a worker");
        rig.Worker(rig.NewMachine());

        rig.AssertSameAnswer(caller, Machine.Solve);
    }

    [Fact]
    public void When_Redis_restarts_empty_all_say_so_and_carry_on_with_the_work_in_flight()
    {
        using var rig = new Rig(startsRedis: false);
        rig.Variables["NADIR_CLUSTER_TIMEOUT"] = "1m";
        var (first, late) = (rig.NewMachine().Hold(), rig.NewMachine());
        var worker = rig.Worker(first).Says("does not answer. Waiting for it");
        var caller = rig.Caller(Machine.Study).Says("does not answer. Waiting for it");
        rig.StartRedis();
        caller.Until(() => first.Begun >= 2);

        rig.KillRedis();
        caller.Says("does not answer. Waiting for it", times: 2);
        rig.StartRedis();
        worker.Says("Joining again").Says("serves", times: 2);
        rig.Worker(late).Until(() => late.Begun > 0);
        first.Release();

        rig.AssertSameStudy(caller, Machine.Study);
        Assert.DoesNotContain("goes elsewhere", caller.Messages);
    }
}
