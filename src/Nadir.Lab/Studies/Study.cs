using Nadir.Lab.Storage;
using Nadir.Lab.Studies;
using Nadir.Numerics;

namespace Nadir.Lab;

/// <summary>
/// A comparison: many runs of each algorithm on each problem, kept in a store that can be resumed and extended.
/// </summary>
public sealed record Study
{
    /// <summary>The algorithms, each with a label of its own.</summary>
    public IReadOnlyList<StudyAlgorithm> Algorithms { get; init => field = [.. value]; } = [];

    /// <summary>The problems and suites.</summary>
    public IReadOnlyList<StudyProblem> Problems { get; init => field = [.. value]; } = [];

    /// <summary>
    /// The dimensions of built-in problems; by default each one's usual. A problem of fixed size keeps its size.
    /// </summary>
    public IReadOnlyList<int> Dimensions { get; init => field = StudyRules.Dimensions(value); } = [];

    /// <summary>The instances of those built-in problems that have instances; by default each one's usual.</summary>
    public IReadOnlyList<int> Instances { get; init => field = StudyRules.Instances(value); } = [];

    /// <summary>
    /// The runs per algorithm, problem, dimension and instance. By default the store's, or 30 for a new one.
    /// </summary>
    public int? Runs { get; init => field = Require.Between(value, 1, StudyRules.MostRuns); }

    /// <summary>
    /// Each run's evaluations. By default 10000·D, or 100·D for a costly objective, unless there is a time limit.
    /// </summary>
    public Budget? Evaluations { get; init; }

    /// <summary>Each run's wall-clock time. It is the one setting that makes a seed's runs unrepeatable.</summary>
    public TimeSpan? TimeLimit { get; init => field = StudyRules.TimeLimit(value); }

    /// <summary>A value at which a run stops early.</summary>
    public double? Target { get; init => field = value is { } target ? Require.Finite(target) : null; }

    /// <summary>A distance from the problem's optimal value at which a run stops early.</summary>
    public double? TargetError { get; init => field = Require.AtLeast(value, 0); }

    /// <summary>
    /// A whole number from 0 to 2^53 that decides every run. By default the store's, or a random one for a new store.
    /// </summary>
    public long? Seed { get; init => field = Require.Between(value, 0, Seeds.Largest); }

    /// <summary>How many runs go at once, up to 4096; by default one per core. It never changes a run.</summary>
    public int Workers
    {
        get;
        init => field = Require.Between(value, 1, StudyRules.MostWorkers);
    } = Environment.ProcessorCount;

    /// <summary>
    /// The folder that holds the suites' official data; by default <c>NADIR_DATA</c>, else the user's own.
    /// </summary>
    public string? DataFolder { get; init; }

    /// <summary>Told how the study stands: at its start, about twenty times a second, and at its end.</summary>
    public IProgress<StudyProgress>? Progress { get; init; }

    /// <summary>Who does the runs; null for this process.</summary>
    internal IRunExecutor? Executor { get; init; }

    /// <summary>Reads a TOML study file. Its <c>out</c> key is for the command, and is left out.</summary>
    /// <exception cref="InputException">The file cannot be read, or is no valid study file.</exception>
    public static Study Load(string path) => StudyFile.Load(path).Study;

    /// <summary>
    /// Does the runs that the store lacks. A run that throws is stored as failed, and the study goes on.
    /// </summary>
    /// <param name="path">The store: one SQLite file, which is created if it is missing.</param>
    /// <param name="cancellationToken">
    /// Stops the study. Its finished runs stay stored, and the same call finishes it.
    /// </param>
    /// <returns>All that the store holds, open for reading.</returns>
    /// <exception cref="InputException">
    /// A problem or a setting is not allowed or conflicts with the stored one, or the file is no study or is in use.
    /// </exception>
    /// <exception cref="IOException">The disk is full or failing.</exception>
    /// <exception cref="OperationCanceledException">The study was cancelled.</exception>
    public StudyResults Run(string path, CancellationToken cancellationToken = default)
    {
        Database.RequireFileName(path);
        using (var plan = new StudyPlan(this, cancellationToken))
        using (var store = StudyStore.Open(path))
        {
            var backlog = store.Enrol(plan, Seed, Runs);
            Scheduler.Run(backlog, Executor ?? new LocalExecutor(plan, Workers), store, Progress, cancellationToken);
        }

        return StudyResults.Open(path);
    }

    /// <summary>Does the runs that the store lacks, without blocking the caller.</summary>
    /// <inheritdoc cref="Run" path="/param|/returns|/exception"/>
    public Task<StudyResults> RunAsync(string path, CancellationToken cancellationToken = default) =>
        Task.Factory.StartNew(
            () => Run(path, cancellationToken),
            cancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
}
