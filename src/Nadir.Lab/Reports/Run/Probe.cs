namespace Nadir.Lab.Reports.Run;

/// <summary>Makes and counts the extra evaluations behind a report's pictures.</summary>
internal sealed class Probe(SolveResult result, CancellationToken cancellation)
{
    private readonly double[] point = new double[result.Point.Length];
    private readonly double[] constraints = new double[result.Problem.Constraints.Length];

    public long Evaluations { get; private set; }

    /// <summary>The outcome at the best point with some of its variables changed; NaN where there is none.</summary>
    public (double Value, bool IsFeasible) At(params ReadOnlySpan<(int Variable, double Value)> changes)
    {
        cancellation.ThrowIfCancellationRequested();
        var problem = result.Problem;
        result.Point.CopyTo(point);
        foreach (var (j, value) in changes) point[j] = problem.Variables[j].Nearest(value);
        try
        {
            var value = problem.Evaluate(new Evaluation
            {
                Point = point,
                Constraints = constraints,
                Number = result.Evaluations + Evaluations++,
                RunSeed = result.Seed,
                CancellationToken = cancellation,
            });
            return (value, problem.Constraints.Zip(constraints).All(pair => pair.First.Violation(pair.Second) == 0));
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            // The search may never have been here. An objective that throws leaves a gap, and does not cost the report.
            return (double.NaN, false);
        }
    }
}
