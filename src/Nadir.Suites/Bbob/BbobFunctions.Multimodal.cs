using Nadir.Numerics;
using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.Coefficients;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Bbob;

internal sealed partial class BbobFunctions
{
    public Definition SeparableRastrigin()
    {
        var (slopes, lambda) = (Ramp(dimension, 0.2), Conditioning(dimension, 10));
        return Around(shift, d => Rugged.Rastrigin(Skew(d.Oscillate(), slopes).Times(lambda)));
    }

    public Definition BucheRastrigin()
    {
        var (lambda, steeper) = (Conditioning(dimension, 10), Table(dimension, i => i % 2 == 0 ? 10 : 1));
        return Around(Each(dimension, i => i % 2 == 0 ? Math.Abs(shift[i]) : shift[i]), penalty: 100, landscape: d =>
        {
            var z = d.Oscillate().Times(lambda);
            for (var b = 0; b < z.Blocks; b++) z[b] *= Lanes.Select(z[b] > 0, steeper[b], 1);
            return Rugged.Rastrigin(z);
        });
    }

    public Definition Rastrigin()
    {
        var (r, slopes, map) = (R(), Ramp(dimension, 0.2), Conditioned(10));
        return Around(shift, d => Rugged.Rastrigin(Skew(d.Rotate(r).Oscillate(), slopes).Rotate(map)));
    }

    public Definition Weierstrass()
    {
        var (r, map) = (R(), Conditioned(0.01));
        return Around(shift, penalty: 10.0 / dimension, landscape: d =>
        {
            var mean = Rugged.Weierstrass(d.Rotate(r).Oscillate().Rotate(map), terms: 12) / d.Length;
            return 10 * mean * mean * mean;
        });
    }

    public Definition Schaffer(double alpha)
    {
        var (r, slopes, q, lambda) = (R(), Ramp(dimension, 0.5), Q(), Conditioning(dimension, alpha));
        return Around(shift, d => Rugged.SchafferF7(Skew(d.Rotate(r), slopes).Rotate(q).Times(lambda)), penalty: 10);
    }

    public Definition GriewankRosenbrock() =>
        RotatedValley(z => 10 * Rugged.GriewankRosenbrock(z, squareTerms: false) / (z.Length - 1));

    public Definition Schwefel()
    {
        const double Peak = 4.2096874637;
        var signs = Array.ConvertAll(CocoRandom.Uniform(dimension, seed), u => u < 0.5 ? -1.0 : 1.0);
        var (mirror, lambda) = (Table(dimension, i => 2 * signs[i]), Conditioning(dimension, 10));
        return Define(Each(dimension, i => signs[i] * Peak / 2), x =>
        {
            var v = x.Times(mirror).Plus(-Peak);
            var previous = v.Blank();
            previous.Values[0] = 0;
            v.WithoutLast().Values.CopyTo(previous.Values[1..]);

            var z = v.Blank();
            for (var b = 0; b < z.Blocks; b++) z[b] = 100 * (lambda[b] * (v[b] + 0.25 * previous[b]) + Peak);
            return 0.01 * (Smooth.SquaredExcess(z, 500) + 418.9828872724339 - Rugged.SchwefelWaves(z) / z.Length);
        });
    }

    public Definition Gallagher(int count, double spread, double topCondition)
    {
        double[][] centres = [.. CocoRandom.Uniform(count * dimension, seed).Select(u => 2 * spread * u - spread).Chunk(dimension)];
        centres[0] = Array.ConvertAll(centres[0], y => 0.8 * y);
        var (q, conditionOrder) = (Q(), CocoRandom.Order(count - 1, seed));

        // A row per coordinate and a column per peak, so that eight peaks are measured at once.
        var (places, axes) = (new LaneArray(dimension, count), new LaneArray(dimension, count));
        for (var p = 0; p < count; p++)
        {
            var condition = p == 0 ? topCondition : Math.Pow(1000, conditionOrder[p - 1] / (count - 2.0));
            var (place, axisOrder) = (q.Times(centres[p]), CocoRandom.Order(dimension, seed + 1000 * p));
            for (var i = 0; i < dimension; i++)
            {
                places.Values(i)[p] = place[i];
                axes.Values(i)[p] = Math.Pow(condition, axisOrder[i] / (dimension - 1.0) - 0.5) / (2 * dimension);
            }
        }

        var logHeights = Table(count, p => p == 0 ? 0 : Math.Log((1.1 + 8.0 * (p - 1) / (count - 2)) / 10));
        return Define(centres[0], penalty: 1, landscape: x =>
        {
            var z = x.Rotate(q).Values;
            Lanes highest = double.NegativeInfinity;
            for (var b = 0; b < logHeights.Length; b++)
            {
                var logHeight = logHeights[b];
                for (var i = 0; i < z.Length; i++) logHeight -= axes[i][b] * Square(z[i] - places[i][b]);
                highest = Lanes.Select(Coordinates.Ordinals(b) <= count, Lanes.Max(highest, logHeight), highest);
            }

            return Square(Transforms.Oscillate(10 - 10 * Math.Exp(Largest(highest)))[0]);
        });
    }

    public Definition Katsuura()
    {
        var (map, katsuura) = (Conditioned(100), Rugged.Katsuura(dimension));
        return Around(shift, d => katsuura(d.Rotate(map)), penalty: 1);
    }

    public Definition Lunacek()
    {
        var signs = Array.ConvertAll(CocoRandom.Normal(dimension, seed), g => g < 0 ? -1.0 : 1.0);
        var (mirror, map, funnels) = (Table(dimension, i => 2 * signs[i]), Conditioned(100), Rugged.TwoFunnels(dimension));
        return Around(Each(dimension, i => 1.25 * signs[i]), penalty: 1e4, landscape: d =>
        {
            var t = d.Times(mirror);
            return funnels(t) + 10 * Rugged.Ripples(t.Rotate(map));
        });
    }
}
