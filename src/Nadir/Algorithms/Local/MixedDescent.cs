namespace Nadir.Algorithms;

/// <summary>
/// A local search under constraints over variables of any kind. <see cref="Sqp"/> first moves them all, then the
/// continuous ones alone. After that it tries the neighbours, in one or two discrete variables, that the Lagrangian
/// says should pay, and fits the continuous variables to each.
/// </summary>
internal sealed class MixedDescent
{
    private const int MostMoves = 400, MostChoices = 12;

    private readonly SearchContext search;
    private readonly Axes axes;
    private readonly Sqp sqp;
    private readonly Batch neighbours;
    private readonly int[] order;
    private readonly List<int> movedAxes = [];
    private readonly PriorityQueue<(int First, int Second), double> candidates = new();

    // At the point: each constraint's multiplier, and whether the continuous variables have any hold on it.
    private readonly double[] prices;
    private readonly bool[] canGiveWay;
    private readonly double[] scales;

    // Whether the continuous variables cannot meet the constraints. The prices are then those of the violation.
    private bool isStuck;

    public MixedDescent(SearchContext search)
    {
        var count = search.Constraints.Length;
        (this.search, axes, sqp, Point) = (search, new Axes(search), new Sqp(search), search.NewBatch(1));
        (prices, scales, canGiveWay, order) =
            (new double[count], new double[count], new bool[count], [.. axes.Discrete]);
        neighbours = search.NewBatch(Math.Min(MostMoves, MostChoices * order.Length));
    }

    /// <summary>Where the search stands. Put an evaluated point here before <see cref="Descend"/>.</summary>
    public Batch Point { get; }

    /// <summary>The multiplications that its quadratic programs have taken.</summary>
    public double Work => sqp.Model.Work;

    /// <param name="rival">The cost to beat; a descent that plainly will not is given up.</param>
    /// <param name="relaxed">Whether the discrete variables may move far, and not only to their neighbours.</param>
    public IEnumerable<Batch> Descend(double rival, bool relaxed)
    {
        sqp.Point.Set(0, Point, 0);
        if (relaxed && order.Length > 0)
        {
            foreach (var batch in sqp.Descend(rival, relaxed: true)) yield return batch;
        }

        foreach (var batch in sqp.Descend(order.Length > 0 ? double.PositiveInfinity : rival)) yield return batch;
        Adopt();
        for (var improved = order.Length > 0 && Point.Costs[0] < double.PositiveInfinity; improved;)
        {
            yield return ListNeighbours();
            improved = false;
            for (var pairs = 0; pairs < 2 && !improved; pairs++)
            {
                for (Shortlist(pairs == 1); !improved && candidates.TryDequeue(out var candidate, out _);)
                {
                    sqp.Point.Set(0, neighbours, candidate.First);
                    if (candidate.Second >= 0)
                    {
                        sqp.Point[0][movedAxes[candidate.Second]] =
                            neighbours[candidate.Second][movedAxes[candidate.Second]];
                        yield return sqp.Point;
                    }

                    foreach (var batch in sqp.Descend(Point.Costs[0])) yield return batch;
                    improved = sqp.Point.Costs[0] < Point.Costs[0] - 1e-12 * Math.Abs(Point.Costs[0]);
                }
            }

            if (improved) Adopt();
        }
    }

    private void Adopt()
    {
        Point.Set(0, sqp.Point, 0);
        axes.Snap(Point[0]);
        isStuck = sqp.Model.IsElastic;
        for (var k = 0; axes.HasContinuous && k < prices.Length; k++)
        {
            prices[k] = sqp.Model.Multipliers[k] * sqp.Model.Unit;
            canGiveWay[k] = sqp.Model.LengthOf(k + 1) > 0;
        }
    }

    // The next value up and down of each discrete variable, or all the others of a choice, which has no order.
    private Batch ListNeighbours()
    {
        movedAxes.Clear();
        search.Random.Shuffle(order.AsSpan());
        neighbours.Count = neighbours.Capacity;
        foreach (var j in order)
        {
            var reach = search.Variables[j].Choices.Length is > 0 and <= MostChoices ? MostChoices : 1;
            for (var side = -1; side <= 1; side += 2)
            {
                var x = Point[0][j];
                for (var places = 0; places < reach && x != axes.Neighbour(j, x, side); places++)
                {
                    if (movedAxes.Count == neighbours.Count) return neighbours;
                    neighbours.Set(movedAxes.Count, Point, 0);
                    neighbours[movedAxes.Count][j] = x = axes.Neighbour(j, x, side);
                    movedAxes.Add(j);
                }
            }
        }

        neighbours.Count = movedAxes.Count;
        return neighbours;
    }

    // Queues the few most promising single moves, or pairs of moves, best first.
    private void Shortlist(bool pairs)
    {
        var here = Point.Constraints(0);
        for (var k = 0; k < scales.Length; k++)
        {
            scales[k] = double.Epsilon;
            for (var i = 0; i < neighbours.Count; i++)
            {
                var change = Math.Abs(neighbours.Constraints(i)[k] - here[k]);
                if (change > scales[k] && double.IsFinite(change)) scales[k] = change;
            }
        }

        var most = Math.Min(2 + order.Length, 8);
        var kept = new PriorityQueue<(int, int), double>(most + 1);
        for (var a = 0; a < neighbours.Count; a++)
        {
            for (var b = pairs ? 0 : -1; b < (pairs ? a : 0); b++)
            {
                var gain = pairs && movedAxes[a] == movedAxes[b] ? 0 : ExpectedGain(a, b);
                if (gain > 0) kept.Enqueue((a, b), gain);
                if (kept.Count > most) kept.Dequeue();
            }
        }

        candidates.Clear();
        while (kept.TryDequeue(out var candidate, out var gain)) candidates.Enqueue(candidate, -gain);
    }

    // Takes the effects of two moves to add up. From an infeasible point, the gain is in violation.
    private double ExpectedGain(int a, int b)
    {
        ReadOnlySpan<double> here = Point.Constraints(0), first = neighbours.Constraints(a);
        var second = b < 0 ? here : neighbours.Constraints(b);
        var isFeasible = Point.Costs[0] == Point.Objective(0);
        var fall =
            Point.Objective(0) - neighbours.Objective(a) + (b < 0 ? 0 : Point.Objective(0) - neighbours.Objective(b));
        var gain = isFeasible ? fall : 0;
        for (var k = 0; k < here.Length; k++)
        {
            var (constraint, value) = (search.Constraints[k], first[k] + (second[k] - here[k]));
            if (canGiveWay[k] && (isFeasible || isStuck)) gain -= prices[k] * (value - here[k]);
            else if (!isFeasible) gain += (constraint.Violation(here[k]) - constraint.Violation(value)) / scales[k];
            else if (constraint.Violation(value) > 0) return 0;
        }

        return gain;
    }
}
