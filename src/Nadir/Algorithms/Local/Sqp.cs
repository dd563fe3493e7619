using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Sequential quadratic programming on finite differences: a damped BFGS model of the Lagrangian, elastic constraints,
/// a limit on each move, and a search on the exact penalty function. Nocedal and Wright, "Numerical Optimization",
/// 2006, chapter 18. Its steps approach a constraint from outside, so it also steps back to points that are exactly
/// feasible.
/// </summary>
internal sealed class Sqp
{
    /// <summary>The most evaluations that a way back to the constraints takes, once the slopes are known.</summary>
    public const int MostRepairs = 8;

    private const double FirstRadius = 0.3;

    private readonly SearchContext search;
    private readonly Axes axes;
    private readonly Outputs outputs;
    private readonly Curvature curvature;
    private readonly LagrangianProbes probes;
    private readonly ArcSearch arc;

    // The last move of the point, and the change that it brought in the Lagrangian's gradient.
    private readonly LaneArray pair;
    private double radius, closestApproach;

    // The share of the recent steps that went quite otherwise than the model promised.
    private double trouble;
    private bool hasPair;
    private int updates;

    public Sqp(SearchContext search)
    {
        // The diagonal solver takes one constraint at a time, and is slow to settle many that are coupled.
        var n = search.Dimension;
        var isDense = n <= (search.Constraints.Length > 20 ? 1000 : 500);
        (this.search, axes, outputs) = (search, new Axes(search), Outputs.Constraints(search));
        (Point, pair, Model) = (search.NewBatch(1), search.NewRows(2), new Linearization(search, axes, isDense));
        curvature = isDense ? new DenseCurvature(n) { LeastScaling = 0.5 } : new DiagonalCurvature(n);
        probes = new LagrangianProbes(search, axes, Model, curvature, Point);
        arc = new ArcSearch(search, axes, Model, probes.Differences.Slopes);
    }

    /// <summary>Where the descent stands. Put an evaluated point here before <see cref="Descend"/>.</summary>
    public Batch Point { get; }

    public Linearization Model { get; }

    /// <summary>
    /// Descends until it converges, or until it is plain that it will not get below <paramref name="rival"/>.
    /// </summary>
    /// <param name="rival">The cost to beat.</param>
    /// <param name="relaxed">Whether discrete coordinates move too, as if they were continuous.</param>
    public IEnumerable<Batch> Descend(double rival, bool relaxed = false)
    {
        if (outputs.Read(Point, 0).IsEmpty || !(relaxed || axes.HasContinuous)) yield break;
        var (differences, roughness) = (probes.Differences, probes.Roughness);
        Begin();
        if (roughness.Spacing == 0)
        {
            for (roughness.Begin(); roughness.Next();) yield return roughness.Probes;
            probes.JudgeNoise();
        }

        var (stalls, crawls, pace, isCentral) = (0, 0, 0.0, false);
        for (var iteration = 1; iteration <= (relaxed ? 30 : 200 + 5 * search.Dimension); iteration++)
        {
            // BFGS takes as many steps as there are variables to learn their scales; second probes measure them at
            // once.
            var forBends = hasPair && trouble * Math.Sqrt(search.Dimension) > 1.8;
            for (probes.Begin(relaxed, isCentral, forBends); differences.Next();) yield return differences.Probes;
            Learn();
            if (forBends) probes.MeasureDiagonal();

            var promise = Model.Solve(curvature, arc.Position, arc.Values, radius);
            var (least, penalty, gain, oldRadius) = (Model.LeastGain(), Model.Penalty(arc.Values), 0.0, radius);
            if (promise > 2 * least && Norms.Largest(Model.Step) > 1e-15)
            {
                for (arc.Begin(promise); arc.Next();) yield return arc.Trial;
                gain = Advance(promise);
            }

            pace = Math.Max(Math.Max(gain, promise), 0.3 * pace);
            if (!Model.IsElastic && Point.Objective(0) - rival > 30 * pace * Model.Unit) yield break;
            crawls = Model.IsElastic && gain < 0.02 * penalty && radius <= oldRadius ? crawls + 1 : 0;
            if (crawls == 4) break;

            foreach (var batch in !relaxed && IsWorthRepair(iteration) ? Repair(attempts: 3) : []) yield return batch;
            if (gain > 1e4 * least && !probes.IsSmooth) stalls = 0;
            if (gain > 4 * least && !(relaxed && arc.Stride < 1e-3)) continue;
            if (relaxed || ++stalls > 3 || (Model.IsElastic && promise < 1e-3 * penalty && stalls > 1)) break;

            // The differences may have drowned in noise, or be too crude, or the model may have gone astray.
            var (isSpent, isSurprise) = (promise < (probes.IsSmooth ? 1e3 : 2) * least, false);
            if (stalls == 1 && !(isSpent && probes.IsSmooth && Model.LengthOf(0) > 0))
            {
                for (roughness.Begin(); roughness.Next();) yield return roughness.Probes;
                isSurprise = probes.JudgeNoise();
            }

            if (isSpent && !isSurprise && (probes.IsSmooth || stalls > 1)) break;
            if (stalls == 3) Model.Unit = 0;
            (isCentral, hasPair, radius) = (isCentral || !isSurprise, false, Math.Max(radius, 0.01));
        }

        if (relaxed || IsFeasible(Point)) yield break;
        foreach (var batch in Repair(Model.IsElastic ? 1 : MostRepairs)) yield return batch;
        if (arc.Trial.Costs[0] < Point.Costs[0]) Point.Set(0, arc.Trial, 0);
    }

    /// <summary>Moves the point to a feasible one nearby, as far as one gradient can lead there.</summary>
    public IEnumerable<Batch> Restore()
    {
        if (outputs.Read(Point, 0).IsEmpty) yield break;
        Begin();
        probes.Begin(movesDiscrete: false, central: false, forBends: false);
        while (probes.Differences.Next()) yield return probes.Differences.Probes;
        Learn();
        foreach (var batch in Repair(MostRepairs)) yield return batch;
        if (arc.Trial.Costs[0] < Point.Costs[0]) Point.Set(0, arc.Trial, 0);
    }

    private static bool IsFeasible(Batch point) => point.Costs[0] == point.Objective(0);

    private void Begin()
    {
        axes.Snap(Point[0]);
        Point[0].CopyTo(arc.Position);
        (hasPair, radius, closestApproach, trouble) = (false, FirstRadius, 1, 0);
        (Model.Unit, Model.Approach) = (0, 1);
        Model.ForgetWeights();
    }

    private void Learn()
    {
        if (Model.Unit == 0)
        {
            curvature.Reset(1 / (FirstRadius * Math.Sqrt(search.Dimension)));
            updates = 0;
        }

        pair[1].Clear();
        if (hasPair) Model.AddLagrangianGradient(pair, 1, -1);
        Model.Update(probes.Differences, Point[0], outputs.Read(Point, 0), probes.Roughness.Noise);
        arc.Settle(Point);
        if (!hasPair) return;

        hasPair = false;
        Model.AddLagrangianGradient(pair, 1, 1);
        var measured = Kernels.Dot(pair[0], pair[1]) / Kernels.Dot(pair[0], pair[0]);
        if (updates++ == 0 && measured is > 1e-4 and < 1e100) curvature.Reset(0.3 * measured);
        if (curvature is DenseCurvature dense) dense.MostScaling = Math.Clamp(Model.MultiplierGrowth, 1, 3);
        curvature.Learn(pair[0], pair[1]);
    }

    // Takes what the arc found, if that is a gain, and adapts the limits on the next move.
    private double Advance(double promise)
    {
        trouble += 0.3 * ((Math.Abs(arc.WholeGain - promise) > 0.9 * promise ? 1 : 0) - trouble);

        // A bound is often where a logarithm or a quotient blows up.
        if (double.IsInfinity(arc.WholeGain)) closestApproach = 0.9;
        Model.Approach = Math.Min(closestApproach, arc.Length < 1 ? 0.3 : (1 + Model.Approach) / 2);
        if (!(arc.Gain > 0)) return 0;

        arc.Accept(Point, pair.Values(0));
        if (arc.Length < 1) radius = Math.Clamp((Model.IsElastic ? 1 : 3) * arc.Stride, 0.1 * radius, radius);
        else if (arc.Gain > 0.25 * promise) radius = Math.Clamp(2 * arc.Stride, radius, 1);

        // The multipliers of an elastic step say nothing of the curvature at a solution.
        hasPair = !Model.IsElastic;
        return arc.Gain;
    }

    // The run may end at any time, and only a feasible point counts.
    private bool IsWorthRepair(int iteration) =>
        !Model.IsElastic && !IsFeasible(Point) && Point.Objective(0) < search.Best.Costs[0]
        && (iteration % 4 == 0 || search.Budget - search.Evaluations < 3 * (search.Dimension + MostRepairs));

    // Newton steps on the old slopes towards the inside of the constraints. The last one is left in the arc's trial.
    private IEnumerable<Batch> Repair(int attempts)
    {
        var trial = arc.Trial;
        trial.Set(0, Point, 0);
        for (var caution = 1.0; attempts-- > 0 && !IsFeasible(trial) && !outputs.Read(trial, 0).IsEmpty; caution *= 3)
        {
            Model.SolveForFeasibility(trial[0], outputs.Read(trial, 0), caution);
            for (var j = 0; j < search.Dimension; j++) trial[0][j] += Model.Step[j] * axes.Widths[j];
            yield return trial;
        }
    }
}
