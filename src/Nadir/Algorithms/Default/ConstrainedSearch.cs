namespace Nadir.Algorithms;

/// <summary>
/// What <see cref="Auto"/> does under constraints. Descents from many starts settle a smooth problem in few
/// evaluations; <see cref="Portfolio"/> and <see cref="EpsilonEvolution"/> then look for what they miss on a rugged or
/// broken one, and descents around the best point finish.
/// </summary>
internal sealed record ConstrainedSearch : Algorithm
{
    // The multiplications that descents may spend on a cheap objective: a second's worth, and a microsecond's per
    // evaluation.
    private const double FreeWork = 2e9, WorkPerEvaluation = 3000;

    /// <summary>How many points each batch should hold, so that as many workers stay busy.</summary>
    public int Batch { get; init; } = 1;

    /// <summary>Whether the search has constraints whose slopes are few enough to hold.</summary>
    public static bool Suits(SearchContext search) =>
        (double)search.Dimension * search.Constraints.Length is > 0 and <= 1e8;

    protected override IEnumerable<Batch> Steps(SearchContext search) =>
        Lockstep.Fill(search, Batch, lane => lane == 0 ? Lead(search) : Roam(search));

    private IEnumerable<Batch> Lead(SearchContext search)
    {
        var perVariable = (double?)search.Budget / search.Dimension ?? (search.IsCostly ? 100 : 10_000);
        var descent = new MixedDescent(search);
        var starts = search.UniformBatch(StartCount(search));
        yield return starts;

        // Where feasible points are easy to come by, the methods for plain costs are at home.
        var best = starts.IndexOfBest();
        var isOpen = starts.Costs[best] == starts.Objective(best) && !search.Spacing.ContainsAnyExcept(0.0);
        var isGiven = !search.Start.IsEmpty && starts.Costs[0] < double.PositiveInfinity;
        descent.Point.Set(0, starts, isGiven ? 0 : best);
        var limit = perVariable < 1000 ? 0.9 : 0.5;
        foreach (var batch in Descend(search, descent, double.PositiveInfinity, relaxed: true, limit))
            yield return batch;
        var opening = isOpen ? 0.15 : perVariable < 300 ? 0.7 : 0.25;
        foreach (var batch in Descents(search, descent, starts, opening, hopShare: 0.3)) yield return batch;
        if (isOpen)
        {
            var share = perVariable < 700 ? 0.85 : 0.35;
            foreach (var batch in search.Run(new Portfolio { Batch = Batch }, share)) yield return batch;
            descent.Point.Set(0, search.Best, 0);
            foreach (var batch in Descend(search, descent, double.PositiveInfinity, relaxed: false, end: 1))
                yield return batch;
        }

        for (var round = 0; ; round++)
        {
            // A short evolution cannot start afresh and still catch up.
            var isShort = perVariable * (1 - search.Progress) < 200 || search.Progress > 0.8;
            var evolution = new EpsilonEvolution
            {
                Population = PopulationFor(search, perVariable * (1 - search.Progress)),
                Lenience = isShort || round % 2 == 1 ? 0 : 0.5,
                Champion = descent.Point,
            };
            foreach (var batch in search.Run(evolution, 0.85, isShort ? search.Best[0] : default)) yield return batch;

            // The champion's cost was graded on the evolution's own scale.
            yield return descent.Point;
            foreach (var batch in Descend(search, descent, search.Best.Costs[0], relaxed: false, end: 1))
                yield return batch;

            var end = search.Progress < 0.8 ? search.Progress + 0.05 : double.PositiveInfinity;
            foreach (var batch in Descents(search, descent, starts, end, hopShare: 0.8)) yield return batch;
        }
    }

    // Descents from random points, or from the best point after a hop, up to that share of the budget.
    private static IEnumerable<Batch> Descents(
        SearchContext search, MixedDescent descent, Batch starts, double end, double hopShare)
    {
        while (search.Progress < end && CanAfford(search, descent))
        {
            var hops = search.Random.Uniform() < hopShare;
            starts.Count = 1 + search.Random.Index(hops ? 1 : starts.Capacity);
            search.Sample(starts);
            if (hops) Hops.From(search.Best[0], starts[0], search);
            yield return starts;

            descent.Point.Set(0, starts, starts.IndexOfBest());
            var relaxed = !hops || search.Random.Uniform() < 0.3;
            foreach (var batch in Descend(search, descent, search.Best.Costs[0], relaxed, end + 0.1))
                yield return batch;
        }
    }

    // Work for the workers that the lead leaves idle.
    private static IEnumerable<Batch> Roam(SearchContext search)
    {
        var starts = search.UniformBatch(StartCount(search));
        yield return starts;
        var mixed = new MixedDescent(search);
        foreach (var batch in Descents(search, mixed, starts, double.PositiveInfinity, hopShare: 0.5))
            yield return batch;
        while (true)
        {
            search.Sample(starts);
            yield return starts;
        }
    }

    // A descent that has begun may overdraw its allowance of work, but not without limit.
    private static IEnumerable<Batch> Descend(
        SearchContext search, MixedDescent descent, double rival, bool relaxed, double end)
    {
        foreach (var batch in descent.Descend(rival, relaxed))
        {
            yield return batch;
            if (search.Progress > end || !CanAfford(search, descent, overdraft: 40)) yield break;
        }
    }

    private static bool CanAfford(SearchContext search, MixedDescent descent, double overdraft = 1) =>
        search.IsCostly || descent.Work < overdraft * FreeWork + WorkPerEvaluation * search.Evaluations;

    private static int StartCount(SearchContext search) => Math.Min(2 + search.Dimension, 30);

    // About 2·D members at 100·D evaluations, 7·D at 1000·D and 18·D at 10000·D, within a bound on their memory.
    private int PopulationFor(SearchContext search, double perVariable)
    {
        var size = search.Dimension * (2 + 5 * Math.Pow(Math.Max(0, Math.Log10(perVariable) - 2), 1.7));
        return Math.Max((int)Math.Clamp(size, 12, Math.Clamp(1e6 / search.Dimension, 50, 600)), Math.Min(Batch, 600));
    }
}
