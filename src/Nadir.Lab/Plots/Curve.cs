namespace Nadir.Lab.Plots;

/// <summary>A series of a <see cref="LinePlot"/>. A value that is not finite leaves a gap.</summary>
/// <param name="Label">Its name in the legend; empty for none.</param>
/// <param name="Style">How it is drawn.</param>
/// <param name="X">The points' first coordinates.</param>
/// <param name="Y">The points' second coordinates.</param>
internal sealed record Curve(string Label, Style Style, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    /// <summary>The edges of a shaded band around the line, with a value for each point.</summary>
    public (IReadOnlyList<double> Lower, IReadOnlyList<double> Upper)? Band { get; init; }

    /// <summary>If above zero, the points are not joined but drawn as markers of this radius.</summary>
    public double DotSize { get; init; }

    /// <summary>Every value that the vertical scale should hold.</summary>
    public IEnumerable<double> Values => Band is var (lower, upper) ? Y.Concat(lower).Concat(upper) : Y;
}
