using Nadir.Lab.Plots;
using Nadir.Lab.Reports.Pages;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Reports.Comparison;

/// <summary>
/// COCO's runtime distribution: the share of targets reached against the budget, with problems weighted alike.
/// </summary>
internal sealed class TargetsPlot
{
    private readonly Standings standings;
    private readonly Scale x;
    private readonly double[] budgets;
    private readonly double[][] percents;

    public TargetsPlot(Standings standings)
    {
        var last = standings.WithOptimum
            .Select(contest => (double)contest.Sets.Max(set => set.MostEvaluations) / contest.Problem.Dimension)
            .Append(10)
            .Max();
        (this.standings, x) = (standings, Scale.Log("evaluations / dimension", 1, last));
        budgets = x.Grid(80);
        percents = [.. standings.Labels.Select(_ => new double[budgets.Length])];
    }

    public void Add(Contest contest, IReadOnlyList<History> histories)
    {
        if (!contest.HasOptimum || !contest.IsComplete) return;
        var evaluations = Array.ConvertAll(budgets, budget => budget * contest.Problem.Dimension);
        foreach (var (sums, history) in percents.Zip(histories))
        {
            foreach (var (m, share) in history.TargetsAt(evaluations).Index())
                sums[m] += 100 * share / standings.WithOptimum.Count;
        }
    }

    public Figure Draw()
    {
        var curves = standings.Order
            .Select(a => new Curve(standings.Labels[a], Style.Of(a), budgets, percents[a]))
            .ToList();
        var top = Math.Clamp(10 * Math.Ceiling(percents.Max(sums => sums.Max()) / 10 + 0.1), 10, 100);
        var title = standings.WithOptimum is [var only]
            ? only.Title
            : Numbers.Count(standings.WithOptimum.Count, "problem")
                + (standings.WithOptimum.Any(contest => contest.IsGenerated) ? ", with generated instances" : "");
        var plot =
            new LinePlot(title, x, Scale.Linear("targets reached (%)", 0, top), curves) { Width = 720, Height = 420 };
        return new(
            "targets",
            plot.ToSvg(),
            $"The share of {Scores.Targets.Length} target errors, from 100 down to 1e-08, that the runs had reached "
            + "within each budget. Higher and further left is better.");
    }
}
