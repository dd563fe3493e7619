namespace Nadir.Numerics;

/// <summary>
/// Solves an <see cref="ElasticProgram"/> exactly. Goldfarb and Idnani, "A Numerically Stable Dual Method for Solving
/// Strictly Convex Quadratic Programs", Mathematical Programming 27, 1983. The penalty is a cap on the multipliers: a
/// row that reaches it leaves the active set, and stays broken.
/// </summary>
internal sealed class DenseProgram(int variables, int rows) : ElasticProgram(variables, rows)
{
    // The paper's J and R, both transposed, so that their columns are rows here.
    private readonly LaneArray basis = new(variables, variables), triangle = new(variables, variables);
    private readonly LaneArray direction = new(1, variables);
    private readonly double[] image = new double[variables], shifts = new double[variables];
    private readonly int[] active = new int[variables];

    // Which end of its range an active row is held at: 1, −1, or 0 if it is not active.
    private readonly int[] sides = new int[rows + variables];
    private int count;

    public override void Solve(ReadOnlySpan<double> diagonal)
    {
        basis.All.Clear();
        for (var j = 0; j < Variables; j++) basis.Values(j)[j] = 1 / Math.Sqrt(diagonal[j]);
        Optimize();
    }

    /// <summary>
    /// Solves with a whole matrix B; false if that is not positive definite. Variables held at 0 are left out.
    /// </summary>
    public bool Solve(LaneArray hessian)
    {
        var floor = 1e-12 * Norms.Largest(Gradient);
        for (var i = 0; i < Variables; i++)
        {
            Span<double> from = hessian.Values(i), to = triangle.Values(i);
            for (var j = 0; j < i; j++) to[j] = IsHeld(i) || IsHeld(j) ? 0 : from[j];

            // The method starts from the free minimum, which must not lie so far out that the way back loses every
            // digit.
            to[i] = from[i] * (1 + 1e-13) + 1e-8 * Math.Abs(Gradient[i]) + floor;
        }

        if (!Cholesky.Factor(triangle, Variables)) return false;
        basis.All.Clear();
        for (var i = 0; i < Variables; i++)
        {
            var factors = triangle.Values(i);
            basis.Values(i)[i] = 1;
            for (var j = 0; j < i; j++) Kernels.AddScaled(basis[i][..Lanes.Blocks(j + 1)], -factors[j], basis[j]);
            Norms.Scale(basis[i], 1 / factors[i]);
        }

        Work += Math.Pow(Variables, 3) / 2;
        Optimize();
        return true;
    }

    /// <summary>Takes the shortest way, as B measures it, back onto the active rows.</summary>
    public override void Correct()
    {
        Project();
        ClampStep();
    }

    private bool IsHeld(int j) => Lower[Rows + j] == Upper[Rows + j];

    private double EndOf(int i, int side) => side > 0 ? Upper[i] : Lower[i];

    private double CapOf(int i) => i < Rows ? Penalty : double.PositiveInfinity;

    private void Optimize()
    {
        count = 0;
        sides.AsSpan().Clear();
        Multipliers.AsSpan().Clear();
        StepRow.Clear();
        for (var k = 0; k < Variables; k++)
            Kernels.AddScaled(StepRow, -Kernels.Dot(basis.Values(k), Gradient), basis[k]);

        var isFresh = false;
        for (var pivots = 20 + 10 * Variables + 3 * Rows; pivots > 0; pivots--)
        {
            var (worst, side) = MostBroken();
            if (worst < 0 && isFresh) break;
            isFresh = worst < 0;
            if (isFresh) Project();
            else if (!Enter(worst, side)) break;
        }

        ClampStep();
    }

    private (int Index, int Side) MostBroken()
    {
        var (worst, worstSide, most) = (-1, 0, Slack + 1e-13 * Norms.Largest(Step));
        Work += (double)(Rows + 8) * Variables;
        for (var i = 0; i < sides.Length; i++)
        {
            if (sides[i] != 0) continue;
            var value = ValueOf(i);

            // A row at its cap is amiss once it is no longer broken.
            var side = Multipliers[i] != 0 ? Math.Sign(Multipliers[i]) : value > Upper[i] ? 1 : -1;
            var miss = (Multipliers[i] != 0 ? -side : side) * (value - EndOf(i, side));
            if (miss > most) (worst, worstSide, most) = (i, side, miss);
        }

        return (worst, worstSide);
    }

    // Moves the multiplier of row p until the row is met or the multiplier can go no further (the paper's step 2).
    private bool Enter(int p, int side)
    {
        var heading = Multipliers[p] == 0 ? side : -side;
        while (true)
        {
            var outside = Resolve(p);
            var full = outside > 0
                ? Math.Max(0, heading * (ValueOf(p) - EndOf(p, side))) / outside
                : double.PositiveInfinity;
            var own = heading == side ? CapOf(p) - Math.Abs(Multipliers[p]) : Math.Abs(Multipliers[p]);
            var (length, blocker) = (Math.Min(full, own), -1);
            for (var k = 0; k < count; k++)
            {
                var (i, fall) = (active[k], heading * shifts[k] * sides[active[k]]);
                var room = Math.Max(0, fall > 0 ? sides[i] * Multipliers[i] : CapOf(i) - sides[i] * Multipliers[i]);
                if (room < length * Math.Abs(fall)) (length, blocker) = (room / Math.Abs(fall), k);
            }

            if (!double.IsFinite(length)) return false;
            if (outside > 0) Kernels.AddScaled(StepRow, -length * heading, direction[0]);
            for (var k = 0; k < count; k++) Multipliers[active[k]] -= length * heading * shifts[k];
            Multipliers[p] += length * heading;
            if (blocker >= 0)
            {
                var i = active[blocker];
                Multipliers[i] = heading * shifts[blocker] * sides[i] > 0 ? 0 : sides[i] * Penalty;
                Drop(blocker);
                continue;
            }

            if (full <= own) Add(p, side, Math.Sqrt(outside));
            else Multipliers[p] = heading == side ? side * Penalty : 0;
            return true;
        }
    }

    // Works out how the step and the active multipliers move with row p's multiplier, and returns the squared length of
    // the part of that row which the active ones do not span.
    private double Resolve(int p)
    {
        Work += 2.0 * Variables * Variables;
        for (var k = 0; k < Variables; k++)
            image[k] = p < Rows ? Kernels.Dot(basis[k], Normals[p]) : basis.Values(k)[p - Rows];
        direction.All.Clear();
        for (var k = count; k < Variables; k++) Kernels.AddScaled(direction[0], image[k], basis[k]);
        image.AsSpan(0, count).CopyTo(shifts);
        Cholesky.SolveTransposed(triangle, shifts.AsSpan(0, count));

        var outside = Kernels.Dot(image.AsSpan(count), image.AsSpan(count));
        return outside > 1e-24 * Kernels.Dot(image, image) ? outside : 0;
    }

    // A Householder reflection gathers the new row's part outside the active set in one column of J.
    private void Add(int p, int side, double length)
    {
        var pivot = -Math.CopySign(length, image[count]);
        Kernels.AddScaled(direction[0], -pivot, basis[count]);
        image[count] -= pivot;
        var scale = 1 / (pivot * image[count]);
        for (var k = count; k < Variables; k++) Kernels.AddScaled(basis[k], scale * image[k], direction[0]);

        image[count] = pivot;
        image.AsSpan(0, count + 1).CopyTo(triangle.Values(count));
        (active[count++], sides[p]) = (p, side);
    }

    // Givens rotations make R triangular again.
    private void Drop(int position)
    {
        sides[active[position]] = 0;
        count--;
        Work += 6.0 * Variables * (count - position);
        for (var k = position; k < count; k++)
        {
            active[k] = active[k + 1];
            Kernels.Copy(triangle[k + 1], triangle[k]);
        }

        for (var k = position; k < count; k++)
        {
            var length = Norms.Length(triangle.Values(k).Slice(k, 2));
            var (cos, sin) = (triangle.Values(k)[k] / length, triangle.Values(k)[k + 1] / length);
            for (var i = k; i < count; i++)
            {
                var column = triangle.Values(i);
                (column[k], column[k + 1]) =
                    (cos * column[k] + sin * column[k + 1], cos * column[k + 1] - sin * column[k]);
            }

            Span<Lanes> a = basis[k], b = basis[k + 1];
            for (var j = 0; j < a.Length; j++) (a[j], b[j]) = (cos * a[j] + sin * b[j], cos * b[j] - sin * a[j]);
        }
    }

    private void Project()
    {
        for (var k = 0; k < count; k++) shifts[k] = ValueOf(active[k]) - EndOf(active[k], sides[active[k]]);
        Cholesky.SolveLower(triangle, shifts.AsSpan(0, count));
        for (var k = 0; k < count; k++) Kernels.AddScaled(StepRow, -shifts[k], basis[k]);
    }
}
