using System.CommandLine;
using Nadir.Algorithms;
using Nadir.Cli.Clustering;
using Nadir.Cli.Solving;
using Nadir.Models;
using Nadir.Models.Reading;

namespace Nadir.Cli.Commands;

internal sealed class SolveCommand
{
    private readonly ProblemArguments problem = new();
    private readonly Option<Algorithm?> algorithm = Options.Of<Algorithm?>(
        "--algorithm", "A", "How to search, such as jso or de:population=50. By default auto.", Algorithm.Parse);
    private readonly Option<EvaluationCount?> evaluations = Options.Evaluations(
        "The budget, such as 20000 or 500*D for D variables. By default 10000*D, or 100*D for a program.");
    private readonly Option<TimeSpan?> time = Options.Time(
        "The time limit, such as 30s, 5m or 2h. Alone, it lifts the default budget.");
    private readonly Option<double?> target = Options.Of<double?>(
        "--target", "V", "Stop at the first feasible point that is this good.", text => Options.Number(text));
    private readonly Option<EvaluationCount?> patience = Options.Of<EvaluationCount?>(
        "--patience", "N", "Stop after this many evaluations without improvement.",
        text => EvaluationCount.Parse(text));
    private readonly Option<long?> seed = Options.Seed();
    private readonly Option<int?> workers = Options.Workers(
        "How many evaluations run at once; by default 1. It never changes the result.");
    private readonly Option<string?> journal = Options.File(
        "--journal", "Keep each answer of a program here. The same command resumes from it.");
    private readonly Option<string?> report = Options.File("--report", "Write an HTML page with plots of the run.");
    private readonly Option<bool> json = Options.Json();
    private readonly ClusterArguments cluster = new("Have points evaluated by the workers listed in this Redis.");

    public static Command Create() => new SolveCommand().Build();

    private static void AdviseOnWorkers(Algorithm method, int count, Terminal terminal)
    {
        var suited = method.ForWorkers(count);
        if (suited == method) return;
        terminal.Note(suited is null
            ? $"{method.Name} evaluates one point at a time, so it cannot keep {count} workers busy."
            : $"As it is set, {method.Name} may leave workers idle. '--algorithm {suited}' would use all {count}.");
    }

    private static Journal OpenJournal(string path, NamedProblem source, Terminal terminal)
    {
        var journal = Journal.Open(path, source.Problem, source.File?.Version);
        journal.OnBegin = (goesOn, startsAtBest) =>
        {
            var noun = source.Program is null ? "point" : "evaluation";
            var held = $"{path}, which holds {Readable.Count(journal.Count, noun)}";
            if (goesOn) terminal.Note($"Resuming from {held}.");
            else if (startsAtBest) terminal.Note($"Starting a new run at the best point of {held}.");
        };
        return journal;
    }

    private Verb Build() => new Verb(
        "solve",
        "Find the best point of a problem.",
        "nadir solve examples/pressure-vessel.toml",
        "nadir solve bbob/f15 --dimension 10 --algorithm cmaes --evaluations 50000 --seed 1 --json",
        "nadir solve examples/suspension.toml --workers 4 --journal suspension.jsonl")
    {
        problem.Name, algorithm, evaluations, time, target, patience, seed, workers, journal, report, json,
        problem.Dimension, problem.Instance, cluster.Url, cluster.Certificate, cluster.Authority,
    }.Runs(Run);

    private int Run(ParseResult parsed, Terminal terminal)
    {
        using var local = problem.Load(parsed);
        using var session = cluster.Open(parsed, terminal);
        var source = session?.Distribute(local) ?? local;
        var page = parsed.GetValue(report) is { } path ? new ReportFile(path, source, parsed.GetValue(journal)) : null;
        var options = Limits(parsed, source.Problem.Variables.Length);
        var failures = source.Program is { } program ? new FailureLog(program, terminal) : null;

        var searched = page is null || session is not null ? source : page.Watching(source);
        var (result, fault) = Search(parsed, searched, page?.Watching(options) ?? options, session, terminal);
        var answer = new Answer(source, result, failures);
        if (parsed.GetValue(json)) terminal.WriteJson(writer => new AnswerJson(answer, writer).Write());
        else new AnswerText(answer, terminal).Write();

        if (answer.Fit is { } fit)
        {
            foreach (var warning in fit.Warnings) terminal.Warn(warning);
        }

        if (fault is not null) terminal.Fail(fault);
        page?.Save(result, terminal);
        return result.Stop == StopReason.Cancelled ? ExitCode.Interrupted
            : result.IsFeasible && fault is null ? ExitCode.Done
            : ExitCode.Failed;
    }

    private SolveOptions Limits(ParseResult parsed, int dimension) => new()
    {
        MaxEvaluations = parsed.GetValue(evaluations)?.For(dimension),
        TimeLimit = parsed.GetValue(time),
        Target = parsed.GetValue(target),
        Patience = parsed.GetValue(patience)?.For(dimension),
        Seed = parsed.GetValue(seed),
        Workers = parsed.GetValue(workers) ?? (parsed.GetValue(cluster.Url) is null ? 1 : ClusterSession.MostInFlight),
    };

    // A run that fails still has a best point, which is printed before the cause.
    private (SolveResult Result, string? Fault) Search(
        ParseResult parsed, NamedProblem source, SolveOptions options, ClusterSession? session, Terminal terminal)
    {
        var method = parsed.GetValue(algorithm) ?? new Auto();
        using var kept = parsed.GetValue(journal) is { } path ? OpenJournal(path, source, terminal) : null;
        var atOnce = Math.Min(options.Workers, session?.AwaitSlots() ?? options.Workers);
        if (atOnce > 1) AdviseOnWorkers(method, atOnce, terminal);
        if (source.Program is not null && kept is null)
            terminal.Note("Add '--journal FILE' to keep each evaluation, so that an interrupted run can resume.");

        using var bar = new ProgressBar(terminal);
        if (terminal.IsInteractive) options = options with { Progress = new SolveBar(bar) };
        try
        {
            var result = kept is null
                ? Solver.Solve(source.Problem, method, options, terminal.Cancellation)
                : kept.Solve(method, options, terminal.Cancellation);
            return (result, null);
        }
        catch (SolveException failure)
        {
            return (failure.Result, failure.InnerException?.Message ?? failure.Message);
        }
    }
}
