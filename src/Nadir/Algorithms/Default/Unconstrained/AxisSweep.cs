using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Searches the range of one variable after another, with the rest held at the best point: a grid, then parabolas
/// through its deepest dips. Every other pass looks more closely at a fifth of the range. It settles variables that
/// hardly interact, and tries every value of a short list.
/// </summary>
internal sealed record AxisSweep(SweepScope Scope, Incumbent Best, int Workers) : Multistart(Best, Workers)
{
    private const int GridSize = 48;

    // How many dips are refined after the grid, step by step.
    private static readonly int[] Dips = [6, 4, 2, 1];

    protected override IEnumerable<Batch> Lead(SearchContext search)
    {
        int[] order = [.. Enumerable.Range(0, search.Dimension).Where(j => IsInScope(search.Variables[j]))];
        search.Random.Shuffle<int>(order);
        var point = new Incumbent(search);
        if (order.Length == 0 || !point.Note(Best.Point)) yield break;
        if (Scope == SweepScope.AllIfAdditive && order.Length > 1)
        {
            var corners = Corners(search, point.Point[0], order);
            yield return corners;
            if (!IsAdditive(point.Cost, corners.Costs)) yield break;
        }

        var line = new Line(search, point);
        var passes = Scope == SweepScope.Choices ? 1 : 2;
        for (int turn = 0, idle = 0; idle < passes * order.Length; turn++)
        {
            line.Begin(order[turn % order.Length], turn / order.Length % passes == 0 ? 1 : 0.2);
            for (var step = 0; line.Probes.Count > 0; step++)
            {
                yield return line.Probes;
                line.Refine(step < Dips.Length ? Dips[step] : 0);
            }

            idle = line.HasJumped ? 0 : idle + 1;
        }
    }

    // The point with one half of its coordinates redrawn, with the other half redrawn, and with both.
    private static Batch Corners(SearchContext search, ReadOnlySpan<double> point, int[] order)
    {
        var corners = search.UniformBatch(3);
        for (var k = 0; k < order.Length; k++)
        {
            var j = order[k];
            (corners[k % 2][j], corners[1 - k % 2][j]) = (corners[2][j], point[j]);
        }

        return corners;
    }

    private static bool IsAdditive(double origin, ReadOnlySpan<double> corners)
    {
        var (one, other, both) = (corners[0] - origin, corners[1] - origin, corners[2] - origin);
        return Math.Abs(both - one - other) < 1e-6 * Math.Min(Math.Abs(one), Math.Abs(other));
    }

    private bool IsInScope(Variable variable) => Scope != SweepScope.Choices || variable.Kind == VariableKind.Choice;

    // The costs known along one axis through the point, in order of position.
    private sealed class Line(SearchContext search, Incumbent point)
    {
        private const int Capacity = 2 * GridSize;

        private readonly Axes axes = new(search);
        private readonly double[] positions = new double[Capacity], costs = new double[Capacity];
        private readonly double[] vertices = new double[Capacity], depths = new double[Capacity];
        private double home, gap;
        private int axis, count;

        public Batch Probes { get; } = search.NewBatch(GridSize);

        /// <summary>Whether the point has moved by more than half a gap of the grid.</summary>
        public bool HasJumped => Math.Abs(axes.Snap(axis, point.Point[0][axis]) - home) > gap / 2;

        /// <summary>Proposes a grid over that share of coordinate j's range.</summary>
        public void Begin(int j, double share)
        {
            var reach = share * axes.Widths[j];
            (axis, home, gap) = (j, axes.Snap(j, point.Point[0][j]), reach / GridSize);
            (positions[0], costs[0], count, Probes.Count) = (home, point.Cost, 1, 0);
            var edge = Math.Max(search.Lower[j], Math.Min(home - reach / 2, search.Upper[j] - reach));
            var first = edge + gap * search.Random.Uniform();
            for (var i = 0; i < GridSize; i++) Propose(first + i * gap);
        }

        /// <summary>
        /// Takes in the probes, and proposes the vertices of the parabolas through so many of the deepest dips.
        /// </summary>
        public void Refine(int dips)
        {
            point.Note(Probes);
            for (var i = 0; i < Probes.Count; i++)
                (positions[count], costs[count++]) = (Probes[i][axis], Probes.Costs[i]);
            positions.AsSpan(0, count).Sort(costs.AsSpan(0, count));

            var found = 0;
            for (var i = 1; i + 1 < count; i++)
            {
                if (costs[i] > costs[i - 1] || costs[i] > costs[i + 1]) continue;
                var (left, right) = ((positions[i] - positions[i - 1]) / gap, (positions[i + 1] - positions[i]) / gap);
                var (fall, rise) = ((costs[i] - costs[i - 1]) / left, (costs[i + 1] - costs[i]) / right);
                var bend = (rise - fall) / (left + right);
                var offset = -left / 2 - fall / (2 * bend);
                (vertices[found], depths[found]) = (positions[i] + offset * gap, costs[i] - bend * offset * offset);
                if (double.IsFinite(depths[found])) found++;
            }

            depths.AsSpan(0, found).Sort(vertices.AsSpan(0, found));
            Probes.Count = 0;
            foreach (var vertex in vertices.AsSpan(0, Math.Min(found, dips))) Propose(vertex);
        }

        private void Propose(double position)
        {
            position = axes.Snap(axis, position);
            var isRepeat = Probes.Count > 0 && Probes[Probes.Count - 1][axis] == position;
            if (isRepeat || positions.AsSpan(0, count).Contains(position)) return;
            Kernels.Copy(point.Point.Row(0), Probes.Row(Probes.Count));
            Probes[Probes.Count++][axis] = position;
        }
    }
}

/// <summary>Which variables an <see cref="AxisSweep"/> searches.</summary>
internal enum SweepScope
{
    Choices,
    All,

    /// <summary>
    /// All, if three points show that the effects of two random halves of them add up; otherwise none.
    /// </summary>
    AllIfAdditive,
}
