using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// A few points of a noisy problem, of which one is chosen by repeated evaluations. The first has the benefit of the
/// doubt.
/// </summary>
internal sealed class Finalists(SearchContext search, int workers)
{
    private const int Most = 4;

    private readonly Batch points = search.NewBatch(Most), draws = search.NewBatch(Math.Max(workers, Most));
    private readonly Tally[] tallies = [.. Enumerable.Range(0, Most).Select(_ => new Tally(search.Constraints.Length))];

    public int Winner { get; private set; }

    public ReadOnlySpan<double> WinningPoint => points[Winner];

    /// <summary>The evaluations that <see cref="Repair"/> and the first round of a race may take.</summary>
    public int Overhead => Most + (search.Constraints.IsEmpty ? 0 : 2 + RepairBudget);

    private int RepairBudget => (int)Math.Min(8 * (search.Dimension + 3), search.Budget / 10 ?? long.MaxValue);

    public void Begin(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        (points.Count, Winner) = (0, 0);
        Add(first);
        Add(second);
    }

    public void Add(ReadOnlySpan<double> point) => point.CopyTo(points[points.Count++]);

    /// <summary>
    /// If the first point breaks constraints that are free of noise, moves it to the nearest one that does not.
    /// </summary>
    public IEnumerable<Batch> Repair()
    {
        if (search.Constraints.IsEmpty || RepairBudget < search.Dimension + 3) yield break;
        var (sqp, tally) = (new Sqp(search), tallies[0]);
        tally.Clear();
        points[0].CopyTo(sqp.Point[0]);
        for (var repeat = 0; repeat < 2; repeat++)
        {
            yield return sqp.Point;
            tally.Add(sqp.Point, 0);
        }

        if (tally.HasNoisyConstraint || NoisyStrategy.Violation(search, tally) == 0) yield break;
        var end = search.Evaluations + RepairBudget;
        Flatten(sqp.Point);
        foreach (var batch in sqp.Descend(double.PositiveInfinity))
        {
            if (search.Evaluations + batch.Count > end) yield break;
            yield return batch;
            Flatten(batch);
            if (batch.Costs[batch.IndexOfBest()] > 0) continue;
            Kernels.Copy(batch.Row(batch.IndexOfBest()), points.Row(0));
            yield break;
        }
    }

    /// <summary>Shares out evaluations evenly. A later point wins if it leads by so many standard errors.</summary>
    public IEnumerable<Batch> Race(double evaluations, double confidence)
    {
        foreach (var tally in tallies) tally.Clear();
        if (search.Budget - search.Evaluations < 3 * draws.Count / 2 + 1) yield break;
        for (var turn = 0; turn < Math.Max(evaluations - draws.Count + 1, 1); turn += draws.Count)
        {
            for (var i = 0; i < draws.Count; i++) Kernels.Copy(points.Row((turn + i) % points.Count), draws.Row(i));
            yield return draws;
            for (var i = 0; i < draws.Count; i++) tallies[(turn + i) % points.Count].Add(draws, i);
        }

        for (var i = 1; i < points.Count; i++)
        {
            var (holder, challenger) = (tallies[Winner], tallies[i]);
            var error = Math.Sqrt(holder.Variance / holder.Count + challenger.Variance / challenger.Count);
            var lead = Winner == 0 && confidence > 0 ? confidence * (1 + 2.0 / holder.Count) * error : 0;
            var order = NoisyStrategy.Violation(search, challenger).CompareTo(NoisyStrategy.Violation(search, holder));
            if (order < 0 || (order == 0 && challenger.Objective + lead < holder.Objective)) Winner = i;
        }
    }

    // With a constant objective, each step of a descent is the shortest one towards the constraints.
    private static void Flatten(Batch batch)
    {
        for (var i = 0; i < batch.Count; i++)
        {
            if (batch.Costs[i] == double.PositiveInfinity) continue;
            if (batch.Costs[i] == batch.Objective(i)) batch.Costs[i] = 0;
            batch.SetObjective(i, 0);
        }
    }
}
