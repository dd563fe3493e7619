namespace Nadir.Algorithms;

/// <summary>How many evaluations a run will have: its budget, or under a time limit what its pace suggests.</summary>
internal sealed class Forecast(SearchContext search)
{
    private (long Evaluations, double Progress) mark;

    public double Total => search.Budget ?? Math.Clamp(Math.Max(PaceSince(default), PaceSince(mark)), 1, 1e15);

    /// <summary>Also times the run from here on, since its first evaluations may have been slow to start.</summary>
    public void BeginTiming() => mark = (search.Evaluations, search.Progress);

    private double PaceSince((long Evaluations, double Progress) then) =>
        (search.Evaluations - then.Evaluations) / Math.Max(search.Progress - then.Progress, 1e-15);
}
