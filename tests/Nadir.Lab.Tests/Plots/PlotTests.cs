using System.Globalization;
using System.Xml.Linq;
using Nadir.Lab.Plots;

namespace Nadir.Lab.Tests.Plots;

public class PlotTests
{
    [Fact]
    public void A_scale_is_logarithmic_only_for_values_that_span_decades()
    {
        Assert.Equal(["10⁻²", "10⁻¹", "10⁰", "10¹", "10²"], Labels(Scale.Around("", [0.01, 100, double.NaN])));
        Assert.Equal(["−2", "0", "2", "4", "6", "8"], Labels(Scale.Around("", [-2, 8])));
        Assert.Equal(0.5, Scale.Around("", [0.01, 100]).PositionOf(1), 1e-12);
        Assert.Equal(0, Scale.Around("", [0, 0.01, 100]).PositionOf(0));
    }

    [Fact]
    public void Any_values_give_distinct_ticks_and_a_well_formed_picture()
    {
        double[] extremes =
            [0, 1, 1 + 1e-15, 1 + 1e-9, 5e-324, 1e-300, 3e-300, double.MaxValue, double.MinValue, double.NaN];
        var (random, style) = (new Random(1), Style.Of(0));
        for (var trial = 0; trial < 300; trial++)
        {
            double[] values = [.. Enumerable.Range(0, random.Next(5)).Select(_ => Draw())];
            var scale = Scale.Around("", values);
            Assert.InRange(scale.Ticks.Count, 1, 11);
            Assert.Distinct(Labels(scale));

            var line = LinePlot.Around("", "x", "y", [new("a", style, values, values) { Band = (values, values) }]);
            var boxes = new BoxPlot("", scale, [new("a", style, [.. values.Where(double.IsFinite)])]);
            Assert.DoesNotMatch("NaN|Infinity", $"{XElement.Parse(line.ToSvg())}{XElement.Parse(boxes.ToSvg())}");
        }

        double Draw() => random.Next(3) switch
        {
            0 => extremes[random.Next(extremes.Length)],
            1 => Math.Pow(10, 600 * random.NextDouble() - 300),
            _ => 20 * random.NextDouble() - 10,
        };
    }

    [Theory]
    [InlineData("<script>&\"'")]
    [InlineData("x_{1}^{2}")]
    [InlineData("名前 🙂")]
    public void Names_are_drawn_as_they_are_written(string name)
    {
        var style = Style.Of(0);
        string[] pictures =
        [
            LinePlot.Around(name, name, name, [new(name, style, [0, 1], [0, 1])]).ToSvg(),
            new BoxPlot("", Scale.Linear("", 0, 1), [new(name, style, [0.5])]).ToSvg(),
            RankDiagram.ToSvg([(name, style, 1), ("b", style, 2)], 0.5),
        ];

        Assert.Equal([4, 1, 1], pictures.Select(svg => Elements(svg, "text").Count(text => text.Value.Contains(name))));
    }

    [Fact]
    public void Characters_that_XML_forbids_are_replaced() =>
        Assert.Equal("a\uFFFD\uFFFDb", XElement.Parse($"<a>{Markup.Escape("a\0\uD800b")}</a>").Value);

    [Fact]
    public void A_dot_is_drawn_where_the_ticks_say()
    {
        Curve dot = new("", Style.Of(0), [4], [1000]) { DotSize = 3 };
        var svg = new LinePlot("", Scale.Linear("", 0, 10), Scale.Log("", 1, 1e4), [dot]).ToSvg();

        var circle = Assert.Single(Elements(svg, "circle"));
        Assert.Equal(
            (double)Elements(svg, "text").Single(text => text.Value == "4").Attribute("x"),
            (double)circle.Attribute("cx"), 0.2);
        Assert.Equal(
            (double)Elements(svg, "text").Single(text => text.Value == "103").Attribute("y"),
            (double)circle.Attribute("cy"), 5.0);
    }

    [Fact]
    public void A_landscape_shows_the_search_over_its_map()
    {
        Curve search = new("", Style.Of(0), [0.2, 0.8], [0.3, 0.6]) { DotSize = 2 };
        var side = Scale.Linear("", 0, 1);

        var svg = new Landscape("", side, side, (x, y) => x < 0.5 ? y : double.NaN, [search]).ToSvg();

        Assert.Equal(2, Assert.Single(Elements(svg, "image"))
            .ElementsAfterSelf().Count(after => after.Name.LocalName == "circle"));
    }

    [Fact]
    public void Pictures_do_not_depend_on_the_culture()
    {
        var plot = LinePlot.Around("t", "x", "y", [new("a", Style.Of(8), [-0.5, 1.5], [0.25, 0.75])]);
        var (expected, before) = (plot.ToSvg(), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            Assert.Equal(expected, plot.ToSvg());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_first_84_styles_differ() => Assert.Distinct(Enumerable.Range(0, 84).Select(Style.Of));

    [Fact]
    public void Bars_join_the_longest_groups_within_the_critical_difference() =>
        Assert.Equal([(0, 2), (2, 3)], RankDiagram.Groups([1, 1.5, 1.9, 2.6, 5], 1));

    private static List<string> Labels(Scale scale) => [.. scale.Ticks.Select(tick => tick.Label)];

    private static IEnumerable<XElement> Elements(string svg, string name) =>
        XElement.Parse(svg).Descendants().Where(element => element.Name.LocalName == name);
}
