using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>
/// The ranges are those of 15 runs of an independent implementation on F1 to F20, with errors floored at 1e-8.
/// </summary>
[Slow]
public class UpboAcceptance(ITestOutputHelper output)
{
    private static readonly (double Least, double Most)[] BoxRanges =
    [
        (1.7e2, 1.4e4), (0.00017, 0.041), (79, 3.4e2), (1e-8, 1.8e-7), (1e-8, 1e-8),
        (0.0014, 0.018), (1.2e3, 1.7e3), (1.7, 5.2), (1e2, 1.8e2), (5.9, 8),
        (3, 7.2), (1.1e-7, 0.0045), (3.4e-7, 2), (1e-8, 90), (0.11, 0.87),
        (1.4, 5.3), (0.019, 0.19), (0.059, 0.36), (1.5e-5, 2), (6.6, 12),
    ];

    private static readonly (double Least, double Most)[] AdaptiveRanges =
    [
        (0.62, 1.4e2), (1e-8, 1e-8), (0.67, 0.67), (1e-8, 1e-8), (1e-8, 1e-8),
        (1e-8, 1e-8), (7.9e2, 1.6e3), (1e-8, 1.5), (18, 58), (1e-8, 1.2),
        (1e-8, 0.0099), (1e-8, 1e-8), (1e-8, 0.99), (1e-8, 2.3e2), (0.022, 0.32),
        (1e-8, 4.3), (0.029, 0.17), (1e-8, 0.052), (1e-8, 2), (1e-8, 1e-8),
    ];

    [Theory]
    [InlineData(UpboGeometry.Box)]
    [InlineData(UpboGeometry.Adaptive)]
    public void The_median_error_is_in_range_on_18_of_the_20_functions(UpboGeometry geometry)
    {
        var misses = new List<int>();
        foreach (var (index, (least, most)) in (geometry == UpboGeometry.Box ? BoxRanges : AdaptiveRanges).Index())
        {
            var benchmark = Runs.On($"upbo/f{index + 1}");
            var evaluations = benchmark.Dimension switch { 3 => 30_000, 10 => 180_000, _ => 500_000 };
            var median = Runs.Errors(new Upbo { Geometry = geometry }, benchmark, 15, evaluations, floor: 1e-8)
                .Median();
            output.WriteLine($"F{index + 1}: {median:G3}, against {least} to {most}");
            if (median < 0.95 * least || median > 1.05 * most) misses.Add(index + 1);
        }

        Assert.True(misses.Count <= 2, $"Out of range on {string.Join(", ", misses)}.");
    }

    [Theory]
    [InlineData(UpboGeometry.Box, 1e-4, 0.05)]
    [InlineData(UpboGeometry.Adaptive, 0, 1e-20)]
    public void Only_the_adaptive_geometry_converges_on_the_sphere(UpboGeometry geometry, double least, double most) =>
        Assert.InRange(
            Runs.Errors(new Upbo { Geometry = geometry }, Runs.On("upbo/f2"), 5, 180_000).Median(), least, most);
}
