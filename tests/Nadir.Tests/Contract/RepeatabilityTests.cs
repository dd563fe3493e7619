using System.Diagnostics;
using System.Globalization;
using static Nadir.Tests.Functions;

namespace Nadir.Tests.Contract;

public class RepeatabilityTests : AlgorithmContract
{
    private const string FingerprintFile = "NADIR_TEST_FINGERPRINTS";

    [Theory, MemberData(nameof(All))]
    public void The_worker_count_never_changes_a_run(string algorithm)
    {
        var problem = InSquare(x =>
        {
            Thread.SpinWait(Random.Shared.Next(1000));
            return Rastrigin(x, 1);
        });

        (SolveResult Result, List<(long, double)> History) Run(int workers)
        {
            List<(long, double)> history = [];
            var options = new SolveOptions
            {
                MaxEvaluations = 200,
                Target = 1.5,
                Seed = 7,
                Workers = workers,
                OnImprovement = (progress, _) => history.Add((progress.Evaluations, progress.Value)),
            };
            return (Solve(algorithm, problem, options), history);
        }

        var alone = Run(1);
        foreach (var together in new[] { Run(2), Run(8) })
        {
            AssertSameRun(alone.Result, together.Result);
            Assert.Equal(alone.History, together.History);
        }
    }

    [Theory, MemberData(nameof(All))]
    public void A_seed_repeats_its_run_and_an_unseeded_run_reports_one(string algorithm)
    {
        var problem = InSquare(Rosenbrock);
        var options = new SolveOptions { MaxEvaluations = 300 };

        var unseeded = Solve(algorithm, problem, options);

        AssertSameRun(unseeded, Solve(algorithm, problem, options with { Seed = unseeded.Seed }));
        AssertSameRun(
            Solve(algorithm, problem, options with { Seed = 0 }), Solve(algorithm, problem, options with { Seed = 0 }));
    }

    [Theory, MemberData(nameof(All))]
    public async Task Runs_at_once_share_a_problem_an_algorithm_and_options(string name)
    {
        var (problem, algorithm, options) =
            (InSquare(Rosenbrock), Algorithm.Parse(name), new SolveOptions { MaxEvaluations = 500 });

        var together = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(seed => Solver.SolveAsync(problem, algorithm, options with { Seed = seed })));

        Assert.All(
            together,
            result => AssertSameRun(Solver.Solve(problem, algorithm, options with { Seed = result.Seed }), result));
    }

    [Theory, MemberData(nameof(All))]
    public void Calls_overlap_exactly_when_the_algorithm_proposes_batches(string name)
    {
        var algorithm = Algorithm.Parse(WithPopulation(name, 8));
        var options = new SolveOptions { MaxEvaluations = 16, Seed = 1, Workers = 16 };
        var batchSizeAt = new List<int>();
        using (var dryRun = new AskTell(Reals(), algorithm, options))
        {
            while (dryRun.Ask() is { Length: > 0 } points)
            {
                batchSizeAt.AddRange(points.Select(_ => points.Length));
                dryRun.Tell([.. points.Select(point => Sphere(point))]);
            }
        }

        var objective = new Meeting(batchSizeAt);
        Solver.Solve(Problem.Minimize(objective, Reals()), algorithm, options);

        Assert.Equal(batchSizeAt.Any(size => size > 1), objective.HasOverlapped);
    }

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    public void Narrower_vectors_give_the_same_runs(string feature)
    {
        using var folder = new TempFolder();
        var method = $"{typeof(RepeatabilityTests).FullName}.{nameof(Write_fingerprints)}";
        var start = new ProcessStartInfo(
            "dotnet", [GetType().Assembly.Location, "-method", method, "-explicit", "only"])
        {
            Environment = { [feature] = "0", [FingerprintFile] = folder.PathOf("runs.txt") },
            RedirectStandardOutput = true,
        };

        using var child = Process.Start(start);
        var output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();

        Assert.True(child.ExitCode == 0, output);
        Assert.Equal(Fingerprints(), File.ReadAllLines(folder.PathOf("runs.txt")));
    }

    [Fact(Explicit = true)]
    public void Write_fingerprints() =>
        File.WriteAllLines(Environment.GetEnvironmentVariable(FingerprintFile), Fingerprints());

    // A hash of every bit of every point.
    private static string[] Fingerprints() =>
    [
        .. All.Select(row =>
        {
            var recorder = new Recorder(x => Rastrigin(x, 1));
            Solve(WithPopulation(row.Data, 20), Problem.Minimize(recorder, Reals(11)), budget: 600);
            var bits = recorder.Points.SelectMany(point => point)
                .Aggregate(0L, (sum, x) => sum * 31 + BitConverter.DoubleToInt64Bits(x));
            return string.Create(CultureInfo.InvariantCulture, $"{row.Data} {bits:x}");
        }),
    ];

    /// <summary>
    /// A call that belongs to a batch waits for company, so that an overlap does not depend on timing.
    /// </summary>
    private sealed class Meeting(List<int> batchSizeAt) : Objective
    {
        private int inside;

        public bool HasOverlapped { get; private set; }

        public override double Evaluate(in Evaluation evaluation)
        {
            if (Interlocked.Increment(ref inside) > 1) HasOverlapped = true;
            if (batchSizeAt[(int)evaluation.Number] > 1)
                SpinWait.SpinUntil(() => HasOverlapped, TimeSpan.FromSeconds(20));
            Interlocked.Decrement(ref inside);
            return Sphere(evaluation.Point);
        }
    }
}
