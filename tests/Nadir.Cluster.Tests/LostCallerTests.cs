namespace Nadir.Cluster.Tests;

[Slow]
public class LostCallerTests
{
    [Fact]
    public void Cancelling_reaches_the_workers_programs_long_before_the_lease_runs_out()
    {
        using var rig = new Rig();
        rig.Variables["NADIR_CLUSTER_TIMEOUT"] = "10m";
        var machine = rig.NewMachine().Hold();
        rig.Worker(machine);

        foreach (var command in new[] { Machine.Solve, Machine.Study })
        {
            var before = machine.Begun;
            rig.Caller(command).Until(() => machine.Begun == before + 2).Signal("TERM").Exits(130);
            machine.AssertProgramsEnded();
        }
    }

    [Fact]
    public void A_killed_callers_programs_end_and_the_same_command_finishes_its_study()
    {
        using var rig = new Rig();
        var machine = rig.NewMachine().Hold(after: 25);
        rig.Worker(machine, "--slots", "1");
        var store = rig.Home.Folder.PathOf("study.db");
        rig.Caller(Machine.Study).Until(() => machine.Begun > 25 && Results.Count(store) >= 2).Signal("KILL");

        machine.AssertProgramsEnded();
        machine.Release();

        rig.AssertSameStudy(rig.Caller(Machine.Study).Says("from before"), Machine.Study);
    }

    [Fact]
    public void A_killed_solve_resumes_from_the_callers_journal()
    {
        using var rig = new Rig();
        var machine = rig.NewMachine().Hold(after: 10);
        rig.Worker(machine, "--slots", "1");
        string[] command = [.. Machine.Solve, "--journal", "kept.jsonl"];
        rig.Caller(command).Until(() => machine.Begun > 10).Signal("KILL");
        machine.Release();
        var before = machine.Begun;

        rig.AssertSameAnswer(rig.Caller(command).Says("Resuming"), command);

        // The first generation of 8 was in the journal before the second began.
        Assert.InRange(machine.Begun - before, 1, 24 - 8);
    }

    [Fact]
    public void Two_callers_share_a_workers_slots()
    {
        using var rig = new Rig();
        rig.Variables["NADIR_CLUSTER_TIMEOUT"] = "30s";
        var machine = rig.NewMachine().Hold();
        rig.Worker(machine);
        var study = rig.Caller(Machine.Study).Until(() => machine.Begun == 2);
        var solve = rig.Caller(Machine.Solve).Says("--journal");

        Thread.Sleep(1000);
        Assert.Equal(2, machine.Begun);
        machine.Release();

        rig.AssertSameStudy(study, Machine.Study);
        rig.AssertSameAnswer(solve, Machine.Solve);
    }
}
