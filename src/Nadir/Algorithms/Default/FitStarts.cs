namespace Nadir.Algorithms;

/// <summary>
/// Draws starting points for a fit. Bounds such as [0, 1e6] say little of a parameter's size, so points are drawn by
/// order of magnitude as well as uniformly. A batch shares one manner of drawing, so that its best is a fair choice.
/// </summary>
internal sealed class FitStarts(SearchContext search)
{
    private static readonly double[] Spreads = [0, 1, 2, 2, 3, 4, 6, 9, 14, 24];

    private readonly Axes axes = new(search);
    private readonly RandomSource random = search.Random;
    private readonly bool[] isDrawn = new bool[search.Dimension];

    // Magnitudes lie from `offset` to `offset + spread` powers of ten below the bound.
    private double offset, spread;

    /// <summary>Fills a batch with points that owe nothing to earlier ones.</summary>
    public void Fresh(Batch batch)
    {
        ChooseMagnitudes();
        for (var i = 0; i < batch.Count; i++)
        {
            for (var j = 0; j < isDrawn.Length; j++) batch[i][j] = Draw(j);
        }
    }

    /// <summary>
    /// Fills a batch with points that differ from the origin in a few parameters, or a little in all.
    /// </summary>
    public void Around(ReadOnlySpan<double> origin, Batch batch)
    {
        ChooseMagnitudes();
        var (manner, share, radius) =
            (random.Uniform(), Math.Pow(random.Uniform(), 2) * 0.7, Math.Pow(0.05, random.Uniform()));
        for (var j = 0; j < isDrawn.Length; j++) isDrawn[j] = manner < 0.15 || random.Uniform() < share;
        isDrawn[random.Index(isDrawn.Length)] = true;
        for (var i = 0; i < batch.Count; i++)
        {
            for (var j = 0; j < isDrawn.Length; j++)
            {
                batch[i][j] = !isDrawn[j] ? origin[j]
                    : manner < 0.3 ? Nudge(j, origin[j], radius)
                    : manner < 0.6 ? Rescale(j, origin[random.Index(origin.Length)])
                    : Draw(j);
            }
        }
    }

    private void ChooseMagnitudes()
    {
        spread = Spreads[random.Index(Spreads.Length)];
        offset = spread > 0 && random.Uniform() < 0.4 ? 9 * Math.Pow(random.Uniform(), 2) : 0;
    }

    private double Draw(int j)
    {
        var (lower, upper) = (search.Lower[j], search.Upper[j]);
        var uniform = lower + random.Uniform() * axes.Widths[j];
        if (spread == 0 || search.Variables[j].Kind != VariableKind.Real) return uniform;

        var side = lower < 0 && upper > 0 ? (random.Uniform() < 0.5 ? lower : upper) : upper > 0 ? upper : lower;
        var x = side * Math.Pow(10, -offset - spread * random.Uniform());
        if (x >= lower && x <= upper) return x;

        // The range stops short of zero, and is covered evenly by magnitude.
        return lower * Math.Pow(upper / lower, random.Uniform());
    }

    private double Nudge(int j, double x, double radius) =>
        axes.IsDiscrete(j) ? axes.Neighbour(j, x, (int)Math.Round(1.5 * random.Normal()))
        : search.Variables[j].Kind == VariableKind.Log ? x + 2 * radius * random.Normal()
        : x + Math.Min(Math.Abs(x), 0.3 * axes.Widths[j]) * (Math.Exp(2 * radius * random.Normal()) - 1) * Math.Sign(x);

    // Parameters of one kind, such as the centres of several peaks, tend to be of one size.
    private double Rescale(int j, double other)
    {
        var x = other * Math.Exp(random.Normal()) * (search.Lower[j] < 0 && random.Uniform() < 0.3 ? -1 : 1);
        return x > search.Lower[j] && x < search.Upper[j] ? x : Draw(j);
    }
}
