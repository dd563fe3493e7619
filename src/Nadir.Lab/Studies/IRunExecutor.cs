namespace Nadir.Lab.Studies;

/// <summary>Whoever does a study's runs: this process, or other machines.</summary>
internal interface IRunExecutor
{
    /// <summary>
    /// How many runs it can take at once. It may change at any time, and the study waits while it is 0.
    /// </summary>
    int Capacity { get; }

    /// <summary>
    /// Does one run. A run that fails gives a failed record; an exception stops the whole study. The caller has a
    /// thread to itself, so the work may also be done before returning.
    /// </summary>
    /// <exception cref="OperationCanceledException">The run was cut short, and must not be stored.</exception>
    ValueTask<RunRecord> ExecuteAsync(RunRequest request, CancellationToken cancellationToken);
}
