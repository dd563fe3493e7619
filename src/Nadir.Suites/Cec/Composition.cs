using Nadir.Numerics;
using Nadir.Suites.Functions;

namespace Nadir.Suites.Cec;

/// <summary>A weighted mean of functions, each of which rules near its own optimum (Liang et al., 2013).</summary>
internal sealed class Composition
{
    private const double WeightAtOptimum = 1e99;

    // A power of two that cancels exactly. Without it, products with subnormal weights would lose digits.
    private const double Lift = 1L << 62;

    private readonly (Landscape Landscape, Lanes[] Optimum, double Decay, double Height, double Offset)[] parts;

    private Composition(Component[] components, Placement placement) =>
        parts = [.. components.Select((component, k) => (
            component.Shape.Place(placement, k),
            placement.Shift(k).ToLanes(),
            -1 / (2 * placement.Dimension * component.Sigma * component.Sigma),
            component.Lambda,
            component.Offset ?? 100 * k))];

    public static Shape Of(params Component[] components) => new(
        $"composition of {string.Join(", ", components.Select(component => component.Shape.Title))}",
        (placement, _) => new Composition(components, placement).Value);

    private double Value(Coordinates x)
    {
        double weighted = 0, weights = 0, plain = 0;
        foreach (var (landscape, optimum, decay, height, offset) in parts)
        {
            var squaredDistance = Smooth.Sphere(x.Minus(optimum));
            var weight = Lift * (squaredDistance == 0
                ? WeightAtOptimum
                : Math.Exp(decay * squaredDistance) / Math.Sqrt(squaredDistance));
            var value = height * landscape(x) + offset;
            (weighted, weights, plain) = (weighted + weight * value, weights + weight, plain + value);
        }

        // Far outside the box every weight underflows.
        return weights == 0 ? plain / parts.Length : weighted / weights;
    }

    /// <summary>
    /// A function, the reach σ of its weight, its factor λ, and its least value: by default 100 per place.
    /// </summary>
    public readonly record struct Component(Shape Shape, double Sigma, double Lambda, double? Offset = null);
}
