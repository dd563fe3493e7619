using System.CommandLine;
using Nadir.Cli.Clustering;
using Nadir.Lab;
using Nadir.Lab.Reports;
using Nadir.Lab.Studies;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir compare</c>: runs a study, or what is left of it, and prints its conclusion.</summary>
internal sealed class CompareCommand
{
    private const string DefaultStore = "study.db";

    private readonly Argument<string?> file = new("STUDY")
    {
        Description = "A TOML study file whose keys are these options. An option replaces its key.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<StudyAlgorithm[]> algorithms = Options.Many(
        "--algorithm", "A", "An algorithm, such as de or small=de:population=4*D. May repeat.", StudyAlgorithm.Parse);

    private readonly Option<StudyProblem[]> problems = Options.Many(
        "--problem", "P", "A built-in problem, a whole suite or a problem file. May repeat.",
        text => new StudyProblem(text));

    private readonly Option<int[]> dimensions = Options.Many(
        "--dimension", "D", "A dimension of the built-in problems. May repeat.",
        text => (int)Options.Whole(text, 1, int.MaxValue));

    private readonly Option<int[]> instances = Options.Many(
        "--instance", "I", "An instance of the built-in problems. May repeat.",
        text => (int)Options.Whole(text, 0, int.MaxValue));

    private readonly Option<int?> runs = Options.Count(
        "--runs", "The runs of each algorithm on each problem. By default 30, or the store's.",
        most: StudyRules.MostRuns);

    private readonly Option<Budget?> evaluations = Options.Of<Budget?>(
        "--evaluations", "N", "Each run's budget, such as 20000 or 1000*D. By default 10000*D.", Budget.Parse);

    private readonly Option<TimeSpan?> time = Options.Time("Each run's time limit, such as 500ms or 30s.");

    private readonly Option<double?> target = Options.Of<double?>(
        "--target", "V", "Stop a run when it reaches this value.", text => Options.Number(text));

    private readonly Option<double?> targetError = Options.Of<double?>(
        "--target-error", "E", "Stop a run this close to the known optimal value.", text => Options.Number(text));

    private readonly Option<long?> seed = Options.Seed("Decides every run. By default the store's, or a random one.");

    private readonly Option<int?> workers = Options.Workers("How many runs go at once. By default one per core.");

    private readonly Option<string?> store = Options.File(
        "--out", $"The store to create, finish or extend. By default {DefaultStore}.");

    private readonly ClusterArguments cluster = new("Have the runs done by the workers listed in this Redis server.");

    public static Command Create() => new CompareCommand().Define();

    private static int Conclude(StudyResults results, Terminal terminal)
    {
        terminal.Output.WriteLine(new StudyReport(results).Summary.TrimEnd());
        var failed = results.Runs().Where(run => run.Stop == StopReason.Failed);
        if (failed.FirstOrDefault() is { } first)
            terminal.Warn(
                $"{Readable.Count(failed.Count(), "run")} failed. " +
                $"The first was '{first.Algorithm}' on {first.Problem}: {first.Failure}");

        if (results.Runs().Any(run => run.IsFeasible && run.Stop != StopReason.Failed)) return ExitCode.Done;
        terminal.Fail("No run ended with a feasible point.");
        return ExitCode.Failed;
    }

    private static string Counted(StudyProgress progress) =>
        $"{progress.Finished:N0} of {Readable.Count(progress.Total, "run")}";

    private Verb Define() => new Verb(
        "compare",
        "Run algorithms on problems many times, and say which is ahead. " +
        "The same command finishes a study that was cut short.",
        "nadir compare --algorithm de --algorithm jso --problem bbob --dimension 5 --runs 15 --out study.db",
        "nadir compare study.toml")
    {
        file, algorithms, problems, dimensions, instances, runs,
        evaluations, time, target, targetError, seed, workers, store,
        cluster.Url, cluster.Certificate, cluster.Authority,
    }.Runs(Run);

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var (study, path) = Read(parsed);
        using var session = cluster.Open(parsed, terminal);
        study = session?.Distribute(study) ?? study;
        using var watcher = new Watcher(terminal);
        try
        {
            using var results = (study with { Progress = watcher }).Run(path, terminal.Cancellation);
            var last = watcher.Finish();
            var earlier = last.Resumed == 0 ? "" : $" ({last.Resumed:N0} from before)";
            terminal.Note(
                $"'{path}' holds {Counted(last)}{earlier}, with seed {results.Settings.Seed}. " +
                $"This took {Readable.Duration(last.Elapsed.TotalSeconds)}.");
            return Conclude(results, terminal);
        }
        catch (OperationCanceledException) when (watcher.Finish() is { Total: > 0 } last)
        {
            terminal.Note($"Interrupted. '{path}' holds {Counted(last)}; the same command finishes the study.");
            throw;
        }
    }

    private StudyFile Read(ParseResult parsed)
    {
        var path = parsed.GetValue(file);
        if (path is not null && Path.GetExtension(path) == ".db")
            throw new InputException(
                $"'{path}' is a store, not a study file. " +
                $"To finish or extend it, repeat its command with --out {path}.");

        var (study, defaultStore) = path is null ? new(new Study(), DefaultStore) : StudyFile.Load(path);
        if ((parsed.GetValue(target) ?? parsed.GetValue(targetError)) is not null)
            study = study with { Target = parsed.GetValue(target), TargetError = parsed.GetValue(targetError) };
        study = study with
        {
            Algorithms = Given(algorithms, study.Algorithms),
            Problems = Given(problems, study.Problems),
            Dimensions = Given(dimensions, study.Dimensions),
            Instances = Given(instances, study.Instances),
            Runs = parsed.GetValue(runs) ?? study.Runs,
            Evaluations = parsed.GetValue(evaluations) ?? study.Evaluations,
            TimeLimit = parsed.GetValue(time) ?? study.TimeLimit,
            Seed = parsed.GetValue(seed) ?? study.Seed,
            Workers = parsed.GetValue(workers) ?? study.Workers,
        };

        if (study.Problems.Count == 0)
            throw new InputException(
                "Name a problem with --problem, or give a study file. See 'nadir compare --help'.");
        if (study.Algorithms.Count == 0) study = study with { Algorithms = ["auto"] };
        return new(study, parsed.GetValue(store) ?? defaultStore);

        IReadOnlyList<T> Given<T>(Option<T[]> option, IReadOnlyList<T> otherwise) =>
            parsed.GetValue(option) is { Length: > 0 } values ? values : otherwise;
    }

    private sealed class Watcher(Terminal terminal) : IProgress<StudyProgress>, IDisposable
    {
        private readonly ProgressBar bar = new(terminal);
        private StudyProgress last;

        public void Report(StudyProgress value)
        {
            last = value;
            bar.Report(
                (double)value.Finished / value.Total,
                Counted(value) + (value.Failed > 0 ? $", {value.Failed:N0} failed" : ""));
        }

        /// <summary>Clears the bar, and says how the study stood at the end.</summary>
        public StudyProgress Finish()
        {
            bar.Dispose();
            return last;
        }

        public void Dispose() => bar.Dispose();
    }
}
