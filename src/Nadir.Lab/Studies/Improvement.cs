namespace Nadir.Lab;

/// <summary>A moment at which a run found a better point.</summary>
/// <param name="Evaluations">The evaluations used, the one that found the point included.</param>
/// <param name="Elapsed">The time since the run began.</param>
/// <param name="Value">The objective's value. While points are infeasible, a better one may have a worse value.</param>
/// <param name="IsFeasible">Whether the point meets every constraint. Once one does, all later ones do.</param>
public readonly record struct Improvement(long Evaluations, TimeSpan Elapsed, double Value, bool IsFeasible = true);
