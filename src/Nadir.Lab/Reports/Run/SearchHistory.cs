using Nadir.Numerics;

namespace Nadir.Lab.Reports.Run;

/// <summary>
/// Stands in for the objective of a problem with two free variables, and keeps a sample of the points that it is given.
/// Evaluation n is kept with the chance 300/n, so a billion leave under 5,000, and the early exploration is not lost
/// among the many points near the end. The choice depends on n alone, and so not on the number of workers.
/// </summary>
internal sealed class SearchHistory(Problem problem, int first, int second) : Objective
{
    public const int AlwaysKept = 300;

    // By number: a journal evaluates an earlier run's points again before this one begins.
    private readonly SortedDictionary<long, (double X, double Y)> points = [];
    private readonly Lock gate = new();

    public override IReadOnlyList<Constraint> Constraints => problem.Constraints;

    public override int ResidualCount => problem.Objective.ResidualCount;

    /// <summary>The same problem, evaluated through this objective.</summary>
    public Problem AsProblem() => problem.With(this);

    public override double Evaluate(in Evaluation evaluation)
    {
        var number = evaluation.Number;
        if (Seeds.Derive(0, number) % (number + 1) < AlwaysKept)
        {
            lock (gate) points[number] = (evaluation.Point[first], evaluation.Point[second]);
        }

        return problem.Evaluate(evaluation);
    }

    /// <summary>The sample, in order, without the evaluations that came after the run's last.</summary>
    public List<(double X, double Y)> Of(SolveResult result) =>
        [.. points.Where(point => point.Key < result.Evaluations).Select(point => point.Value)];
}
