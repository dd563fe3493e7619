namespace Nadir.Numerics;

/// <summary>
/// Solves an <see cref="ElasticProgram"/> whose B is diagonal, in memory linear in the number of
/// variables. It maximizes the dual one multiplier at a time, from the last solution's (Hildreth, 1957).
/// </summary>
internal sealed class DiagonalProgram(int variables, int rows) : ElasticProgram(variables, rows)
{
    private const int MostSweeps = 200, MostNewtonSteps = 60;

    // The step before it is clamped, the bounds that it is clamped to, and the inverse of B.
    private readonly LaneArray vectors = new(4, variables);

    // The blocks between each row's first and last entry. A constraint on a few neighbouring variables has few.
    private readonly (int First, int Count)[] spans = new (int, int)[rows];

    public override void Solve(ReadOnlySpan<double> diagonal)
    {
        for (var j = 0; j < Variables; j++) vectors.Values(3)[j] = 1 / diagonal[j];
        for (var i = 0; i < Rows; i++)
        {
            var first = Math.Max(Normals.Values(i).IndexOfAnyExcept(0.0), 0) / Lanes.Count;
            spans[i] = (first, Lanes.Blocks(Normals.Values(i).LastIndexOfAnyExcept(0.0) + 1) - first);
        }

        Work += 4.0 * Rows * Variables;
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

        for (var k = 0; k < vectors.Blocks; k++) vectors[0][k] *= -vectors[3][k];
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            var worst = 0.0;
            for (var i = 0; i < Rows; i++) worst = Math.Max(worst, Settle(i));
            vectors[0].CopyTo(StepRow);
            ClampStep();
            if (worst <= Slack + 1e-6 * Norms.Largest(Step)) break;
        }
    }

    // Finds the multiplier at which a row is met, by Newton steps within a bracket, and returns how far the row moved.
    private double Settle(int i)
    {
        var old = Multipliers[i];
        var (atZero, _) = Try(i, -old);
        var before = old == 0 ? atZero : Try(i, 0).Value;
        var side = atZero > Upper[i] ? 1 : atZero < Lower[i] ? -1 : 0;
        var (low, high, size) = (0.0, Penalty, Math.Max(0, side * old));
        for (var steps = 0; side != 0 && steps < MostNewtonSteps; steps++)
        {
            var (value, fall) = Try(i, side * size - old);
            var miss = side * (value - (side > 0 ? Upper[i] : Lower[i]));
            if (Math.Abs(miss) <= Slack + 1e-14 * Math.Abs(value) || (miss > 0 && size == Penalty)) break;
            (low, high) = miss > 0 ? (size, high) : (low, size);
            var next = fall > 0 ? size + miss / fall : double.NaN;
            size = next > low && next < high
                ? next
                : high == Penalty ? Math.Min(10 * low + 1e-9 * Penalty, Penalty) : (low + high) / 2;
        }

        Multipliers[i] = side * size;
        if (Multipliers[i] == old) return 0;
        Span<Lanes> normal = Normals[i], free = vectors[0], inverse = vectors[3];
        var (first, count) = spans[i];
        for (var k = first; k < first + count; k++) free[k] += (old - Multipliers[i]) * inverse[k] * normal[k];
        return Math.Abs(before - Math.Clamp(atZero, Lower[i], Upper[i]));
    }

    // The row's value if its multiplier changed by so much, and how fast it then falls.
    private (double Value, double Fall) Try(int i, double change)
    {
        var (first, count) = spans[i];
        Span<Lanes> normal = Normals[i], free = vectors[0];
        Span<Lanes> lower = vectors[1], upper = vectors[2], inverse = vectors[3];
        Lanes value = 0, fall = 0, pull = change;
        for (var k = first; k < first + count; k++)
        {
            var wanted = free[k] - pull * inverse[k] * normal[k];
            value += normal[k] * Lanes.Clamp(wanted, lower[k], upper[k]);
            fall += Lanes.Select((wanted > lower[k]) & (wanted < upper[k]), inverse[k] * normal[k] * normal[k], 0);
        }

        Work += 4.0 * Lanes.Count * count;
        return (value.Sum(), fall.Sum());
    }
}
