using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Serving;
using Nadir.Cluster.Wire;
using Nadir.Lab;
using Nadir.Lab.Studies;
using Orleans.Configuration;
using Orleans.Serialization.Configuration;

namespace Nadir.Cluster.Tests;

/// <summary>A worker does only what it was given.</summary>
public class PerformerTests
{
    [Theory]
    [InlineData(ProblemOrigin.File)]
    [InlineData(ProblemOrigin.Code)]
    [InlineData(ProblemOrigin.Official)]
    public void A_file_that_the_worker_was_not_given_is_not_run_even_if_it_lies_there(ProblemOrigin origin)
    {
        using var machine = new Machine();
        var order = new ProgramOrder([1, 2]) { Problem = KeyOf(machine) with { Origin = origin } };

        Assert.IsType<Refused>(Perform(order));
        Assert.Equal(0, machine.Begun);
    }

    [Fact]
    public void A_file_is_known_by_its_content_and_not_its_name()
    {
        using var machine = new Machine();
        var order = new ProgramOrder([1.5, 2]) { Problem = KeyOf(machine) };

        var answer = Perform(order, machine.Folder.Write("renamed.toml", Machine.Text.ReplaceLineEndings("\r\n")));

        Assert.Equal([new("output", 1.5)], Assert.IsType<ProgramAnswer>(answer).Outputs);
    }

    [Theory]
    [InlineData(6.0, 0.0)]
    [InlineData(double.NaN, 0.0)]
    [InlineData(1.0)]
    public void A_program_is_not_given_a_point_that_the_workers_file_forbids(params double[] point)
    {
        using var machine = new Machine();

        var answer = Perform(
            new ProgramOrder(point) { Problem = KeyOf(machine) }, machine.Folder.PathOf(Machine.Problem));

        Assert.Contains("does not allow", Assert.IsType<Refused>(answer).Reason);
        Assert.Equal(0, machine.Begun);
    }

    [Theory]
    [InlineData("Scatter:count=5", "Scatter:count=6", "its algorithm 'Scatter:count=5' has other settings")]
    [InlineData("mine", "Random", "it was not given the algorithm 'mine'")]
    [InlineData("mine", "System.Diagnostics.Process", "it was not given the algorithm 'mine'")]
    public void An_algorithm_must_be_built_in_or_the_workers_own(string label, string settings, string reason)
    {
        var facts = new ProblemFacts { Name = "classic/f1", Dimension = 2, Origin = ProblemOrigin.Official };
        var order = RunOrder.Of(new RunRequest(new() { Label = label }, settings, facts, Run: 1, Seed: 1));

        Assert.Equal(new Refused(reason), Perform(order));
    }

    [Fact]
    public void A_run_carries_all_of_its_limits_but_not_the_callers_path()
    {
        var facts = new ProblemFacts
        {
            Name = "wing ü.toml",
            Dimension = 3,
            Goal = Goal.Maximize,
            Optimum = 0.1 + 0.2,
            MaxEvaluations = long.MaxValue,
            TimeLimit = TimeSpan.FromTicks(1234567),
            Target = -5e-324,
        };
        var request = new RunRequest(new() { Label = "a", Settings = "de" }, "de", facts, Run: 7, Seed: 1L << 53);

        Assert.Equal(request, RunOrder.Of(request with { Problem = facts with { Source = "../private" } }).ToRequest());
    }

    [Fact]
    public void A_silo_has_no_grain_to_activate_and_reads_only_known_types()
    {
        var (settings, notes) = (new ClusterSettings("redis://127.0.0.1"), new Notes(null));
        using var desk = new Desk(1, settings.Timeout, (_, _, _) => null);
        using var redis = new RedisLink(settings, notes);
        using var host = WorkerSilo.Build(
            settings, new(System.Net.IPAddress.Loopback, 1, 2), desk, redis, notes, () => { });

        Assert.Empty(host.Services.GetRequiredService<IOptions<GrainTypeOptions>>().Value.Classes);
        Assert.False(host.Services.GetRequiredService<IOptions<TypeManifestOptions>>().Value.AllowAllTypes);
    }

    private static ProblemKey KeyOf(Machine machine)
    {
        var path = machine.Folder.PathOf(Machine.Problem);
        using var maker = new ProblemMaker(dataFolder: null);
        return ProblemKey.Of(maker.Make(path).Single().Facts) with { Name = path };
    }

    private static Answer Perform(Order order, params StudyProblem[] problems)
    {
        using var repertoire = new Repertoire(problems, [new Scatter()], dataFolder: null);
        return new Performer(repertoire).Perform(order, slot: 0, CancellationToken.None);
    }
}
