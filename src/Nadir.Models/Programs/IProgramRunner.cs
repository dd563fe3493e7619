namespace Nadir.Models.Programs;

/// <summary>Runs the program once at a point. Retries, the cache and the journal are the caller's work.</summary>
internal interface IProgramRunner : IDisposable
{
    /// <summary>Safe on several threads. A program that fails is a reply, not an exception.</summary>
    /// <exception cref="IOException">The program cannot be started at all.</exception>
    /// <exception cref="OperationCanceledException">
    /// The answer is no longer wanted, and the program was ended.
    /// </exception>
    Reply Run(double[] point, CancellationToken cancellation);
}
