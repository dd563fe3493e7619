using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The linear model of a constrained problem around a point, and the quadratic program that gives a step from it. Steps
/// are in widths of the box and each constraint is divided by the length of its gradient, so the user's scales drop
/// out. Output 0 is the objective and output k + 1 is constraint k.
/// </summary>
internal sealed class Linearization
{
    // A row is given up once holding it would take this many times the objective's pull.
    private const double Stiffness = 1e6;

    private readonly SearchContext search;
    private readonly Axes axes;
    private readonly ElasticProgram program;
    private readonly double[] gradient, diagonal, lengths, weights, errors;
    private readonly bool[] isMoving;
    private readonly int count;

    public Linearization(SearchContext search, Axes axes, bool isDense)
    {
        var n = search.Dimension;
        (this.search, this.axes, count) = (search, axes, search.Constraints.Length);
        program = isDense ? new DenseProgram(n, count) : new DiagonalProgram(n, count);
        (gradient, diagonal, isMoving, Multipliers) = (new double[n], new double[n], new bool[n], new double[count]);
        (lengths, weights, errors) = (new double[count + 1], new double[count], new double[count + 1]);
    }

    /// <summary>The objective's unit: the length of its first gradient. 0 until there is one.</summary>
    public double Unit { get; set; }

    /// <summary>By how many units the objective would fall if each constraint gave way by 1.</summary>
    public double[] Multipliers { get; }

    /// <summary>The factor by which the last step's multipliers outweigh those of the step before.</summary>
    public double MultiplierGrowth { get; private set; }

    /// <summary>Whether the last step could not meet the linearized constraints.</summary>
    public bool IsElastic { get; private set; }

    /// <summary>The share of its distance from a bound that a continuous coordinate may cover in one step.</summary>
    public double Approach { get; set; } = 1;

    public Span<double> Step => program.Step;

    public double Work => program.Work;

    /// <summary>The length of an output's gradient among the coordinates that move.</summary>
    public double LengthOf(int output) => lengths[output];

    /// <summary>The error that rounding and noise put in an output.</summary>
    public double ErrorOf(int output) => errors[output];

    public void ForgetWeights() => weights.AsSpan().Clear();

    /// <summary>Takes in the slopes that were measured at a point, where the outputs were these.</summary>
    public void Update(
        Differences differences, ReadOnlySpan<double> point, ReadOnlySpan<double> values, ReadOnlySpan<double> noise)
    {
        for (var j = 0; j < isMoving.Length; j++) isMoving[j] = differences.Steps[j] > 0;
        for (var k = 0; k <= count; k++)
        {
            var row = k == 0 ? gradient : program.Normals.Values(k - 1);
            var magnitude = Math.Abs(values[k]);
            for (var j = 0; j < row.Length; j++)
            {
                var slope = isMoving[j] ? differences.Slopes.Values(j)[k] : 0;
                row[j] = Math.Clamp(slope * axes.Widths[j], -1e300, 1e300);
                magnitude += Math.Abs(slope * point[j]);
            }

            (lengths[k], errors[k]) = (Norms.Length(row), Math.Max(Norms.Epsilon * magnitude, noise[k]));
            if (k == 0 && Unit == 0) Unit = lengths[0] > 0 ? lengths[0] : 1;
            var divisor = k == 0 ? Unit : lengths[k];
            for (var j = 0; divisor > 0 && j < row.Length; j++) row[j] /= divisor;
        }
    }

    /// <summary>Adds a multiple of the Lagrangian's gradient, at the last multipliers.</summary>
    public void AddLagrangianGradient(LaneArray rows, int row, double factor)
    {
        var sum = rows.Values(row);
        for (var j = 0; j < sum.Length; j++) sum[j] += factor * gradient[j];
        for (var k = 0; k < count; k++)
        {
            if (Multipliers[k] != 0)
                Kernels.AddScaled(rows[row], factor * Multipliers[k] * lengths[k + 1], program.Normals[k]);
        }
    }

    /// <summary>
    /// Finds the step of sequential quadratic programming, within a radius, and weighs the merit function to suit it.
    /// </summary>
    /// <returns>The fall in merit that the step promises.</returns>
    public double Solve(Curvature curvature, ReadOnlySpan<double> position, ReadOnlySpan<double> values, double radius)
    {
        gradient.CopyTo(program.Gradient);
        Bound(position, radius);
        for (var k = 0; k < count; k++) SetRange(k, values[k + 1], margin: 0);

        var floor = 1e-9 * lengths[0] / Unit + 1e-100;
        for (var j = 0; j < diagonal.Length; j++)
            diagonal[j] = curvature.Diagonal(j) is > 0 and < 1e100 and var entry ? entry + floor : 1;
        program.Penalty = Stiffness * (lengths[0] / Unit + radius * Norms.Largest(diagonal));
        if (curvature is not DenseCurvature dense || !((DenseProgram)program).Solve(dense.Matrix))
        {
            curvature.Reset(1);
            for (var j = 0; j < diagonal.Length; j++) curvature.SetDiagonal(j, diagonal[j]);
            program.Solve(diagonal);
        }

        return Weigh(values);
    }

    /// <summary>
    /// The second-order correction: bends the step to allow for the outputs that were found at its end.
    /// </summary>
    public void Correct(ReadOnlySpan<double> reached)
    {
        for (var k = 0; k < count; k++) SetRange(k, reached[k + 1] - lengths[k + 1] * program.ValueOf(k), margin: 0);
        program.Correct();
    }

    /// <summary>
    /// Finds the shortest step to just inside the constraints; the further inside, the greater the caution.
    /// </summary>
    public void SolveForFeasibility(ReadOnlySpan<double> position, ReadOnlySpan<double> values, double caution)
    {
        program.Gradient.Clear();
        Bound(position, 1);
        var worst = 0.0;
        for (var k = 0; k < count; k++)
        {
            if (lengths[k + 1] > 0)
                worst = Math.Max(worst, search.Constraints[k].Violation(values[k + 1]) / lengths[k + 1]);
        }

        for (var k = 0; k < count; k++)
            SetRange(k, values[k + 1], caution * Math.Max(2 * errors[k + 1], 0.02 * worst * lengths[k + 1]));
        diagonal.AsSpan().Fill(1);
        program.Penalty = Stiffness * Math.Max(worst, Norms.Epsilon);
        program.Multipliers.AsSpan().Clear();
        program.Solve(diagonal);
    }

    /// <summary>How much lower the exact penalty function is for the outputs <paramref name="to"/>, in units.</summary>
    public double Gain(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        var gain = (from[0] - to[0]) / Unit;
        for (var k = 0; k < count; k++)
        {
            var constraint = search.Constraints[k];
            gain += weights[k] * (constraint.Violation(from[k + 1]) - constraint.Violation(to[k + 1]));
        }

        return double.IsNaN(gain) ? double.NegativeInfinity : gain;
    }

    /// <summary>The share of the merit that is due to broken constraints.</summary>
    public double Penalty(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = 0; k < count; k++) sum += weights[k] * search.Constraints[k].Violation(values[k + 1]);
        return sum;
    }

    /// <summary>The least gain that is more than noise.</summary>
    public double LeastGain()
    {
        var sum = errors[0] / Unit;
        for (var k = 0; k < count; k++) sum += Math.Abs(Multipliers[k]) * errors[k + 1];
        return sum;
    }

    private void Bound(ReadOnlySpan<double> position, double radius)
    {
        for (var j = 0; j < position.Length; j++)
        {
            var (reach, share) = (isMoving[j] ? radius : 0, axes.IsDiscrete(j) ? 1 : Approach);
            program.Lower[count + j] =
                Math.Max(-reach, share * (axes.Snap(j, search.Lower[j]) - position[j]) / axes.Widths[j]);
            program.Upper[count + j] =
                Math.Min(reach, share * (axes.Snap(j, search.Upper[j]) - position[j]) / axes.Widths[j]);
        }
    }

    private void SetRange(int k, double value, double margin)
    {
        var (constraint, length) = (search.Constraints[k], lengths[k + 1]);
        var limit = constraint.IsEquality ? Math.Max(0, constraint.Tolerance - margin) : -margin;
        program.Upper[k] = length > 0 ? (limit - value) / length : double.PositiveInfinity;
        program.Lower[k] = length > 0 && constraint.IsEquality ? (-limit - value) / length : double.NegativeInfinity;
    }

    // Each weight stays above its multiplier (Powell, 1978), and above a floor so that no constraint is broken for
    // free.
    private double Weigh(ReadOnlySpan<double> values)
    {
        var (wasElastic, promise) = (IsElastic, -Kernels.Dot(gradient, Step));
        var floor = 0.1 * Math.Abs(promise) / Math.Max(Norms.Length(Step), 1e-300);
        var (before, after) = (0.0, 0.0);
        IsElastic = Norms.Largest(program.Multipliers.AsSpan(0, count)) >= program.Penalty;
        for (var k = 0; k < count; k++)
        {
            var (constraint, length) = (search.Constraints[k], lengths[k + 1]);
            if (length == 0)
            {
                Multipliers[k] = 0;
                continue;
            }

            (before, after) = (before + Math.Abs(Multipliers[k]) * length, after + Math.Abs(program.Multipliers[k]));
            Multipliers[k] = program.Multipliers[k] / length;
            var needed = Math.Max(1.5 * Math.Abs(Multipliers[k]), floor / length);
            weights[k] =
                IsElastic ? program.Penalty / length : wasElastic ? needed : Math.Max(needed, 0.5 * weights[k]);
            var expected = values[k + 1] + length * program.ValueOf(k);
            promise += weights[k] * (constraint.Violation(values[k + 1]) - constraint.Violation(expected));
        }

        MultiplierGrowth = before > 0 && after / before < 1e100 ? after / before : 1;
        return promise;
    }
}
