namespace Nadir.Algorithms;

/// <summary>The numbers that a local method reads from an evaluated point. An instance reuses its buffer.</summary>
internal sealed class Outputs
{
    // From here on a cost marks a point as infeasible or as refused, and says nothing of the objective's slope.
    private const double Wall = 1e100;

    private readonly Kind kind;
    private readonly double[] buffer;

    private Outputs(Kind kind, int count) =>
        (this.kind, Count, buffer) = (kind, count, new double[kind == Kind.Residuals ? 0 : count]);

    private enum Kind
    {
        Cost,
        Constraints,
        Residuals,
    }

    public int Count { get; }

    public bool NeedsResiduals => kind == Kind.Residuals;

    public static Outputs Cost() => new(Kind.Cost, 1);

    /// <summary>The objective, then each constraint's value.</summary>
    public static Outputs Constraints(SearchContext search) => new(Kind.Constraints, 1 + search.Constraints.Length);

    public static Outputs Residuals(SearchContext search) => new(Kind.Residuals, search.ResidualCount);

    /// <summary>The outputs of a point, valid until the next call; empty if any is missing.</summary>
    public ReadOnlySpan<double> Read(Batch batch, int index)
    {
        var first = kind == Kind.Cost ? batch.Costs[index] : batch.Objective(index);
        if (!(first < double.MaxValue)) return [];
        if (kind == Kind.Residuals) return batch.Residuals(index);

        buffer[0] = first;
        var constraints = batch.Constraints(index);
        for (var k = 1; k < buffer.Length; k++)
        {
            if (!(constraints[k - 1] < double.MaxValue)) return [];
            buffer[k] = Math.Max(constraints[k - 1], -Wall);
        }

        return buffer;
    }

    /// <summary>
    /// The outputs of a probe near the first point of <paramref name="origin"/>; empty if a wall lies between them.
    /// </summary>
    public ReadOnlySpan<double> ReadNear(Batch origin, Batch probes, int index) =>
        kind == Kind.Cost && probes.Costs[index] >= Wall != origin.Costs[0] >= Wall ? [] : Read(probes, index);
}
