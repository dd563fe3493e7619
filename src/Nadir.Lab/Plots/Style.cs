using OxyPlot;

namespace Nadir.Lab.Plots;

/// <summary>
/// How a series is drawn. Colour, dashes and marker all vary, so that it can be told apart in grey too.
/// </summary>
internal sealed record Style(OxyColor Colour, double[]? Dashes = null, MarkerType Marker = MarkerType.None)
{
    // The palette of Okabe and Ito (2008) for colour-blind readers, without its yellow, which is faint on white.
    private static readonly OxyColor[] Colours =
        Array.ConvertAll(["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#222222"], OxyColor.Parse);

    private static readonly double[]?[] Patterns = [null, [4, 2], [1, 1.5]];

    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    /// <summary>For a line that only guides the eye.</summary>
    public static Style Guide { get; } = new(OxyColor.FromRgb(0x88, 0x88, 0x88), [3, 2]);

    /// <summary>The style of the algorithm at this place in its study. The first 84 all differ.</summary>
    public static Style Of(int index) => new(
        Colours[index % Colours.Length],
        Patterns[index / Colours.Length % Patterns.Length],
        Markers[index % Markers.Length]);

    /// <summary>The same without markers.</summary>
    public Style Plain => this with { Marker = MarkerType.None };

    /// <summary>The radius at which this marker looks as large as a circle of the given size.</summary>
    public double Radius(double size) =>
        size * Marker switch { MarkerType.Triangle => 1.4, MarkerType.Square => 0.9, _ => 1 };

    public OxyColor Tint(double opacity) => OxyColor.FromAColor((byte)(255 * opacity), Colour);
}
