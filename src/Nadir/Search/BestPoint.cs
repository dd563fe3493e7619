using System.Collections.Immutable;

namespace Nadir;

/// <summary>
/// The best point of a run, and the one rule for comparing points: less violation first, then less objective.
/// </summary>
internal sealed class BestPoint(int dimension, ImmutableArray<Constraint> constraints)
{
    // Scales a violation to a cost that lies above any plausible objective and keeps all of its digits.
    private const double Barrier = 1e150;

    public Batch Batch { get; } = new(1, dimension, constraints.Length, 0);

    /// <summary>The objective, negated when maximizing; +∞ while there is no point.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    public double Violation { get; private set; } = double.PositiveInfinity;

    public bool Exists => Objective < double.PositiveInfinity;

    /// <summary>Writes the cost of a point of a constrained problem, and returns its violation.</summary>
    public double Grade(Batch batch, int index, double objective)
    {
        var values = batch.Constraints(index);
        var violation = 0.0;
        for (var k = 0; k < values.Length; k++) violation += constraints[k].Violation(values[k]);
        if (objective == double.PositiveInfinity) violation = double.PositiveInfinity;

        batch.SetObjective(index, objective);
        batch.Costs[index] = violation == 0 ? objective : Barrier * Math.Max(violation, 1e-50);
        return violation;
    }

    public bool IsBeatenBy(double objective, double violation) =>
        violation < Violation || (violation == Violation && objective < Objective);

    public void Set(Batch batch, int index, double objective, double violation)
    {
        Batch.Set(0, batch, index);
        (Objective, Violation) = (objective, violation);
    }
}
