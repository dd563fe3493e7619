using System.Text.Json.Nodes;

namespace Nadir.Cluster.Tests;

[Slow]
public class SameResultTests
{
    private static readonly string Vessel = Repository.PathOf("examples/pressure-vessel.toml");
    private static readonly string Fit = Repository.PathOf("examples/ringdown.toml");

    [Fact]
    public void A_study_and_a_reproduction_have_the_rows_of_one_machine()
    {
        using var rig = new Rig();
        rig.Worker(rig.NewMachine(), Vessel, Fit);
        rig.Worker(rig.NewMachine(), Vessel, Fit);
        string[] study =
        [
            "compare", "--algorithm", "auto", "--algorithm", "small=de:population=4*D", "--problem", "bbob/f1",
            "--problem", "classic/f7", "--problem", "design/reservoir-4", "--problem", Vessel, "--problem", Fit,
            "--dimension", "3", "--evaluations", "600", "--runs", "3", "--seed", "5",
        ];
        rig.AssertSameStudy(rig.Caller(study), study);

        string[] paper = ["reproduce", "fdo", "--quick", "--experiment", "applications", "--runs", "2", "--json"];
        var (shared, alone) = (rig.Caller(paper), rig.Start(rig.NewMachine(), paper));
        var findings = JsonNode.Parse(alone.Exits().Output)["findings"].AsArray();
        Assert.NotEmpty(findings);
        Assert.Equal(findings.ToJsonString(), JsonNode.Parse(shared.Exits().Output)["findings"].ToJsonString());
        Assert.Contains("joined with 2 slots", shared.Messages);
    }

    [Fact]
    public void A_solve_has_the_answer_of_one_machine()
    {
        using var rig = new Rig();
        var machine = rig.NewMachine();
        rig.Worker(machine, Vessel, Fit, "--slots", "3");
        string[][] commands =
        [
            Machine.Solve,
            ["solve", Vessel, "--evaluations", "400", "--seed", "2", "--json"],
            ["solve", Fit, "--evaluations", "300", "--seed", "3", "--json"],
            ["solve", "classic/f7", "--algorithm", "pso", "--evaluations", "300", "--seed", "4", "--json"],
        ];

        foreach (var command in commands) rig.AssertSameAnswer(rig.Caller(command), command);

        Assert.Equal(0, rig.Home.Begun);
        Assert.NotEqual(0, machine.Begun);
    }

    [Fact]
    public void Work_that_outlasts_every_timeout_is_begun_once_and_completes()
    {
        using var rig = new Rig();
        rig.Variables["NADIR_CLUSTER_TIMEOUT"] = "16s";
        var machine = rig.NewMachine().Hold();
        rig.Worker(machine);
        var caller = rig.Caller(Machine.Solve).Until(() => machine.Begun == 2);

        // Four times the call timeout, and twice the lease.
        Thread.Sleep(TimeSpan.FromSeconds(32));
        Assert.Equal(2, machine.Begun);
        machine.Release();

        rig.AssertSameAnswer(caller, Machine.Solve);
    }
}
