using Nadir.Numerics;
using Nadir.Suites.Cec;
using Nadir.Suites.Functions;

namespace Nadir.Suites.Classic;

/// <summary>
/// The composition functions CF1 to CF6: ten functions blended, the worst of them centred on the origin.
/// </summary>
internal static class CompositeSuite
{
    private const string Name = "composite";
    private const string Source = "Liang, Suganthan and Deb (2005), Novel Composition Test Functions";
    private const double Bound = 5, Height = 2000;
    private const int Count = 10;

    private static readonly Basic Sphere = new(_ => Smooth.Sphere, 0.05);
    private static readonly Basic Griewank = new(Rugged.Griewank, 0.05);
    private static readonly Basic Rastrigin = new(_ => Rugged.Rastrigin, 1);
    private static readonly Basic NarrowRastrigin = Rastrigin with { Lambda = 0.2 };
    private static readonly Basic Ackley = new(_ => Rugged.Ackley, 5.0 / 32);
    private static readonly Basic Weierstrass = new(_ => z => Rugged.Weierstrass(z), 10);

    public static Suite Suite { get; } = new(Name, "composition functions CF1 to CF6", () =>
    [
        Function(1, "ten spheres", [Sphere]),
        Function(2, "ten Griewank functions", [Griewank]),
        Function(3, "ten Rastrigin functions", [Rastrigin]),
        Function(4, "five kinds, Ackley at the optimum", [Ackley, Rastrigin, Weierstrass, Griewank, Sphere]),
        Function(5, "five kinds, Rastrigin at the optimum", [NarrowRastrigin, Weierstrass, Griewank, Ackley, Sphere]),
        Function(6, "cf5 with a narrow optimal basin", [NarrowRastrigin, Weierstrass, Griewank, Ackley, Sphere]),
    ]);

    // The default instance is generated, since the official data has no archive that could be fetched.
    private static Benchmark Function(int number, string title, Basic[] kinds) =>
        new($"{Name}/cf{number}", title, Source, Dimensions.Of([10, 30], 10), Instances.Generated, key =>
            Define(number, kinds, key))
        {
            DefaultInstance = 1,
        };

    private static Definition Define(int number, Basic[] kinds, InstanceKey key)
    {
        var (d, placement) = (key.Dimension, Place(Math.Min(number, 5), key));
        var parts = new Part[Count];
        for (var i = 0; i < Count; i++)
        {
            var (kind, sigma) = (kinds[i * kinds.Length / Count], number == 6 ? (i + 1) / 10.0 : 1);
            var (landscape, rotation) = (kind.Build(d), number == 1 ? null : placement.Matrix(i).Transposed());
            var scale = 1 / (kind.Lambda * sigma);
            Landscape stretched = offset => landscape(offset.Times(scale).Rotate(rotation));
            var atCorner = stretched(Coordinates.Start(Coefficients.Repeat(d, Bound)));
            var optimum = i == Count - 1 ? new double[d] : placement.Shift(i);
            parts[i] = new(stretched, Height / atCorner, optimum.ToLanes(), -1 / (2 * d * sigma * sigma));
        }

        return Definition.InCube(Bound, x => Blend(x, parts), placement.Shift(0));
    }

    private static Placement Place(int number, InstanceKey key)
    {
        var (d, generated) = (key.Dimension, Placement.Generated($"{Name}/cf{number}", key, Bound));
        return key.Instance > 0 ? generated : generated with
        {
            Shift = i =>
                key.Store.Read(Name, $"cf{number}_optima.txt").AsSpan(i * Placement.ShiftsPerLine, d).ToArray(),
            Matrix = i => Matrix.FromStack(key.Store.Read(Name, $"cf{number}_matrices_D{d}.txt"), d, i),
        };
    }

    private static double Blend(Coordinates x, Part[] parts)
    {
        Span<double> logWeights = x.Blank(Count).Values, values = x.Blank(Count).Values;
        var largest = double.NegativeInfinity;
        for (var i = 0; i < Count; i++)
        {
            var offset = x.Minus(parts[i].Optimum);
            logWeights[i] = parts[i].Decay * Smooth.Sphere(offset);
            values[i] = parts[i].Factor * parts[i].Landscape(offset) + 100 * i;
            largest = Math.Max(largest, logWeights[i]);
        }

        // Weights are taken relative to the largest, so that they cannot all underflow far from the box.
        double damping = 1 - Math.Exp(10 * largest), weighted = 0, weights = 0;
        for (var i = 0; i < Count; i++)
        {
            var weight = logWeights[i] == largest ? 1 : damping * Math.Exp(logWeights[i] - largest);
            (weighted, weights) = (weighted + weight * values[i], weights + weight);
        }

        return weighted / weights;
    }

    private sealed record Basic(Func<int, Landscape> Build, double Lambda);

    private sealed record Part(Landscape Landscape, double Factor, Lanes[] Optimum, double Decay);
}
