using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Least squares within bounds, after Levenberg (1944) and Marquardt (1963), on finite differences. A step that falls
/// short is bent by the residuals found at its end, which follows a curved valley as the geodesic acceleration of
/// Transtrum and Sethna (2012) does. It minimizes the objective and pays no heed to constraints.
/// </summary>
internal sealed class LevenbergMarquardt
{
    private const int MostCorrections = 4, MostFailures = 12;
    private const double FirstDifference = 3e-8;

    private readonly SearchContext search;
    private readonly Axes axes;
    private readonly Differences differences;
    private readonly DampedLeastSquares model;
    private readonly Batch trial, found;
    private readonly double[] reduced, corrected, step, scales;
    private readonly bool[] isHeld;

    // For how many steps in a row each parameter has been stopped short of a bound.
    private readonly int[] pressed;
    private double damping, magnitude;

    public LevenbergMarquardt(SearchContext search, int workers)
    {
        var n = search.Dimension;
        (this.search, axes) = (search, new Axes(search));
        (Point, trial, found) = (search.NewBatch(1, true), search.NewBatch(1, true), search.NewBatch(1, true));
        differences = new Differences(search, axes, Outputs.Residuals(search), Point, workers);
        model = new DampedLeastSquares(differences.Slopes);
        (reduced, corrected, step, scales) = (new double[n], new double[n], new double[n], new double[n]);
        (isHeld, pressed, IsFrozen) = (new bool[n], new int[n], new bool[n]);
    }

    /// <summary>Where the descent stands. Put a point with its residuals here before <see cref="Descend"/>.</summary>
    public Batch Point { get; }

    /// <summary>The parameters that a descent leaves alone.</summary>
    public bool[] IsFrozen { get; }

    /// <summary>
    /// Whether steps are damped by their size relative to each parameter, and not by their effect on the residuals.
    /// </summary>
    public bool DampsRelatively { get; set; }

    /// <summary>Whether the last descent ran out of iterations.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>How far rounding alone may move the sum of squares at the point.</summary>
    public double Rounding =>
        4 * Norms.Epsilon * magnitude * (Math.Sqrt(Cost / search.ResidualCount) + 100 * Norms.Epsilon * magnitude);

    private double Cost => Point.Objective(0);

    /// <summary>
    /// Descends until it converges, or until it is plain that it will not get below <paramref name="rival"/>.
    /// </summary>
    public IEnumerable<Batch> Descend(double rival, double firstDamping, int iterations)
    {
        WasCutShort = false;
        if (!(Cost < double.MaxValue)) yield break;
        axes.Snap(Point[0]);
        pressed.AsSpan().Clear();
        scales.AsSpan().Clear();
        (damping, magnitude) = (firstDamping, 0);
        var (difference, isCentral, pace) = (FirstDifference, false, 0.0);
        for (var iteration = 0; iteration < iterations && Cost > 0; iteration++)
        {
            ChooseDifferences(difference);
            for (differences.Begin(isCentral); differences.Next();) yield return differences.Probes;
            Learn();

            var (before, reachable) = (Cost, Kernels.Dot(reduced, reduced));
            for (var (failures, growth) = (0, 3.0); failures < MostFailures; failures++)
            {
                if (Cost < before || !(reachable > Rounding)) break;
                var promise = Aim(reduced);
                var best = double.PositiveInfinity;
                for (var corrections = 0; promise > 0 && corrections <= MostCorrections; corrections++)
                {
                    yield return trial;
                    if (!(trial.Objective(0) < best)) break;
                    var isWorthMore = trial.Objective(0) - (before - promise) < 0.7 * (best - (before - promise));
                    found.Set(0, trial, 0);
                    best = found.Objective(0);
                    if (before - best > 0.8 * promise || !isWorthMore || !Correct()) break;
                }

                if (best < before) Accept((before - best) / promise);
                else if (promise is >= 0 && promise < Rounding && axes.Discrete.Length == 0) break;
                else (damping, growth) = (Math.Max(damping * growth, 1e-30), 2 * growth);

                // A bound may be where the model breaks down.
                if (promise > 0 && double.IsInfinity(best)) pressed.AsSpan().Fill(-3);
            }

            pace = Math.Max(before - Cost, 0.7 * pace);
            var lead = Cost - rival;
            if (lead > 10 * pace && (lead > 3 * reachable || lead > 100 * pace) && iteration > 2) yield break;
            var isOverdamped = Cost < before && damping > 1e-9 && reachable > 1e-9 * Cost;
            if (before - Cost > 1e-11 * Cost + Rounding || isOverdamped) continue;

            // Only a new best is worth finer slopes, and then wider ones in case the model's own arithmetic is rough.
            if (lead > -1e-9 * Cost || reachable < 1e-12 * Cost + Rounding || difference > 1e-3) yield break;
            (difference, isCentral, damping) = (100 * difference, true, 1e-9);
        }

        WasCutShort = Cost > 0;
    }

    // A step in proportion to the parameter, yet large enough to show in the residuals when the parameter is near zero.
    private void ChooseDifferences(double share)
    {
        for (var j = 0; j < step.Length; j++)
        {
            var (size, width) = (Math.Abs(Point[0][j]), axes.Widths[j]);
            var own =
                search.Variables[j].Kind == VariableKind.Log ? 1 : size > 0 ? Math.Min(size, width) : 1e-3 * width;
            var visible = magnitude == 0
                ? 0
                : model.Lengths[j] > 0 ? share * 0.01 * magnitude / model.Lengths[j] : double.MaxValue;
            visible = Math.Min(visible, Math.Min(1e3 * Math.Max(differences.Steps[j], share * own), 1e-3 * width));
            differences.Steps[j] = IsFrozen[j]
                ? 0
                : Math.Max(Math.Max(share * own, visible), 1e3 * Norms.Epsilon * size + 1e-300);
            if (IsFrozen[j]) differences.Slopes[j].Clear();
        }
    }

    private void Learn()
    {
        model.Factor();
        model.Reduce(Point.Residuals(0), reduced);

        // About the length of the model's values, which the residuals do not show.
        magnitude = Math.Sqrt(Cost);
        for (var j = 0; j < step.Length; j++)
            magnitude = Math.Max(magnitude, Math.Min(model.Lengths[j] * Math.Abs(Point[0][j]), 1e150));
        for (var j = 0; j < step.Length; j++)
        {
            var size = search.Variables[j].Kind == VariableKind.Log ? 1 : Math.Abs(Point[0][j]);
            var relative = Math.Sqrt(Cost) / Math.Min(Math.Max(size, 1e5 * differences.Steps[j]), axes.Widths[j]);
            scales[j] = DampsRelatively ? relative : Math.Max(model.Lengths[j], 0.5 * scales[j]);
        }
    }

    // Puts the damped step for these residuals in the trial, and returns the fall in cost that the model promises for
    // it.
    private double Aim(ReadOnlySpan<double> residuals)
    {
        var x = Point[0];
        for (var j = 0; j < step.Length; j++)
        {
            var heading = model.Downhill(j, reduced);
            (step[j], isHeld[j]) = (0, IsFrozen[j] || (heading != 0 && x[j] == BoundOf(j, heading)));
        }

        for (var isSettled = false; !isSettled;)
        {
            model.Solve(residuals, damping, scales, isHeld, step);
            isSettled = true;
            for (var j = 0; j < step.Length; j++)
            {
                var wanted = x[j] + step[j];
                if (isHeld[j] || (axes.Clamp(j, wanted) == wanted && !axes.IsDiscrete(j))) continue;

                // On a bound of zero a term would vanish and take its other parameters with it, so a bound is neared
                // first.
                step[j] = (axes.Snap(j, wanted) - x[j]) * (pressed[j] >= 3 || axes.IsDiscrete(j) ? 1 : 0.9);
                (isHeld[j], isSettled) = (true, false);
            }
        }

        for (var j = 0; j < step.Length; j++)
        {
            var bound = BoundOf(j, step[j]);
            trial[0][j] = step[j] == bound - x[j] ? bound : axes.Snap(j, x[j] + step[j]);
        }

        corrected.AsSpan().Clear();
        model.AddEffect(corrected, 1, step);
        return -2 * Kernels.Dot(corrected, reduced) - Kernels.Dot(corrected, corrected);
    }

    private double BoundOf(int j, double heading) => axes.Snap(j, heading > 0 ? search.Upper[j] : search.Lower[j]);

    // Aims again as if the error of the linear model at the last trial held everywhere. False if that is no small
    // change.
    private bool Correct()
    {
        Span<double> residuals = stackalloc double[step.Length];
        model.Reduce(found.Residuals(0), residuals);
        model.AddEffect(residuals, -1, step);
        Aim(residuals);
        var (change, length) = (0.0, 0.0);
        for (var j = 0; j < step.Length; j++)
        {
            change += Math.Pow(scales[j] * (trial[0][j] - found[0][j]), 2);
            length += Math.Pow(scales[j] * (found[0][j] - Point[0][j]), 2);
        }

        return change > 0 && change < 0.5 * length;
    }

    private void Accept(double ratio)
    {
        for (var j = 0; j < step.Length; j++)
        {
            var (from, to) = (Point[0][j], found[0][j]);
            var isNearing = Math.Abs(to - from) >= 0.89 * Math.Abs(BoundOf(j, to - from) - from);
            pressed[j] = isNearing ? pressed[j] + 1 : 0;
        }

        Point.Set(0, found, 0);
        damping *= ratio > 0.75 ? 0.15 : ratio > 0.25 ? 0.6 : 2;
    }
}
