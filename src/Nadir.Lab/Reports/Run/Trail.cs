namespace Nadir.Lab.Reports.Run;

/// <summary>A new best point: how the run stood, and where, if the problem has two variables to draw.</summary>
internal readonly record struct Step(SolveProgress Progress, double X, double Y);

/// <summary>A run's improvements, thinned to a fixed number. The first and the last are always kept.</summary>
internal sealed class Trail(Problem problem)
{
    public const int Capacity = 2000;

    private readonly List<Step> steps = [];

    // The least ratio between the evaluation counts of neighbouring steps. It grows whenever the list is full.
    private double spacing = 1;

    /// <summary>The positions of the variables that are not fixed.</summary>
    public IReadOnlyList<int> Free { get; } =
        [.. problem.Variables.Index().Where(entry => !entry.Item.IsFixed).Select(entry => entry.Index)];

    public IReadOnlyList<Step> Steps => steps;

    public void Add(SolveProgress progress, ReadOnlySpan<double> point)
    {
        Append(Free is [var x, var y] ? new(progress, point[x], point[y]) : new(progress, 0, 0));
        while (steps.Count > Capacity)
        {
            spacing = Math.Max(spacing * spacing, 1.0001);
            Step[] all = [.. steps];
            steps.Clear();
            foreach (var step in all) Append(step);
        }
    }

    // The last step is provisional: the next takes its place unless it lies far enough beyond the one before.
    private void Append(Step step)
    {
        if (steps is [.., var before, var last]
            && last.Progress.Evaluations < spacing * before.Progress.Evaluations
            && step.Progress.Evaluations < spacing * last.Progress.Evaluations
            && last.Progress.IsFeasible == before.Progress.IsFeasible)
        {
            steps.RemoveAt(steps.Count - 1);
        }

        steps.Add(step);
    }
}
