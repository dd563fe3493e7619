namespace Nadir;

/// <summary>
/// The means of repeated evaluations of one point, by Welford's updates. Failed evaluations are left out.
/// </summary>
internal sealed class Tally(int constraintCount)
{
    private readonly double[] constraints = new double[constraintCount];
    private double squares;

    public int Count { get; private set; }

    /// <summary>The mean objective; +∞ while there is none.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    /// <summary>The mean value of each constraint.</summary>
    public ReadOnlySpan<double> Constraints => constraints;

    /// <summary>The variance of one draw of the objective; NaN before there are two.</summary>
    public double Variance => Count > 1 ? squares / (Count - 1) : double.NaN;

    /// <summary>Whether some constraint gave two different values.</summary>
    public bool HasNoisyConstraint { get; private set; }

    public void Clear() => (Count, squares, Objective, HasNoisyConstraint) = (0, 0, double.PositiveInfinity, false);

    public void Add(Batch batch, int index)
    {
        var objective = batch.Objective(index);
        if (objective == double.PositiveInfinity) return;
        var values = batch.Constraints(index);
        if (++Count == 1)
        {
            Objective = objective;
            values.CopyTo(constraints);
            return;
        }

        var surprise = objective - Objective;
        Objective += objective / Count - Objective / Count;
        squares += surprise * (objective - Objective);
        for (var k = 0; k < values.Length; k++)
        {
            if (values[k].Equals(constraints[k])) continue;
            constraints[k] += (values[k] - constraints[k]) / Count;
            HasNoisyConstraint = true;
        }
    }
}
