using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Pages;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>
/// The plots of one problem. It reads that problem's traces, so only one problem's are in memory at a time.
/// </summary>
internal sealed class ContestPlots(StudyResults results, Standings standings, Contest contest)
{
    /// <summary>More bands than this hide each other, so only the best algorithms get one.</summary>
    public const int MostBands = 4;

    private const int Moments = 60;

    public IReadOnlyList<History> Histories { get; } = Read(results, contest);

    public Figure OverEvaluations()
    {
        var last = Math.Max(contest.Sets.Max(set => set.MostEvaluations), 2);
        var x = last > 1000 ? Scale.Log("evaluations", 10, last) : Scale.Linear("evaluations", 1, last);
        return Convergence("convergence", x, History.Evaluations);
    }

    public Figure OverTime()
    {
        var last = Math.Max(contest.Sets.Max(set => set.MostSeconds), 1e-6);
        var quickest = contest.Sets.Where(set => set.Count > 0).Min(set => set.Seconds / set.Count);
        var first = Math.Max(Math.Min(quickest / 50, last / 1000), last / 1e6);
        return Convergence("time", Scale.Log("seconds", first, last), History.Seconds);
    }

    public Figure Boxes()
    {
        var rows = contest.Sets.Select((set, a) => new BoxRow(
            standings.Labels[a]
                + (set.Failed + set.Infeasible is > 0 and var bad ? $" ({set.Count - bad}/{set.Count})" : ""),
            Style.Of(a),
            [.. set.Costs.Where(double.IsFinite).Select(Plotted)])).ToList();
        var scale = Scale.Around($"final {contest.Quantity}", rows.SelectMany(row => row.Values));
        var plot = new BoxPlot(contest.Title, scale, rows) { Height = Math.Clamp(80 + 20 * rows.Count, 330, 4000) };
        return new($"boxes {contest.Title}", plot.ToSvg());
    }

    private static List<History> Read(StudyResults results, Contest contest)
    {
        var runs = contest.Instances.SelectMany(problem => results.Runs(problem, details: true))
            .ToLookup(run => run.Algorithm.Label);
        return [.. results.Algorithms.Select(algorithm => new History([.. runs[algorithm.Label]]))];
    }

    private Figure Convergence(string kind, Scale x, Func<Improvement, double> clock)
    {
        var moments = x.Grid(Moments);
        var banded = Enumerable.Range(0, contest.Sets.Count).OrderBy(a => contest.Ranks[a]).Take(MostBands).ToList();
        var curves = Histories.Select((history, a) =>
        {
            var (lower, median, upper) = history.At(moments, clock);
            return new Curve(standings.Labels[a], Style.Of(a), moments, Array.ConvertAll(median, Plotted))
            {
                Band = banded.Contains(a) ? (Array.ConvertAll(lower, Plotted), Array.ConvertAll(upper, Plotted)) : null,
            };
        }).ToList();
        var y = Scale.Around(contest.Quantity, curves.SelectMany(curve => curve.Values));
        return new($"{kind} {contest.Title}", new LinePlot(contest.Title, x, y, curves).ToSvg());
    }

    // A logarithmic scale has no zero, so errors are drawn no lower than the tolerance.
    private double Plotted(double cost) =>
        contest.HasOptimum ? Math.Max(cost, standings.Tolerance) : contest.Shown(cost);
}
