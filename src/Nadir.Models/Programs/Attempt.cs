namespace Nadir.Models.Programs;

/// <summary>One try of the program, with its place in a run.</summary>
/// <param name="RunSeed">The seed of the run.</param>
/// <param name="Number">The position of the evaluation in the run, from 0.</param>
/// <param name="Reply">What the program gave.</param>
/// <param name="IsRetried">Whether it failed with a retry left.</param>
internal sealed record Attempt(long RunSeed, long Number, Reply Reply, bool IsRetried);
