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
        return Around(
            Each(dimension, i => i % 2 == 0 ? Math.Abs(shift[i]) : shift[i]),
            d => Rugged.Rastrigin(BbobKernels.StretchPositive(d.Oscillate().Times(lambda), steeper)),
            penalty: 100);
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
            var z = BbobKernels.Couple(x.Times(mirror).Plus(-Peak)).Times(lambda).Plus(Peak).Times(100);
            return 0.01 * (Smooth.SquaredExcess(z, 500) + 418.9828872724339 - Rugged.SchwefelWaves(z) / z.Length);
        });
    }

    public Definition Gallagher(int count, double spread, double topCondition)
    {
        var uniform = CocoRandom.Uniform(count * dimension, seed);
        double[][] centres = [.. uniform.Select(u => 2 * spread * u - spread).Chunk(dimension)];
        centres[0] = Array.ConvertAll(centres[0], y => 0.8 * y);

        var (q, conditionOrder) = (Q(), CocoRandom.Order(count - 1, seed));
        double[] Axes(int p)
        {
            var condition = p == 0 ? topCondition : Math.Pow(1000, conditionOrder[p - 1] / (count - 2.0));
            var order = CocoRandom.Order(dimension, seed + 1000 * p);
            return Each(dimension, i => Math.Pow(condition, order[i] / (dimension - 1.0) - 0.5) / (2 * dimension));
        }

        double Height(int p) => p == 0 ? 10 : 1.1 + 8.0 * (p - 1) / (count - 2);
        var peaks = new Peaks([.. centres.Select((centre, p) => (q.Times(centre), Axes(p), Height(p)))]);
        return Define(centres[0], x => Square(Transforms.Oscillate(10 - peaks.HeightAt(x.Rotate(q)))), penalty: 1);
    }

    public Definition Katsuura()
    {
        var (map, katsuura) = (Conditioned(100), Rugged.Katsuura(dimension));
        return Around(shift, d => katsuura(d.Rotate(map)), penalty: 1);
    }

    public Definition Lunacek()
    {
        var signs = Array.ConvertAll(CocoRandom.Normal(dimension, seed), g => g < 0 ? -1.0 : 1.0);
        var (mirror, map, funnels) =
            (Table(dimension, i => 2 * signs[i]), Conditioned(100), Rugged.TwoFunnels(dimension));
        return Around(Each(dimension, i => 1.25 * signs[i]), penalty: 1e4, landscape: d =>
        {
            var t = d.Times(mirror);
            return funnels(t) + 10 * Rugged.Ripples(t.Rotate(map));
        });
    }
}
