using Nadir.Models.Journals;
using Nadir.Models.Programs;
using Nadir.Numerics;

namespace Nadir.Models;

/// <summary>
/// A file of JSON lines from which a run resumes. Each answer of a <see cref="ProgramObjective"/> is on disk before it
/// is used, and is never paid for again. Any other objective is taken to be cheap: the journal keeps its seed and its
/// best points, and their values are computed anew.
/// </summary>
public sealed class Journal : IDisposable
{
    private readonly JournalFile file;
    private readonly JournalWriter writer;
    private readonly JournalHistory history;
    private readonly Problem problem;

    private Journal(JournalFile file, Problem problem, JournalIdentity identity)
    {
        var format = new PointFormat(problem.Variables);
        var reader = new JournalReader(file.Name, identity, format);
        file.ReadLines(reader.Read);
        (this.file, this.problem, history, writer) = (file, problem, reader.History, new JournalWriter(file, format));
        if (!reader.HasHeader) writer.WriteHeader(identity);
    }

    /// <summary>How many points it holds. A point that was retried counts for each try.</summary>
    public int Count => history.Entries.Count;

    /// <summary>
    /// Told whether <see cref="Solve"/> goes on with the last run, or else whether it starts at a best point.
    /// </summary>
    internal Action<bool, bool>? OnBegin { get; set; }

    /// <summary>
    /// Opens a problem's journal, or creates it, and keeps other runs from writing to it until it is disposed of.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is damaged, in use, or not this problem's journal. It is left as it is.
    /// </exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static Journal Open(string path, Problem problem) => Open(path, problem, version: null);

    /// <summary>
    /// Solves the problem. If the journal's last run can go on under these options it is replayed, and ends as it would
    /// have unbroken. Otherwise a new run starts at the journal's best allowed point. Without a seed, the last is used.
    /// </summary>
    /// <inheritdoc cref="Solver.Solve" path="/exception"/>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public SolveResult Solve(
        Algorithm? algorithm = null, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new SolveOptions();
        var program = problem.Objective as ProgramObjective;
        program?.Ledger = Resumption.LedgerOf(history, program);

        var resumption = new Resumption(problem, history);
        var goesOn = resumption.Rehearse(algorithm, options, cancellationToken);
        var seed = options.Seed ?? history.LastRun?.Seed ?? Seeds.Fresh();

        // A rehearsal that was cut short says nothing, and must not close the last run.
        if (cancellationToken.IsCancellationRequested)
            return Solver.Solve(problem, algorithm, options with { Seed = seed }, cancellationToken);

        if (!goesOn)
        {
            history.Begin(seed, resumption.BestPoint);
            writer.WriteRun(history.LastRun!, algorithm?.ToString() ?? "auto");
        }

        var run = history.LastRun!;
        OnBegin?.Invoke(goesOn, run.Start is not null);
        var started = run.Start is null ? problem : problem.StartingAt(run.Start);
        options = options with { Seed = run.Seed };
        return program is null
            ? Solver.Solve(started, algorithm, KeepingBestPoints(options), cancellationToken)
            : SolveKeepingAnswers(started, algorithm, options, cancellationToken);
    }

    /// <summary>Closes the file.</summary>
    public void Dispose() => file.Dispose();

    internal static Journal Open(string path, Problem problem, string? version)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var program = (problem.Objective as ProgramObjective)?.Program;
        string[] names = [.. problem.Variables.Select(variable => variable.Name)];
        var identity = new JournalIdentity(names, program?.Command ?? [], program?.Version ?? version);
        var file = JournalFile.Open(path);
        try
        {
            return new Journal(file, problem, identity);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private SolveResult SolveKeepingAnswers(
        Problem started, Algorithm? algorithm, SolveOptions options, CancellationToken cancellation)
    {
        var program = (ProgramObjective)problem.Objective;
        program.Ledger.OnAttempt = (point, attempt) =>
        {
            writer.WriteAttempt(point, attempt);
            lock (history) history.Add(point, attempt);
        };
        try
        {
            return Solver.Solve(started, algorithm, options, cancellation);
        }
        finally
        {
            program.Ledger.OnAttempt = null;

            // A program that never worked is at fault itself, not its points, and will be mended.
            if (!cancellation.IsCancellationRequested && history.Trail.Any()
                && !history.Entries.Exists(entry => program.Accepts(entry.Attempt.Reply)))
            {
                writer.WriteReset();
                history.Reset();
            }
        }
    }

    private SolveOptions KeepingBestPoints(SolveOptions options)
    {
        var lastKept = history.Trail.LastOrDefault()?.Attempt.Number ?? -1;
        return options with
        {
            OnImprovement = (progress, best) =>
            {
                var (number, point) = (progress.Evaluations - 1, best.ToArray());
                if (number > lastKept)
                {
                    writer.WriteBest(number, point, progress.Value);
                    history.Add(point, new Attempt(options.Seed!.Value, number, new Reply(), IsRetried: false));
                }

                options.OnImprovement?.Invoke(progress, best);
            },
        };
    }
}
