using Nadir.Numerics;
using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.Coefficients;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Bbob;

/// <summary>
/// Makes the BBOB functions of one dimension and seed. The symbols are those of Hansen et al. (2009).
/// </summary>
internal sealed partial class BbobFunctions(int dimension, long seed)
{
    private const double Bound = 5;
    private const long SecondSeed = 1_000_000;

    private readonly double[] shift = CocoRandom.Shift(dimension, seed);

    private double Gamma => Math.Max(1, Math.Sqrt(dimension) / 8);

    public Matrix R() => CocoRandom.Rotation(dimension, seed + SecondSeed);

    public Definition Sphere() => Around(shift, Smooth.Sphere);

    public Definition Ellipsoid(Matrix? rotation)
    {
        var elliptic = Smooth.Elliptic(dimension);
        return Around(shift, d => elliptic(d.Rotate(rotation).Oscillate()));
    }

    public Definition LinearSlope()
    {
        var (signs, slopes) = (Table(dimension, i => Math.Sign(shift[i])), Geometric(dimension, 10));
        return Define(
            Each(dimension, i => Bound * Math.Sign(shift[i])), x => BbobKernels.Slope(x.Times(signs), slopes));
    }

    public Definition AttractiveSector()
    {
        var (map, sector) = (Conditioned(10), shift.ToLanes());
        return Around(shift, d => Math.Pow(Transforms.Oscillate(BbobKernels.Sector(d.Rotate(map), sector)), 0.9));
    }

    public Definition StepEllipsoid()
    {
        var (q, lambda, r, weights) = (Q(), Conditioning(dimension, 10), R(), Geometric(dimension, 100));
        return Around(shift, penalty: 1, landscape: d =>
        {
            var v = d.Rotate(q).Times(lambda);
            var ellipsoid = Smooth.WeightedSquares(BbobKernels.Steps(v).Rotate(r), weights);
            return 0.1 * Math.Max(Math.Abs(v.Values[0]) / 1e4, ellipsoid);
        });
    }

    public Definition Rosenbrock()
    {
        var gamma = Gamma;
        return Around(Each(dimension, i => 0.75 * shift[i]), d => Smooth.Rosenbrock(d.Times(gamma).Plus(1)));
    }

    public Definition RotatedRosenbrock() => RotatedValley(Smooth.Rosenbrock);

    public Definition Discus()
    {
        var r = R();
        return Around(shift, d => Smooth.Discus(d.Rotate(r).Oscillate()));
    }

    public Definition BentCigar()
    {
        var (r, slopes) = (R(), Ramp(dimension, 0.5));
        return Around(
            CocoRandom.Shift(dimension, seed + SecondSeed), d => Smooth.Cigar(Skew(d.Rotate(r), slopes).Rotate(r)));
    }

    public Definition SharpRidge()
    {
        var map = Conditioned(10);
        return Around(shift, d =>
        {
            var z = d.Rotate(map);
            return Square(z.Values[0]) + 100 * Math.Sqrt(Smooth.Sphere(z.WithoutFirst()));
        });
    }

    public Definition DifferentPowers()
    {
        var (r, ramp) = (R(), Ramp(dimension, 4));
        return Around(shift, d => BbobKernels.DifferentPowers(d.Rotate(r), ramp));
    }

    private static Coordinates Skew(Coordinates v, Lanes[] slopes) => v.Skew(slopes, fallback: v);

    private Matrix Q() => CocoRandom.Rotation(dimension, seed);

    /// <summary>R·Λ·Q.</summary>
    private Matrix Conditioned(double alpha)
    {
        var (r, lambda) = (R(), Conditioning(dimension, alpha));
        return new Matrix(dimension, (i, k) => r[i, k] * lambda[k / Lanes.Count][k % Lanes.Count]).Times(Q());
    }

    /// <summary>A function of z = γ·Q·x + ½ that is least where every z is 1.</summary>
    private Definition RotatedValley(Landscape landscape)
    {
        var (q, gamma) = (Q(), Gamma);
        return Define(
            q.Transposed().Times(Repeat(dimension, 0.5 / gamma)), x => landscape(x.Rotate(q).Times(gamma).Plus(0.5)));
    }

    /// <summary>A function of d = x − optimum.</summary>
    private Definition Around(double[] optimum, Landscape landscape, double penalty = 0)
    {
        var origin = optimum.ToLanes();
        return Define(optimum, x => landscape(x.Minus(origin)), penalty);
    }

    private Definition Define(double[] optimum, Landscape landscape, double penalty = 0) => Definition.InCube(
        Bound,
        penalty == 0 ? landscape : x => landscape(x) + penalty * Smooth.SquaredExcess(x, Bound),
        optimum,
        CocoRandom.OptimalValue(seed));
}
