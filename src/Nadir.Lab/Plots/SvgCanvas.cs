using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using OxyPlot;
using static System.FormattableString;

namespace Nadir.Lab.Plots;

/// <summary>
/// Writes OxyPlot's drawing as SVG. OxyPlot's own exporter gives every plot the same clip-path ids, which clash when
/// plots share a page, and is several times larger. Nothing is clipped here: a <see cref="Scale"/> keeps points inside.
/// </summary>
internal sealed partial class SvgCanvas(double width, double height, string title) : ClippingRenderContext
{
    public const double FontSize = 12;
    public static readonly OxyColor Ink = OxyColor.FromRgb(0x22, 0x22, 0x22);

    private const int LongestName = 44;
    private const string Joiner = "\u2060";

    private readonly StringBuilder body = new();

    /// <summary>
    /// A user's name for a plot: on one line, shortened in the middle, and not read as OxyPlot's x_{1}.
    /// </summary>
    public static string Literal(string name, int longest = LongestName)
    {
        var text = new StringInfo(name.ReplaceLineEndings(" "));
        var (length, half) = (text.LengthInTextElements, longest / 2);
        var shown = length <= longest
            ? text.String
            : $"{text.SubstringByTextElements(0, half)}…{text.SubstringByTextElements(length - half)}";
        return shown.Replace("{", Joiner + "{", StringComparison.Ordinal);
    }

    /// <summary>The width of text in Helvetica or Arial. A letter beyond their tables counts as a square.</summary>
    public static double WidthOf(string text, double fontSize = FontSize)
    {
        StandardFonts.Helvetica.RegularFont.Measure(
            string.Concat(text.Where(char.IsAscii)), fontSize, out var ascii, out _);
        return ascii + fontSize * text.Sum(letter => letter switch
        {
            < '\u0080' or '\u2060' => 0,
            _ when Scale.Superscripts.Contains(letter, StringComparison.Ordinal) => 0.42,
            < '\u2E80' => 0.65,
            _ => 1,
        });
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? default : new(WidthOf(text, fontSize), 1.15 * fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin)
    {
        if (points.Count < 2 || stroke.IsInvisible() || thickness <= 0) return;
        body.Append(Invariant($"<path d=\"{Path(points)}\"{Stroke(stroke, thickness, dashArray)}/>"));
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        if (points.Count < 3) return;
        body.Append(Invariant($"<path d=\"{Path(points)}Z\"")).Append(Paint("fill", fill));
        body.Append(Stroke(stroke, thickness, dashArray)).Append("/>");
    }

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        var centre = rect.Center;
        body.Append(Invariant($"<circle cx=\"{centre.X:0.#}\" cy=\"{centre.Y:0.#}\" r=\"{rect.Width / 2:0.#}\""));
        body.Append(Paint("fill", fill)).Append(Stroke(stroke, thickness, null)).Append("/>");
    }

    public override void DrawImage(
        OxyImage source, double srcX, double srcY, double srcWidth, double srcHeight, double destX, double destY,
        double destWidth, double destHeight, double opacity, bool interpolate)
    {
        body.Append(Invariant($"<image x=\"{destX:0.#}\" y=\"{destY:0.#}\" width=\"{destWidth:0.#}\" "));
        body.Append(Invariant($"height=\"{destHeight:0.#}\" preserveAspectRatio=\"none\" "));
        body.Append("href=\"data:image/png;base64,").Append(Convert.ToBase64String(source.GetData())).Append("\"/>");
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string? fontFamily, double fontSize, double fontWeight,
        double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text)) return;

        // The baseline is placed by hand, because converters to PDF ignore dominant-baseline.
        var baseline = p.Y + fontSize * (0.35 - 0.57 * (int)valign);
        body.Append(Invariant($"<text x=\"{p.X:0.#}\" y=\"{baseline:0.#}\"")).Append(Paint("fill", fill));
        if (halign != HorizontalAlignment.Left)
            body.Append(halign == HorizontalAlignment.Center ? " text-anchor=\"middle\"" : " text-anchor=\"end\"");
        if (fontSize != FontSize) body.Append(Invariant($" font-size=\"{fontSize:0.#}\""));
        if (fontWeight > FontWeights.Normal) body.Append(" font-weight=\"bold\"");
        if (rotate != 0) body.Append(Invariant($" transform=\"rotate({rotate:0.#} {p.X:0.#} {p.Y:0.#})\""));

        // Few fonts have every superscript, so an exponent is set in small ordinary digits.
        var escaped = Markup.Escape(text.Replace(Joiner, "", StringComparison.Ordinal));
        body.Append('>').Append(Exponent().Replace(escaped, exponent =>
            $"<tspan dy=\"-5\" font-size=\"9\">{string.Concat(exponent.Value.Select(Lowered))}</tspan>"));
        body.Append("</text>");
    }

    /// <summary>The whole image, fit both for a page and for a file.</summary>
    public override string ToString() => Invariant($"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{width:0}" height="{height:0}" viewBox="0 0 {width:0} {height:0}"
          role="img" font-family="Helvetica,Arial,sans-serif" font-size="{FontSize}" fill="none"
          stroke-linejoin="round">
        <title>{Markup.Escape(title)}</title><rect width="100%" height="100%" fill="#fff"/>{body}</svg>
        """);

    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }

    [GeneratedRegex($"(?<=10)[{Scale.Superscripts}]+$")]
    private static partial Regex Exponent();

    private static char Lowered(char superscript) =>
        "0123456789−"[Scale.Superscripts.IndexOf(superscript, StringComparison.Ordinal)];

    private static string Path(IList<ScreenPoint> points)
    {
        var path = new StringBuilder();
        foreach (var point in points)
            path.Append(CultureInfo.InvariantCulture, $"{(path.Length == 0 ? 'M' : ' ')}{point.X:F1} {point.Y:F1}");
        return path.ToString();
    }

    private static string Paint(string property, OxyColor colour) => colour.A switch
    {
        0 => "",
        255 => $" {property}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"",
        _ => Paint(property, OxyColor.FromAColor(255, colour))
            + Invariant($" {property}-opacity=\"{colour.A / 255.0:0.##}\""),
    };

    private static string Stroke(OxyColor colour, double thickness, double[]? dashes)
    {
        if (colour.IsInvisible() || thickness <= 0) return "";
        var stroke = Paint("stroke", colour) + Invariant($" stroke-width=\"{thickness:0.##}\"");
        if (dashes is null or []) return stroke;
        var lengths = dashes.Select(dash => Invariant($"{dash * thickness:0.#}"));
        return $"{stroke} stroke-dasharray=\"{string.Join(' ', lengths)}\"";
    }
}
