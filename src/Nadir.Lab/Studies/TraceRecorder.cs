using System.Collections.Immutable;

namespace Nadir.Lab.Studies;

/// <summary>
/// Thins a run's improvements as they come, to what <see cref="RunRecord.Trace"/> promises: at most about 1100,
/// however long the run. Without a time limit, which are kept does not depend on the clock.
/// </summary>
internal sealed class TraceRecorder(ProblemFacts problem)
{
    private const int Parts = 100;

    private readonly List<Improvement> kept = new(128);
    private Milestones.CountWalk counts = new(problem.Dimension);
    private int errorsReached, budgetParts, timeParts;

    // The latest improvement must stay if it is still the best at the next milestone of evaluations or of time.
    private long nextCount, nextTick;
    private bool mustKeepLatest = true;

    public void Observe(SolveProgress best, ReadOnlySpan<double> _) =>
        Add(new(best.Evaluations, best.Elapsed, best.Value, best.IsFeasible));

    public void Add(Improvement step)
    {
        var isFirstOfItsKind = kept.Count == 0 || step.IsFeasible != kept[^1].IsFeasible;
        var isPastMilestone = step.Evaluations > nextCount || step.Elapsed.Ticks > nextTick;
        if (mustKeepLatest || isPastMilestone) kept.Add(step);
        else kept[^1] = step;

        if (isPastMilestone) FindMilestonesFrom(step);
        mustKeepLatest = ReachesNewError(step) || isFirstOfItsKind;
    }

    public ImmutableArray<Improvement> Finish() => [.. kept];

    // The first hundredth of the whole that is at least the part; none if there is no whole, or the part exceeds it.
    private static long NextHundredth(long part, long? whole, ref int parts)
    {
        for (; whole is { } all && parts <= Parts; parts++)
        {
            var hundredths = all / Parts * parts + all % Parts * parts / Parts;
            if (hundredths >= part) return hundredths;
        }

        return long.MaxValue;
    }

    private void FindMilestonesFrom(Improvement step)
    {
        nextCount = Math.Min(
            counts.From(step.Evaluations), NextHundredth(step.Evaluations, problem.MaxEvaluations, ref budgetParts));
        nextTick = NextHundredth(step.Elapsed.Ticks, problem.TimeLimit?.Ticks, ref timeParts);
    }

    private bool ReachesNewError(Improvement step)
    {
        if (!step.IsFeasible || problem.ErrorOf(step.Value) is not { } error) return false;
        var before = errorsReached;
        return (errorsReached = Milestones.Reached(error, before)) > before;
    }
}
