namespace Nadir;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>The budget of evaluations was used.</summary>
    Evaluations,

    /// <summary>The time limit was reached.</summary>
    Time,

    /// <summary>A feasible point reached the target.</summary>
    Target,

    /// <summary>The best point did not improve for as long as the patience allowed.</summary>
    Stalled,

    /// <summary>The algorithm had nothing more to try.</summary>
    Converged,

    /// <summary>The objective threw; see <see cref="SolveException"/>.</summary>
    Failed,

    /// <summary>The caller stopped it, by its token or by <see cref="SolveOptions.StopWhen"/>.</summary>
    Cancelled,
}
