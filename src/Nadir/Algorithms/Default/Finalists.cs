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
    public int Overhead => Most + (Restorations > 0 ? 2 + Restorations * PerRestoration : 0);

    private int PerRestoration => search.Dimension + Sqp.MostRepairs;

    private int Restorations =>
        search.Constraints.IsEmpty ? 0 : (int)Math.Min(3, search.Budget / 8 / PerRestoration ?? long.MaxValue);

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
        if (Restorations == 0) yield break;
        var (sqp, tally) = (new Sqp(search), tallies[0]);
        tally.Clear();
        points[0].CopyTo(sqp.Point[0]);
        for (var repeat = 0; repeat < 2; repeat++)
        {
            yield return sqp.Point;
            tally.Add(sqp.Point, 0);
        }

        if (tally.HasNoisyConstraint) yield break;
        for (var round = 0; round < Restorations && sqp.Point.Costs[0] != sqp.Point.Objective(0); round++)
        {
            foreach (var batch in sqp.Restore()) yield return batch;
        }

        Kernels.Copy(sqp.Point.Row(0), points.Row(0));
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
}
