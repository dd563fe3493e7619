using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Seeks a point of lower merit for <see cref="Sqp"/>: the whole step, then second-order corrections for as long as
/// they help, then ever shorter parts of that arc. After <see cref="Begin"/>, yield <see cref="Trial"/> for as long as
/// <see cref="Next"/> is true.
/// </summary>
/// <remarks>
/// A position is a point before its discrete coordinates are rounded. Its outputs are those of the rounded point,
/// carried on along the slopes.
/// </remarks>
internal sealed class ArcSearch(SearchContext search, Axes axes, Linearization model, LaneArray slopes)
{
    private const int MostCorrections = 3, MostBacktracks = 8;

    private readonly Outputs outputs = Outputs.Constraints(search);
    private readonly double[] step = new double[search.Dimension], bend = new double[search.Dimension];
    private readonly double[] tried = new double[search.Dimension], found = new double[search.Dimension];
    private readonly double[] reached = new double[1 + search.Constraints.Length];
    private readonly Batch best = search.NewBatch(1);
    private double promise;
    private int corrections, backtracks;

    public Batch Trial { get; } = search.NewBatch(1);

    /// <summary>Where the descent stands.</summary>
    public double[] Position { get; } = new double[search.Dimension];

    /// <summary>The outputs at <see cref="Position"/>, once <see cref="Settle"/> has worked them out.</summary>
    public double[] Values { get; } = new double[1 + search.Constraints.Length];

    /// <summary>The fall in merit at the point that was found; −∞ if that failed.</summary>
    public double Gain { get; private set; }

    /// <summary>The same for the whole step.</summary>
    public double WholeGain { get; private set; }

    /// <summary>The share of the step that was taken.</summary>
    public double Length { get; private set; }

    /// <summary>The largest move of a coordinate in that share of the step, in widths of the box.</summary>
    public double Stride => Length * Norms.Largest(step);

    /// <summary>Works out <see cref="Values"/> from the evaluated point that stands in for the position.</summary>
    public void Settle(Batch point) => Interpolate(point, Position, Values);

    /// <summary>Starts along the model's step, which promises that fall in merit.</summary>
    public void Begin(double promise)
    {
        (this.promise, corrections, backtracks) = (promise, -1, 0);
        (Length, Gain, WholeGain) = (1, double.NegativeInfinity, double.NegativeInfinity);
        model.Step.CopyTo(step);
        bend.AsSpan().Clear();
    }

    public bool Next()
    {
        if (corrections++ < 0) return Place(step, []);
        var isBetter = Keep();
        if (backtracks == 0 && isBetter)
        {
            WholeGain = Gain;
            for (var j = 0; j < bend.Length; j++) bend[j] = model.Step[j] - step[j];
            var blamesConstraints = model.Penalty(reached) >= 0.1 * (promise - Gain);
            if (Gain <= 0.75 * promise && blamesConstraints && corrections <= MostCorrections)
            {
                model.Correct(reached);
                return Place(model.Step, []);
            }
        }

        var expected = Length * promise;
        if (Gain >= 0.01 * expected || backtracks++ == MostBacktracks) return false;
        Length *= double.IsFinite(Gain) ? Math.Clamp(0.5 * expected / (expected - Gain), 0.1, 0.5) : 0.3;
        if (Length * promise < model.LeastGain()) return false;
        Gain = double.NegativeInfinity;
        return Place(step, bend);
    }

    /// <summary>
    /// Moves the position and its point to what was found, and writes the point's move in widths of the box.
    /// </summary>
    public void Accept(Batch point, Span<double> move)
    {
        for (var j = 0; j < move.Length; j++) move[j] = (best[0][j] - point[0][j]) / axes.Widths[j];
        point.Set(0, best, 0);
        found.CopyTo(Position, 0);
    }

    private bool Place(ReadOnlySpan<double> along, ReadOnlySpan<double> arc)
    {
        for (var j = 0; j < tried.Length; j++)
        {
            var move = Length * (along[j] + (arc.IsEmpty ? 0 : Length * arc[j]));
            Trial[0][j] = tried[j] = axes.Clamp(j, Position[j] + move * axes.Widths[j]);
        }

        axes.Snap(Trial[0]);
        return true;
    }

    private bool Keep()
    {
        var gain = Interpolate(Trial, tried, reached) ? model.Gain(Values, reached) : double.NegativeInfinity;
        if (!(gain > Gain)) return false;
        Gain = gain;
        best.Set(0, Trial, 0);
        tried.CopyTo(found, 0);
        return true;
    }

    private bool Interpolate(Batch evaluated, ReadOnlySpan<double> at, Span<double> into)
    {
        var read = outputs.Read(evaluated, 0);
        read.CopyTo(into);
        foreach (var j in axes.Discrete)
        {
            for (var k = 0; k < into.Length; k++) into[k] += slopes.Values(j)[k] * (at[j] - evaluated[0][j]);
        }

        return !read.IsEmpty;
    }
}
