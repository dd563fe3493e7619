using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Sequential quadratic programming on finite differences: a damped BFGS model of the Lagrangian, elastic constraints,
/// a limit on each move, and a search on the exact penalty function along an arc with second-order corrections.
/// Nocedal and Wright, "Numerical Optimization", 2006, chapter 18. Its steps approach a constraint from outside, so it
/// also steps back to points that are exactly feasible.
/// </summary>
internal sealed class Sqp
{
    private const int MostDenseVariables = 500, MostCorrections = 3, MostBacktracks = 8, MostRepairs = 8;
    private const double FirstRadius = 0.3;

    private readonly SearchContext search;
    private readonly Axes axes;
    private readonly Outputs outputs;
    private readonly Differences differences;
    private readonly Roughness roughness;
    private readonly Curvature curvature;
    private readonly Batch trial, found;

    // The last move of the point, and the change that it brought in the Lagrangian's gradient.
    private readonly LaneArray pair;

    // The position is the point before its discrete coordinates are rounded; the values are the outputs there.
    private readonly double[] position, values, tried, reached, foundPosition, step, bend;
    private double radius, difference = 3e-8;
    private bool isRelaxed, isCentral, hasPair, measuresBends, isSmooth;
    private double approach, trouble;
    private int updates;

    public Sqp(SearchContext search)
    {
        var n = search.Dimension;
        (this.search, axes, outputs, pair) = (search, new Axes(search), Outputs.Constraints(search), search.NewRows(2));
        (Point, trial, found) = (search.NewBatch(1), search.NewBatch(1), search.NewBatch(1));
        differences = new Differences(search, axes, outputs, Point, workers: 1) { Weights = new double[outputs.Count] };
        roughness = new Roughness(search, axes, outputs, Point);
        Model = new Linearization(search, axes, n <= MostDenseVariables);
        curvature = n <= MostDenseVariables ? new DenseCurvature(n) { LeastScaling = 0.5, MostScaling = 2 } : new DiagonalCurvature(n);
        (position, tried, foundPosition, step, bend) = (new double[n], new double[n], new double[n], new double[n], new double[n]);
        (values, reached) = (new double[outputs.Count], new double[outputs.Count]);
    }

    /// <summary>Where the descent stands. Put an evaluated point here before <see cref="Descend"/>.</summary>
    public Batch Point { get; }

    public Linearization Model { get; }

    /// <summary>Descends until it converges, or until it is plain that it will not get below <paramref name="rival"/>.</summary>
    /// <param name="rival">The cost to beat.</param>
    /// <param name="relaxed">Whether discrete coordinates move too, with the outputs between their values interpolated.</param>
    public IEnumerable<Batch> Descend(double rival, bool relaxed = false)
    {
        if (outputs.Read(Point, 0).IsEmpty || !(relaxed || axes.HasContinuous)) yield break;
        Begin(relaxed);
        var (stalls, crawls, pace) = (0, 0, 0.0);
        for (var iteration = 1; iteration <= (relaxed ? 30 : 200 + 5 * position.Length); iteration++)
        {
            measuresBends = Model.Unit > 0 && hasPair && trouble * Math.Pow(position.Length, 0.5) > 1.3;
            ChooseDifferences();
            for (differences.Begin(isCentral || measuresBends); differences.Next();) yield return differences.Probes;
            Learn();
            if (measuresBends) LearnDiagonal();

            var promise = Model.Solve(curvature, position, values, radius);
            var (least, penalty, gain, oldRadius) = (Model.LeastGain(), Model.Penalty(values), 0.0, radius);
            if (promise > 2 * least && Norms.Largest(Model.Step) > 1e-15)
            {
                // The whole step, then corrections for as long as they help, then ever shorter parts of that arc.
                var (length, best, first) = (1.0, double.NegativeInfinity, double.NegativeInfinity);
                Model.Step.CopyTo(step);
                bend.AsSpan().Clear();
                for (var corrections = 0; ; corrections++)
                {
                    yield return Place(Model.Step, 1);
                    if (!Keep(ref best)) break;
                    first = best;
                    for (var j = 0; j < bend.Length; j++) bend[j] = Model.Step[j] - step[j];
                    if (best > 0.75 * promise || corrections == MostCorrections || Model.Penalty(reached) < 0.1 * (promise - best)) break;
                    Model.Correct(reached);
                }

                // A bound may be where a logarithm or a quotient breaks down.
                if (double.IsInfinity(best)) approach = 0.9;
                trouble += 0.3 * ((Math.Abs(first - promise) > 0.9 * promise ? 1 : 0) - trouble);
                Model.Approach = Math.Min(approach, best < 0.01 * promise ? 0.3 : 1 - 0.5 * (1 - Model.Approach));
                for (var backtracks = 0; best < 0.01 * length * promise && backtracks < MostBacktracks; backtracks++)
                {
                    length *= double.IsFinite(best) ? Math.Clamp(0.5 * length * promise / (length * promise - best), 0.1, 0.5) : 0.3;
                    if (length * promise < least) break;
                    yield return Place(step, length, bend);
                    best = double.NegativeInfinity;
                    Keep(ref best);
                }

                if (best > 0) gain = Accept(best, length, promise);
            }

            pace = Math.Max(Math.Max(gain, promise), 0.3 * pace);
            if (!Model.IsElastic && Point.Objective(0) - rival > 30 * pace * Model.Unit) yield break;
            crawls = Model.IsElastic && gain < 0.02 * penalty && radius <= oldRadius ? crawls + 1 : 0;
            if (crawls == 4) break;

            if (!relaxed && !Model.IsElastic && IsWorthRepair(iteration))
            {
                foreach (var batch in Repair(MostCorrections)) yield return batch;
            }

            if (gain > 4 * least && !(relaxed && Norms.Largest(step) < 1e-3)) continue;
            if (relaxed || ++stalls > 3 || (Model.IsElastic && promise < 1e-3 * penalty && stalls > 1)) break;

            // The differences may have drowned in noise, or be too crude, or the model may have gone astray.
            if (stalls == 1 && !(isSmooth && promise < 1e3 * least && Model.LengthOf(0) > 0))
            {
                for (roughness.Begin(); roughness.Next();) yield return roughness.Probes;
                isSmooth = !IsRough();
            }

            if (!IsRough() && promise < 1e3 * least) break;
            if (stalls == 3) Model.Unit = 0;
            (isCentral, hasPair, radius) = (isCentral || stalls > 1 || !IsRough(), false, Math.Max(radius, 0.01));
        }

        if (relaxed || Point.Costs[0] == Point.Objective(0)) yield break;
        foreach (var batch in Repair(Model.IsElastic ? 1 : MostRepairs)) yield return batch;
        if (trial.Costs[0] < Point.Costs[0]) Point.Set(0, trial, 0);
    }

    private void Begin(bool relaxed)
    {
        axes.Snap(Point[0]);
        Point[0].CopyTo(position);
        (isRelaxed, isCentral, hasPair, radius, difference) = (relaxed, false, false, FirstRadius, isSmooth ? 3e-8 : difference);
        roughness.Begin();
        Model.ForgetWeights();
        (Model.Unit, Model.Approach, approach, trouble) = (0, 1, 1, 0);
    }

    // Whether the noise that was just measured is far more than the model allowed for.
    private bool IsRough()
    {
        for (var k = 0; k < values.Length; k++)
        {
            if (roughness.Noise[k] > 30 * Model.ErrorOf(k)) return true;
        }

        return false;
    }

    private bool IsWorthRepair(int iteration) =>
        Point.Costs[0] != Point.Objective(0) && Point.Objective(0) < search.Best.Costs[0]
        && (iteration % 4 == 0 || search.Budget - search.Evaluations < 3 * (position.Length + MostRepairs));

    private void ChooseDifferences()
    {
        // The noisiest output that matters sets the step, as a share of how much that output changes across the box.
        var noise = Norms.Epsilon;
        for (var k = 0; Model.Unit > 0 && k < values.Length; k++)
        {
            var error = Math.Max(Model.ErrorOf(k), roughness.Noise[k]);
            var range = k == 0 ? Math.Max(Model.LengthOf(0), Model.Unit * curvature.Diagonal(0)) : Model.LengthOf(k);
            if (Model.LengthOf(k) == 0 && roughness.Noise[k] > 0) noise = Math.Max(noise, roughness.Spacing);
            else if (range > 0 && (k == 0 || values[k] > -range)) noise = Math.Max(noise, error / range);
        }

        differences.Weights[0] = 1 / Model.Unit;
        Model.Multipliers.CopyTo(differences.Weights, 1);
        if (Model.Unit > 0) difference = Math.Min(2 * Math.Sqrt(noise), 0.02);
        for (var j = 0; j < position.Length; j++)
        {
            // A variable that is small beside its range, or sharply curved, needs a shorter step.
            var share = Model.Unit > 0 ? 4 * Math.Sqrt(Model.LeastGain() / curvature.Diagonal(j)) : difference;
            share = share < difference ? Math.Max(share, 1e-4 * difference) : difference;
            var length = Math.Max(Math.Min(share * (measuresBends ? 300 : isCentral ? 30 : 1), 0.05) * axes.Widths[j], 1e3 * Norms.Epsilon * Math.Abs(position[j]));
            differences.Steps[j] = axes.IsDiscrete(j) && !isRelaxed ? 0 : length;
        }
    }

    private void Learn()
    {
        if (Model.Unit == 0)
        {
            curvature.Reset(1 / (FirstRadius * Math.Sqrt(position.Length)));
            (updates, hasPair) = (0, false);
        }

        pair[1].Clear();
        if (hasPair) Model.AddLagrangianGradient(pair, 1, -1);
        Model.Update(differences, Point[0], outputs.Read(Point, 0), roughness.Noise);
        Interpolate(Point, position, values);
        if (!hasPair) return;

        hasPair = false;
        Model.AddLagrangianGradient(pair, 1, 1);
        var measured = Kernels.Dot(pair[0], pair[1]) / Kernels.Dot(pair[0], pair[0]);
        if (updates++ == 0 && measured is > 1e-4 and < 1e100) curvature.Reset(0.3 * measured);
        curvature.Learn(pair[0], pair[1]);
    }

    // BFGS takes as many steps as there are variables to learn their scales; two probes each measure them at once.
    private void LearnDiagonal()
    {
        var least = Model.LeastGain();
        for (var j = 0; j < position.Length; j++)
        {
            var bend = differences.Bends[j];
            if (bend * Math.Pow(differences.Steps[j], 2) > 30 * least && bend < 1e100) curvature.SetDiagonal(j, bend * Math.Pow(axes.Widths[j], 2));
        }
    }

    // The outputs at a position, from those of the rounded point that stood in for it. False if there are none.
    private bool Interpolate(Batch evaluated, ReadOnlySpan<double> at, Span<double> into)
    {
        var read = outputs.Read(evaluated, 0);
        read.CopyTo(into);
        foreach (var j in isRelaxed ? axes.Discrete : [])
        {
            var slopes = differences.Slopes.Values(j);
            for (var k = 0; k < into.Length; k++) into[k] += slopes[k] * (at[j] - evaluated[0][j]);
        }

        return !read.IsEmpty;
    }

    private Batch Place(ReadOnlySpan<double> along, double length, ReadOnlySpan<double> arc = default)
    {
        for (var j = 0; j < tried.Length; j++)
        {
            var move = length * (along[j] + (arc.IsEmpty ? 0 : length * arc[j]));
            trial[0][j] = tried[j] = axes.Clamp(j, position[j] + move * axes.Widths[j]);
        }

        axes.Snap(trial[0]);
        return trial;
    }

    private bool Keep(ref double best)
    {
        var gain = Interpolate(trial, tried, reached) ? Model.Gain(values, reached) : double.NegativeInfinity;
        if (!(gain > best)) return false;
        best = gain;
        found.Set(0, trial, 0);
        tried.CopyTo(foundPosition, 0);
        return true;
    }

    private double Accept(double gain, double length, double promise)
    {
        var move = pair.Values(0);
        for (var j = 0; j < move.Length; j++) move[j] = (found[0][j] - Point[0][j]) / axes.Widths[j];
        Point.Set(0, found, 0);
        foundPosition.CopyTo(position, 0);

        // The multipliers of an elastic step say nothing of the curvature at a solution.
        hasPair = !Model.IsElastic;
        var stride = length * Norms.Largest(step);
        if (length < 1) radius = Math.Min(radius, Math.Max((Model.IsElastic ? 1 : 3) * stride, 0.1 * radius));
        else if (gain > 0.25 * promise) radius = Math.Clamp(2 * stride, radius, 1);
        return gain;
    }

    // Newton steps on the old slopes towards the inside of the constraints. The last one is left in the trial.
    private IEnumerable<Batch> Repair(int attempts)
    {
        trial.Set(0, Point, 0);
        for (var caution = 1.0; attempts-- > 0 && trial.Costs[0] != trial.Objective(0); caution *= 3)
        {
            if (outputs.Read(trial, 0).IsEmpty) yield break;
            Model.SolveForFeasibility(trial[0], outputs.Read(trial, 0), caution);
            for (var j = 0; j < position.Length; j++) trial[0][j] += Model.Step[j] * axes.Widths[j];
            yield return trial;
        }
    }
}
