namespace Nadir.Algorithms;

/// <summary>
/// Seeks the least cost along a ray that bends at the walls of the box, by parabolas through the values found. A
/// gradient costs an evaluation per variable, so the more variables there are, the more care a line deserves. After
/// <see cref="Begin"/>, yield <see cref="Trials"/> for as long as <see cref="Next"/> is true.
/// </summary>
internal sealed class LineSearch(SearchContext search, Axes axes, Batch origin, double[] direction, int workers)
{
    private const int MostRounds = 14;

    private readonly double[] lengths = new double[MostRounds * workers + 1];
    private readonly double[] costs = new double[MostRounds * workers + 1];
    private readonly double[] tried = new double[workers];
    private double slope, next, shortest, longest;
    private int count, rounds, refinements;

    public Batch Trials { get; } = search.NewBatch(workers);

    /// <summary>The best point on the ray, which is the origin if there is no better one.</summary>
    public Batch Best { get; } = search.NewBatch(1);

    /// <summary>The multiple of the direction at which <see cref="Best"/> lies.</summary>
    public double Length { get; private set; }

    /// <summary>Starts a search along the direction, which is given in widths of the box.</summary>
    /// <param name="slope">The change of the cost per multiple of the direction, at the origin. Negative.</param>
    /// <param name="first">The multiple to try first.</param>
    /// <param name="shortest">The multiple below which a gain could not be told from noise.</param>
    /// <param name="longest">The multiple beyond which there is nothing to find.</param>
    public void Begin(double slope, double first, double shortest, double longest)
    {
        (this.slope, next, this.shortest, this.longest) = (slope, first, shortest, longest);
        Best.Set(0, origin, 0);
        (lengths[0], costs[0], count, rounds, Length) = (0, origin.Costs[0], 1, 0, 0);
        refinements = workers > 1 ? (workers < 4 ? 1 : 0) : Math.Min(2 + search.Dimension / 3, 8);
    }

    public bool Next()
    {
        if (rounds > 0)
        {
            for (var i = 0; i < workers; i++) Absorb(i);
            if (rounds == MostRounds || !Choose()) return false;
        }

        // Several workers try a fan of lengths: around the guess, or down from it once a round has failed.
        var ratio = Math.Pow(rounds > 0 && Length > 0 ? 2 : 6 * Math.Sqrt(workers), 1.0 / workers);
        var above = rounds > 0 && Length == 0 ? 0 : workers / 2;
        for (var i = 0; i < workers; i++) Place(Trials[i], tried[i] = next * Math.Pow(ratio, above - i));
        rounds++;
        return true;
    }

    private void Place(Span<double> trial, double length)
    {
        var from = origin[0];
        for (var j = 0; j < trial.Length; j++) trial[j] = from[j] + length * direction[j] * axes.Widths[j];
        axes.Snap(trial);
    }

    private void Absorb(int i)
    {
        var at = count++;
        for (; lengths[at - 1] > tried[i]; at--) (lengths[at], costs[at]) = (lengths[at - 1], costs[at - 1]);
        (lengths[at], costs[at]) = (tried[i], Trials.Costs[i]);
        if (!(Trials.Costs[i] < Best.Costs[0])) return;
        Best.Set(0, Trials, i);
        Length = tried[i];
    }

    private bool Choose()
    {
        if (Length == 0)
        {
            var (vertex, _) = FromSlope(1);
            var isWall = !(costs[1] - costs[0] < 1e90 && vertex > 0);
            next = lengths[1] * (isWall ? 0.25 : Math.Clamp(vertex / lengths[1], 0.05, 0.5));
            return next > shortest;
        }

        var best = Array.IndexOf(lengths, Length, 0, count);
        var isLast = best == count - 1;
        if (isLast ? Length >= longest : refinements-- <= 0) return false;

        var (left, right) = (lengths[best - 1], isLast ? Math.Min(8 * Length, longest) : lengths[best + 1]);
        var (guess, bend) = best == 1 && (isLast || right > 4 * Length)
            ? FromSlope(1)
            : Through(isLast ? best - 1 : best);
        if (!(bend > 0) || !double.IsFinite(bend + guess))
        {
            next = isLast ? Math.Min(4 * Length, right) : Math.Sqrt(Length * right);
            return true;
        }

        var promise = bend * (guess - Length) * (guess - Length);
        if (promise < 0.003 / search.Dimension * (costs[0] - costs[best])) return false;
        next = Math.Clamp(guess, left + 0.1 * (Length - left), isLast ? right : right - 0.3 * (right - Length));
        return true;
    }

    // The vertex and the leading coefficient of the parabola through the origin, with its slope, and one point.
    private (double Vertex, double Bend) FromSlope(int i)
    {
        var bend = ((costs[i] - costs[0]) / lengths[i] - slope) / lengths[i];
        return (-slope / (2 * bend), bend);
    }

    // The same for the parabola through a point and its two neighbours.
    private (double Vertex, double Bend) Through(int i)
    {
        var before = (costs[i] - costs[i - 1]) / (lengths[i] - lengths[i - 1]);
        var after = (costs[i + 1] - costs[i]) / (lengths[i + 1] - lengths[i]);
        var bend = (after - before) / (lengths[i + 1] - lengths[i - 1]);
        return ((lengths[i - 1] + lengths[i]) / 2 - before / (2 * bend), bend);
    }
}
