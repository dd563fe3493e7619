namespace Nadir.Algorithms;

/// <summary>
/// The coordinates of a search as a local method needs them: widths, and the values of discrete ones.
/// </summary>
internal sealed class Axes
{
    private readonly SearchContext search;

    public Axes(SearchContext search)
    {
        this.search = search;
        var all = Enumerable.Range(0, search.Dimension);
        Widths = [.. all.Select(j => Math.Min(search.Upper[j] - search.Lower[j], double.MaxValue))];
        Discrete = [.. all.Where(IsDiscrete)];
    }

    public double[] Widths { get; }

    /// <summary>The positions of the coordinates that are rounded before they are evaluated.</summary>
    public int[] Discrete { get; }

    public bool HasContinuous => Discrete.Length < Widths.Length;

    public bool IsDiscrete(int j) => search.Variables[j].Kind is not (VariableKind.Real or VariableKind.Log);

    public double Clamp(int j, double x) => x > search.Lower[j] ? Math.Min(x, search.Upper[j]) : search.Lower[j];

    /// <summary>The coordinate of the value that is evaluated in place of <paramref name="x"/>.</summary>
    public double Snap(int j, double x) => IsDiscrete(j) ? Neighbour(j, x, 0) : Clamp(j, x);

    /// <summary>Moves each discrete coordinate onto its value.</summary>
    public void Snap(Span<double> point)
    {
        foreach (var j in Discrete) point[j] = Neighbour(j, point[j], 0);
    }

    /// <summary>
    /// The discrete value that lies so many places from <paramref name="x"/>, or else the last one that way.
    /// </summary>
    public double Neighbour(int j, double x, int places)
    {
        var (lower, spacing) = (search.Lower[j], search.Spacing[j]);
        if (spacing > 0)
        {
            var last = Math.Round(Widths[j] / spacing) - 1;
            var index = Math.Clamp(Math.Floor((Clamp(j, x) - lower) / spacing), 0, last);
            return lower + (Math.Clamp(index + places, 0, last) + 0.5) * spacing;
        }

        // A whole number on a logarithmic axis, which is mirrored if the numbers are negative.
        var variable = search.Variables[j];
        var sign = Math.Sign(variable.Lower);
        var value = variable.Nearest(variable.Nearest(sign * Math.Exp(sign * Clamp(j, x))) + places);
        return sign * Math.Log(sign * value);
    }

    /// <summary>
    /// Moves by about <paramref name="step"/>, and at least to the next value, as far as the box allows.
    /// </summary>
    public double Move(int j, double x, double step)
    {
        var moved = Snap(j, x + step);
        if (IsDiscrete(j)) return moved != Snap(j, x) ? moved : Neighbour(j, x, Math.Sign(step));
        return moved != x ? moved : Clamp(j, step > 0 ? Math.BitIncrement(x) : Math.BitDecrement(x));
    }
}
