namespace Nadir.Numerics;

/// <summary>
/// Solves an <see cref="ElasticProgram"/> whose B is a multiple of the identity, in memory linear in the number of
/// variables. It maximizes the dual one multiplier at a time, from the last solution's (Hildreth, 1957).
/// </summary>
internal sealed class DiagonalProgram(int variables, int rows) : ElasticProgram(variables, rows)
{
    private const int MostSweeps = 200, MostNewtonSteps = 60;

    // The step before it is clamped, then the bounds that it is clamped to.
    private readonly LaneArray vectors = new(3, variables);
    private double diagonal;

    public override void Solve(double diagonal)
    {
        this.diagonal = diagonal;
        Correct();
    }

    public override void Correct()
    {
        Lower.AsSpan(Rows).CopyTo(vectors.Values(1));
        Upper.AsSpan(Rows).CopyTo(vectors.Values(2));
        Gradient.CopyTo(vectors.Values(0));
        for (var i = 0; i < Rows; i++)
        {
            // A multiplier at its cap is a poor place to start from.
            if (!(Math.Abs(Multipliers[i]) < Penalty)) Multipliers[i] = 0;
            Kernels.AddScaled(vectors[0], Multipliers[i], Normals[i]);
        }

        Norms.Scale(vectors[0], -1 / diagonal);
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            var moved = 0.0;
            for (var i = 0; i < Rows; i++) moved = Math.Max(moved, Settle(i));
            vectors[0].CopyTo(StepRow);
            ClampStep();
            if (moved <= Slack + 1e-9 * Norms.Largest(Step)) break;
        }
    }

    // Finds the multiplier at which a row is met, by Newton steps within a bracket, and returns how far the step moved.
    private double Settle(int i)
    {
        var old = Multipliers[i];
        var (atZero, _) = Try(i, -old);
        var side = atZero > Upper[i] ? 1 : atZero < Lower[i] ? -1 : 0;
        var (low, high, size) = (0.0, Penalty, Math.Max(0, side * old));
        for (var steps = 0; side != 0 && steps < MostNewtonSteps; steps++)
        {
            var (value, fall) = Try(i, side * size - old);
            var miss = side * (value - (side > 0 ? Upper[i] : Lower[i]));
            if (Math.Abs(miss) <= Slack + 1e-14 * Math.Abs(value) || (miss > 0 && size == Penalty)) break;
            (low, high) = miss > 0 ? (size, high) : (low, size);
            var next = fall > 0 ? size + miss / fall : double.NaN;
            size = next > low && next < high ? next : high == Penalty ? Math.Min(10 * low + diagonal, Penalty) : (low + high) / 2;
        }

        Multipliers[i] = side * size;
        Kernels.AddScaled(vectors[0], (old - Multipliers[i]) / diagonal, Normals[i]);
        return Math.Abs(old - Multipliers[i]) / diagonal;
    }

    // The row's value if its multiplier changed by so much, and how fast it then falls.
    private (double Value, double Fall) Try(int i, double change)
    {
        Span<Lanes> normal = Normals[i], free = vectors[0], lower = vectors[1], upper = vectors[2];
        Lanes value = 0, fall = 0, pull = change / diagonal;
        for (var k = 0; k < normal.Length; k++)
        {
            var wanted = free[k] - pull * normal[k];
            value += normal[k] * Lanes.Clamp(wanted, lower[k], upper[k]);
            fall += Lanes.Select((wanted > lower[k]) & (wanted < upper[k]), normal[k] * normal[k], 0);
        }

        Work += 4.0 * Variables;
        return (value.Sum(), fall.Sum() / diagonal);
    }
}
