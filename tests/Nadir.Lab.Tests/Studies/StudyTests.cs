using System.Collections.Concurrent;
using Nadir.Algorithms;
using static Nadir.Lab.Tests.Studies.Toy;

namespace Nadir.Lab.Tests.Studies;

public sealed class StudyTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Store => folder.PathOf("study.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_stored_run_is_the_solvers_run_with_that_seed()
    {
        var runs = Toy.Study.RunsIn(Store);

        Assert.Equal(12, runs.Count);
        Assert.All(runs, run =>
        {
            var again = Solver.Solve(
                Problem.Minimize(Sphere, Box(run.Problem.Dimension)),
                Algorithm.Parse(run.Algorithm.Settings),
                new() { Seed = run.Seed, MaxEvaluations = 120 });
            Assert.Equal(
                (again.Value, again.Value, 120, StopReason.Evaluations),
                (run.Value, run.Error!.Value, run.Evaluations, run.Stop));
            Assert.Equal<double>(again.Point, run.Point);
            Assert.Equal(run.Value, run.Trace[^1].Value);
        });
    }

    [Fact]
    public async Task Rows_are_equal_at_any_worker_count_and_in_any_order()
    {
        var reversed = Toy.Study with
        {
            Algorithms = [.. Toy.Study.Algorithms.Reverse()],
            Problems = [.. Toy.Study.Problems.Reverse()],
            Workers = 5,
        };
        using var results = await reversed.RunAsync(folder.PathOf("reversed.db"));

        Assert.Equal(Toy.Study.RunsIn(Store).Rows(), results.Runs(details: true).Rows());
    }

    [Fact]
    public void A_seed_depends_on_the_study_the_problem_and_the_number_but_not_the_algorithm()
    {
        var study = Toy.Study with
        {
            Problems = ["cec2017/f1", "cec2017/f3"],
            Dimensions = [10, 30],
            Instances = [1, 2],
            Evaluations = 1,
        };
        var runs = study.RunsIn(Store).Concat((study with { Seed = 8 }).RunsIn(folder.PathOf("other.db"))).ToList();

        Assert.Equal(2 * 8 * 3, runs.DistinctBy(run => run.Seed).Count());
        Assert.All(
            runs.GroupBy(run => run.Seed), pair => Assert.Single(pair.DistinctBy(run => (run.Problem, run.Run))));
        Assert.All(runs, run => Assert.InRange(run.Seed, 0, 1L << 53));
        Assert.All(runs, run => Assert.Equal(ProblemOrigin.Generated, run.Problem.Origin));
    }

    [Fact]
    public void Each_problem_may_have_its_own_sizes_and_budget()
    {
        using var results = (Toy.Study with
        {
            Problems =
            [
                new("cec2017/f1") { Dimensions = [30], Instances = [4], Evaluations = 7 },
                "CEC2017/F3",
                "cec2017/f3",
                Named("own"),
            ],
            Dimensions = [10],
            Instances = [1, 2],
            Evaluations = Budget.PerVariable(3),
        }).Run(Store);

        Assert.Equal(
            [("cec2017/f1", 30, 4, 7), ("cec2017/f3", 10, 1, 30), ("cec2017/f3", 10, 2, 30), ("own", 2, 0, 6)],
            results.Problems.Select(
                problem => (problem.Name, problem.Dimension, problem.Instance, (int)problem.MaxEvaluations!)));
        Assert.All(results.Runs(), run => Assert.Equal(run.Problem.MaxEvaluations, run.Evaluations));
    }

    [Fact]
    public void A_suites_name_means_all_of_it_and_a_fixed_size_stays()
    {
        var study = Toy.Study with { Problems = ["design"], Dimensions = [10, 30], Instances = [1, 2], Runs = 1 };
        using var results = study.Run(Store);

        Assert.Equal(
            Suites.BenchmarkCatalog.Select("design").Select(problem => problem.Name),
            results.Problems.Select(problem => problem.Name));
        Assert.Contains(
            results.Problems,
            problem => problem is { Name: "design/spring", Dimension: 3, Instance: 0, IsConstrained: true });
    }

    [Fact]
    public void Settings_may_depend_on_the_problem()
    {
        var study = Toy.Study with
        {
            Algorithms =
            [
                "a=DE: population = 4*D, crossover=optimum",
                new("b", facts => new DifferentialEvolution { Population = facts.Dimension + 5 }),
            ],
            Problems = [Named("bowl") with { Optimum = 0.25 }, Named("basin", dimension: 3) with { Optimum = 0.5 }],
            Runs = 1,
        };
        var watched = new Watched(study);
        (study with { Executor = watched }).Run(Store).Dispose();

        Assert.Equal(
            ["de:population=8,crossover=0.25", "de:population=7", "de:population=12,crossover=0.5", "de:population=8"],
            watched.Requests.Select(request => request.Settings));
    }

    [Fact]
    public void A_run_that_throws_is_stored_as_failed_and_the_study_goes_on()
    {
        var calls = 0;
        var runs = (Toy.Study with
        {
            Algorithms = ["de", new Breaks()],
            Problems =
            [
                Named("flaky", x => ++calls == 5 ? throw new InvalidOperationException("mesh collapsed") : Sphere(x)),
            ],
            Runs = 2,
        }).RunsIn(Store);

        Assert.Equal(
            [StopReason.Failed, StopReason.Evaluations, StopReason.Failed, StopReason.Failed],
            runs.Select(run => run.Stop));
        Assert.Equal(("InvalidOperationException: mesh collapsed", 2), (runs[0].Failure, runs[0].Point.Length));
        Assert.Null(runs[1].Failure);
        Assert.Equal(("Breaks", "NotSupportedException: no second step"), (runs[2].Algorithm.Label, runs[2].Failure));
        Assert.True(double.IsFinite(runs[2].Value));
    }

    [Fact]
    public void Runs_without_a_number_or_a_feasible_point_keep_their_rows()
    {
        var impossible = new StudyProblem("impossible", Problem.Minimize(Sphere, Box()).SubjectTo(_ => 2));
        var study =
            Toy.Study with { Algorithms = ["de"], Problems = [Named("nan", _ => double.NaN), impossible], Runs = 1 };
        var runs = study.RunsIn(Store);

        Assert.Equal(
            (double.NaN, null, false, 0, 0),
            (runs[0].Value, runs[0].Error, runs[0].IsFeasible, runs[0].Point.Length, runs[0].Trace.Length));
        Assert.Equal((2, false), (runs[1].Violation, runs[1].Trace[^1].IsFeasible));
    }

    [Fact]
    public void A_time_limit_alone_lifts_the_budget()
    {
        var runs = (Toy.Study with { Evaluations = null, TimeLimit = TimeSpan.FromTicks(12_347), Runs = 1 })
            .RunsIn(Store);

        Assert.All(
            runs,
            run => Assert.Equal(
                (StopReason.Time, null, 12_347),
                (run.Stop, run.Problem.MaxEvaluations, run.Problem.TimeLimit!.Value.Ticks)));
    }

    [Theory]
    [InlineData(Goal.Minimize, 100)]
    [InlineData(Goal.Minimize, 2300)]
    [InlineData(Goal.Maximize, 700)]
    public void A_run_that_stops_at_a_target_error_is_within_it(Goal goal, double optimum)
    {
        var problem = goal == Goal.Minimize
            ? Problem.Minimize(x => optimum + Sphere(x), Box())
            : Problem.Maximize(x => optimum - Sphere(x), Box());
        var study = Toy.Study with
        {
            Algorithms = ["de"],
            Problems = [new("p", problem) { Optimum = optimum }],
            Evaluations = null,
            TargetError = 1e-8,
        };

        Assert.All(study.RunsIn(Store), run =>
        {
            Assert.Equal(StopReason.Target, run.Stop);
            Assert.InRange(run.Error!.Value, 0, 1e-8);
            Assert.InRange(run.Problem.ErrorOf(run.Problem.Target!.Value)!.Value, 0.999e-8, 1e-8);
        });
    }

    [Fact]
    public void Runs_that_go_at_once_call_a_costly_objective_as_different_workers()
    {
        using var both = new Barrier(2);
        var objective = new Costly(both);
        var study = Toy.Study with
        {
            Problems = [new("slow", Problem.Minimize(objective, Box()))],
            Runs = 1,
            Evaluations = 1,
            Workers = 2,
        };
        study.Run(Store).Dispose();

        Assert.Equal([0, 1], objective.Workers.Order());
    }

    [Fact]
    public void A_faulty_study_is_refused_before_its_store_is_made()
    {
        Refuses(Toy.Study with { Algorithms = [] }, "at least one algorithm");
        Refuses(Toy.Study with { Problems = [] }, "at least one problem");
        Refuses(Toy.Study with { Algorithms = ["a=de", "a=jso"] }, "Two algorithms are labelled 'a'");
        Refuses(Toy.Study with { Algorithms = ["de:population=0.5*D"] }, "on bowl (2-D)", "'population'");
        Refuses(Toy.Study with { Algorithms = ["de:population=2*N"] }, "like 10*D");
        Refuses(
            Toy.Study with { Algorithms = ["de:crossover=optimum"], Problems = [Named("p") with { Optimum = null }] },
            "optimum is known");
        Refuses(Toy.Study with { Problems = [Named("p"), Named("p", x => x[0])] }, "Two problems are called 'p'");
        Refuses(
            Toy.Study with { Problems = ["design/spring", new("design/spring") { Evaluations = 5 }] }, "named twice");
        Refuses(Toy.Study with { Problems = ["design/sprung"] }, "design/spring");
        Refuses(Toy.Study with { Problems = [new("design/spring") { Optimum = 1 }] }, "is built in");
        Refuses(Toy.Study with { Problems = ["missing.toml"] }, "missing.toml");
        Refuses(Toy.Study with { Problems = ["cec2017/f1"], DataFolder = folder.Root }, "cec2017");
        Refuses(
            Toy.Study with { Problems = [Named("p") with { Optimum = null }], TargetError = 1 }, "needs the optimum");
        Refuses(Toy.Study with { Target = 1, TargetError = 1 }, "not both");
        Refuses(
            Toy.Study with { Problems = ["cec2017"], Instances = [.. Enumerable.Range(1, 1000)] },
            "limit of 20000 problems");
        Refuses(
            Toy.Study with
            {
                Algorithms = [.. Enumerable.Range(0, 51).Select(i => (StudyAlgorithm)$"{i}=de")],
                Runs = 1_000_000,
            },
            "limit of 100000000");
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void A_label_is_one_line_of_text()
    {
        foreach (var label in new[] { "", " ", "a\nb", "a\0", "\ud800", new string('a', 201) })
            Toy.Refuses(() => _ = new StudyAlgorithm(label, "de"), "label");
    }

    private void Refuses(Study study, params string[] phrases) => Toy.Refuses(() => study.Run(Store), phrases);

    private sealed record Breaks : Algorithm
    {
        protected override IEnumerable<Batch> Steps(SearchContext search)
        {
            yield return search.UniformBatch(4);
            throw new NotSupportedException("no second step");
        }
    }

    private sealed class Costly(Barrier meeting) : Objective
    {
        public ConcurrentBag<int> Workers { get; } = [];

        public override bool IsCostly => true;

        public override double Evaluate(in Evaluation evaluation)
        {
            Workers.Add(evaluation.Worker);
            return meeting.SignalAndWait(TimeSpan.FromMinutes(2)) ? 0 : throw new TimeoutException();
        }
    }
}
