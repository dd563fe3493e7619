using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// One descent of <see cref="Bfgs"/>. Steps are measured in widths of the box and costs in units of the first gradient,
/// so neither the box's place nor the objective's scale matters.
/// </summary>
internal sealed class QuasiNewton
{
    private const int MostDenseVariables = 200, DefaultMemory = 20;
    private const double FirstDifference = 1e-7, FirstStride = 0.1;

    private readonly SearchContext search;
    private readonly Axes axes;
    private readonly Differences differences;
    private readonly Roughness roughness;
    private readonly LineSearch line;

    // The gradient, the last step, and the change in the gradient over that step.
    private readonly LaneArray rows;
    private readonly double[] direction;
    private readonly int[] free;
    private readonly bool prefersCentral;
    private double unit, measuredNoise, lastGain, pace;
    private bool isOver, isCentral, movesDiscrete, hasStep;
    private int updates, stalls;

    public QuasiNewton(SearchContext search, int workers = 1, int? memory = null)
    {
        var n = search.Dimension;
        (this.search, axes, Point) = (search, new Axes(search), search.NewBatch(1));
        (rows, direction, free) = (search.NewRows(3), new double[n], new int[n]);
        differences = new Differences(search, axes, Outputs.Cost(), Point, workers);
        roughness = new Roughness(search, axes, Outputs.Cost(), Point);
        line = new LineSearch(search, axes, Point, direction, workers);
        Curvature = memory is null && n <= MostDenseVariables
            ? new DenseCurvature(n)
            : new LimitedCurvature(n, memory ?? DefaultMemory);
        prefersCentral = workers >= 2 * n;
    }

    /// <summary>Where the descent stands. Put an evaluated point here before a descent.</summary>
    public Batch Point { get; }

    /// <summary>The Hessian as learned so far, in widths of the box and up to a factor.</summary>
    public Curvature Curvature { get; }

    private double Cost => Point.Costs[0];

    private Span<double> Gradient => rows.Values(0);

    private Span<double> LastStep => rows.Values(1);

    /// <summary>
    /// Goes downhill until it converges, or until it is plain that it will not get below <paramref name="rival"/>.
    /// </summary>
    public IEnumerable<Batch> Descend(double rival = double.PositiveInfinity) => Descend(rival, () => null);

    /// <summary>
    /// The same from the best point of each batch that <paramref name="restart"/> hands over to be evaluated, until it
    /// has
    /// none. Each descent becomes a rival of the later ones.
    /// </summary>
    public IEnumerable<Batch> Descend(double rival, Func<Batch?> restart)
    {
        for (Begin(); ;)
        {
            if (isOver)
            {
                rival = Math.Min(rival, Cost);
                if (restart() is not { } starts) yield break;
                yield return starts;
                Point.Set(0, starts, starts.IndexOfBest());
                Begin();
                continue;
            }

            ChooseDifferences();
            for (differences.Begin(isCentral); differences.Next();) yield return differences.Probes;
            Learn();

            var (before, noise, slope) = (Cost, Noise(), Aim());
            if (slope < 0)
            {
                for (BeginLine(slope, noise); line.Next();) yield return line.Trials;
                MoveTo(line.Best, 0);
            }

            var gain = before - Cost;
            pace = Math.Max(gain, 0.3 * pace);
            if (!movesDiscrete && pace > 0 && Cost - rival > 6 * pace)
            {
                isOver = true;
            }
            else if (gain > 10 * noise && gain > 1e-4 * -slope * line.Length && Norms.Largest(LastStep) > 1e-15)
            {
                (lastGain, stalls) = (gain, gain > 1e3 * noise ? 0 : stalls);
            }
            else if (movesDiscrete && axes.HasContinuous)
            {
                (movesDiscrete, unit) = (false, 0);
            }
            else if (!movesDiscrete && ++stalls <= 3)
            {
                if (stalls == 1) roughness.Begin();
                while (stalls == 1 && roughness.Next()) yield return roughness.Probes;
                Recover(noise);
            }
            else
            {
                before = Cost;
                foreach (var batch in axes.Discrete.Length > 0 ? TryNeighbours() : []) yield return batch;
                (isOver, unit, stalls, movesDiscrete) = (!(Cost < before), 0, 0, true);
            }
        }
    }

    private void Begin()
    {
        axes.Snap(Point[0]);
        (unit, measuredNoise, pace, stalls) = (0, 0, 0, 0);
        (isOver, isCentral, movesDiscrete, hasStep) =
            (!(Cost < double.MaxValue), prefersCentral, axes.Discrete.Length > 0, false);
    }

    // The remedies for a stall, in turn: differences that suit the measured noise, central ones, and a fresh model.
    private void Recover(double assumedNoise)
    {
        hasStep = false;
        if (stalls == 1) measuredNoise = roughness.Noise[0];
        if (stalls == 1 && measuredNoise > 30 * assumedNoise) return;
        if (isCentral && stalls > 1) (unit, stalls) = (0, 3);
        isCentral = true;
    }

    // Rounding of the cost and of the coordinates, or else what was measured.
    private double Noise()
    {
        var sum = 0.0;
        for (var j = 0; j < direction.Length; j++) sum += Math.Abs(Gradient[j] * Point[0][j] / axes.Widths[j]);
        return Math.Max(measuredNoise, Norms.Epsilon * (Math.Abs(Cost) + sum * unit));
    }

    // Each difference balances noise against the curvature along its axis (Stewart, 1967).
    private void ChooseDifferences()
    {
        var noise = Noise();
        var blind = measuredNoise > 0 ? Math.Max(30 * roughness.Spacing, FirstDifference) : FirstDifference;
        for (var j = 0; j < direction.Length; j++)
        {
            var share = unit > 0 ? Math.Sqrt(noise / unit / Curvature.Diagonal(j)) : blind;
            share = Math.Clamp(isCentral ? Math.Min(30 * share, Math.Pow(share, 2.0 / 3)) : share, 1e-15, 0.1);
            var length = Math.Max(share * axes.Widths[j], 16 * Norms.Epsilon * Math.Abs(Point[0][j]));
            differences.Steps[j] = axes.IsDiscrete(j) && !movesDiscrete ? 0 : length;
        }
    }

    private void Learn()
    {
        var change = rows.Values(2);
        for (var j = 0; j < change.Length; j++)
            change[j] = differences.Steps[j] > 0 ? differences.Slopes.Values(j)[0] * axes.Widths[j] : 0;

        var length = Norms.Length(change);
        if (!(length / unit is > 1e-40 and < 1e40)) Restart(length is > 0 and < double.MaxValue ? length : 0);
        for (var j = 0; j < change.Length; j++)
        {
            var slope = unit > 0 ? change[j] / unit : 0;
            (change[j], Gradient[j]) = (slope - Gradient[j], slope);
        }

        if (!hasStep) return;
        if (updates++ == 0)
        {
            // Well under the first curvature that is seen, since too little is soon corrected and too much is not.
            var measured = Kernels.Dot(rows[1], rows[2]) / Kernels.Dot(rows[1], rows[1]);
            if (measured > 0) Curvature.Reset(0.003 * measured);
        }

        Curvature.Learn(rows[1], rows[2]);
    }

    private void Restart(double gradientLength)
    {
        (unit, updates, hasStep, lastGain) = (gradientLength, 0, false, double.PositiveInfinity);
        Curvature.Reset(1 / (FirstStride * Math.Sqrt(direction.Length)));
    }

    // Sets the Newton direction among the coordinates that no bound holds, and returns the cost's slope along it.
    private double Aim()
    {
        var count = 0;
        direction.AsSpan().Clear();
        for (var j = 0; j < direction.Length; j++)
        {
            if (differences.Steps[j] > 0 && (Gradient[j] == 0 || Room(j, -Gradient[j]) > 0)) free[count++] = j;
        }

        for (var pass = 0; ; pass++)
        {
            var slope = 0.0;
            foreach (var j in free.AsSpan(0, count)) direction[j] = -Gradient[j];
            if (!Curvature.Solve(free.AsSpan(0, count), direction))
            {
                Restart(unit);
                Curvature.Solve(free.AsSpan(0, count), direction);
            }

            foreach (var j in free.AsSpan(0, count)) slope += unit * Gradient[j] * direction[j];
            if (pass == 3 || !(slope < 0)) return slope;

            // A coordinate that would meet its bound at once goes there if that is downhill, and the rest make do
            // without it.
            var (kept, soon) = (0, 0.02 * FirstLength(slope));
            foreach (var j in free.AsSpan(0, count))
            {
                if (Room(j, direction[j]) >= soon * Math.Abs(direction[j])) free[kept++] = j;
                else if (Gradient[j] * direction[j] >= 0) direction[j] = 0;
            }

            if (kept == count || kept == 0) return slope;
            count = kept;
        }
    }

    private double Room(int j, double heading) =>
        Math.Abs(axes.Snap(j, heading > 0 ? search.Upper[j] : search.Lower[j]) - Point[0][j]) / axes.Widths[j];

    // The Newton step, unless it promises far more than the last one gave or leaves the box far behind.
    private double FirstLength(double slope) =>
        Math.Min(Math.Min(1, 20 * lastGain / -slope), 0.5 / Norms.Largest(direction));

    private void BeginLine(double slope, double noise)
    {
        var (reach, first) = (Norms.Largest(direction), FirstLength(slope));
        var shortest = Math.Max(noise / -slope, 1e-16 / reach);
        if (movesDiscrete)
        {
            // Shorter than this, no discrete coordinate moves.
            var least = double.PositiveInfinity;
            foreach (var j in axes.Discrete)
            {
                var gap = Math.Abs(
                    axes.Move(j, Point[0][j], Math.CopySign(double.Epsilon, direction[j])) - Point[0][j]);
                if (gap > 0) least = Math.Min(least, 0.51 * gap / axes.Widths[j] / Math.Abs(direction[j]));
            }

            shortest = least < 2 / reach ? least : first;
        }

        line.Begin(slope, Math.Min(Math.Max(first, shortest), 1 / reach), shortest, 2 / reach);
    }

    private void MoveTo(Batch batch, int index)
    {
        var step = LastStep;
        for (var j = 0; j < step.Length; j++) step[j] = (batch[index][j] - Point[0][j]) / axes.Widths[j];
        hasStep = batch.Costs[index] < Cost;
        Point.Set(0, batch, index);
    }

    // Moves each discrete coordinate a place up and a place down, and keeps the best of each batch.
    private IEnumerable<Batch> TryNeighbours()
    {
        var probes = differences.Probes;
        for (var move = 0; move < 2 * axes.Discrete.Length;)
        {
            for (probes.Count = 0; probes.Count < probes.Capacity && move < 2 * axes.Discrete.Length; move++)
            {
                var j = axes.Discrete[move / 2];
                var moved = axes.Neighbour(j, Point[0][j], move % 2 == 0 ? 1 : -1);
                if (moved == Point[0][j]) continue;
                Kernels.Copy(Point.Row(0), probes.Row(probes.Count));
                probes[probes.Count++][j] = moved;
            }

            if (probes.Count == 0) yield break;
            yield return probes;
            if (probes.Costs[probes.IndexOfBest()] < Cost) Point.Set(0, probes, probes.IndexOfBest());
        }
    }
}
