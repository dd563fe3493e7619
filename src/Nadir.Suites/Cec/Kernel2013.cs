using System.Runtime.CompilerServices;
using Nadir.Numerics;
using Nadir.Suites.Functions;
using static Nadir.Suites.Functions.LaneMath;

namespace Nadir.Suites.Cec;

/// <summary>A basic function of the 2013 suite, with the transforms that the organisers' code applies to it.</summary>
/// <param name="Title">What it is called in lists.</param>
/// <param name="Scale">The factor that maps ±100 to the function's own range.</param>
/// <param name="Build">Makes it as a function of d = Scale·(x − o).</param>
internal sealed record Kernel2013(string Title, double Scale, Func<Kernel2013.Frame, Landscape> Build)
{
    public static readonly Kernel2013 Sphere = new("sphere", 1, _ => Smooth.Sphere);

    public static readonly Kernel2013 Elliptic = new("elliptic", 1, f =>
    {
        var elliptic = Smooth.Elliptic(f.Length);
        return d => elliptic(OscillateEnds(d.Rotate(f.A)));
    });

    public static readonly Kernel2013 Cigar = new("bent cigar", 1, f => d => Smooth.Cigar(f.Skewed(d).Rotate(f.B)));
    public static readonly Kernel2013 Discus = new("discus", 1, f => d => Smooth.Discus(OscillateEnds(d.Rotate(f.A))));

    public static readonly Kernel2013 Powers = new("different powers", 1, f =>
    {
        var exponents = Coefficients.Table(f.Length, i => 2 + 4 * i / (f.Length - 1));
        return d => WholePowers(d.Rotate(f.A), exponents);
    });

    public static readonly Kernel2013 Rosenbrock =
        new("Rosenbrock", 2.048 / 100, f => d => Smooth.Rosenbrock(d.Rotate(f.A).Plus(1)));

    public static readonly Kernel2013 SchafferF7 =
        new("Schaffer F7", 1, f => d => Rugged.SchafferF7(f.Skewed(d, precise: true).Times(f.Lambda10).Rotate(f.B)));

    public static readonly Kernel2013 Ackley =
        new("Ackley", 1, f => d => Rugged.Ackley(f.Skewed(d, precise: true).Times(f.Lambda10).Rotate(f.B)));

    public static readonly Kernel2013 Weierstrass =
        new("Weierstrass", 0.5 / 100, f => d => Rugged.Weierstrass(f.Skewed(d).Times(f.Lambda10).Rotate(f.B)));

    public static readonly Kernel2013 Griewank = new("Griewank", 6, f =>
    {
        var griewank = Rugged.Griewank(f.Length);
        return d => griewank(d.Rotate(f.A).Times(f.Lambda100));
    });

    public static readonly Kernel2013 Rastrigin =
        new("Rastrigin", 5.12 / 100, f => d => f.SkewedRastrigin(d.Rotate(f.A)));

    public static readonly Kernel2013 StepRastrigin =
        new("step Rastrigin", 5.12 / 100, f => d => f.SkewedRastrigin(RoundToHalves(d.Rotate(f.A))));

    public static readonly Kernel2013 Schwefel =
        new("Schwefel", 10, f => d => Rugged.Schwefel(d.Rotate(f.A).Times(f.Lambda10).Plus(Rugged.SchwefelOptimum)));

    public static readonly Kernel2013 Katsuura = new("Katsuura", 0.05, f =>
    {
        var katsuura = Rugged.Katsuura(f.Length);
        return d => katsuura(d.Rotate(f.A).Times(f.Lambda100).Rotate(f.B));
    });

    public static readonly Kernel2013 Lunacek = new("Lunacek bi-Rastrigin", 0.1, f =>
    {
        var (mirror, funnels) =
            (Coefficients.Table(f.Length, i => f.Shift[i] < 0 ? -2 : 2), Rugged.TwoFunnels(f.Length));
        return d =>
        {
            var t = d.Times(mirror);
            return funnels(t) + 10 * Rugged.Ripples(t.Rotate(f.A).Times(f.Lambda100).Rotate(f.B));
        };
    });

    public static readonly Kernel2013 GriewankRosenbrock =
        new("Griewank-Rosenbrock", 5.0 / 100, _ => d =>
            Rugged.GriewankRosenbrock(d.Plus(1).Closed(), squareTerms: true));

    public static readonly Kernel2013 SchafferF6 =
        new("Schaffer F6", 1, f => d => Rugged.SchafferF6(f.Skewed(d).Rotate(f.B)));

    public Shape Rotated =>
        new(Title, (placement, k) => Place(new(placement.Shift(k), placement.Matrix(k), placement.Matrix(k + 1))));

    public Shape Unrotated => new($"unrotated {Title}", (placement, k) => Place(new(placement.Shift(k), null, null)));

    // This suite oscillates only the first and the last coordinate.
    [MethodImpl(Compile.AsKernel)]
    private static Coordinates OscillateEnds(Coordinates x)
    {
        var ends = Transforms.Oscillate(Lanes.Select(Lanes.Indices < 1, x.Values[0], x.Values[^1]));
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++)
        {
            var place = Coordinates.Ordinals(b);
            y[b] = Lanes.Select(Lanes.Equal(place, 1) | Lanes.Equal(place, x.Length), ends, x[b]);
        }

        return y;
    }

    [MethodImpl(Compile.AsKernel)]
    private static Coordinates RoundToHalves(Coordinates x)
    {
        var y = x.Blank();
        for (var b = 0; b < x.Blocks; b++)
            y[b] = Lanes.Select(Lanes.Abs(x[b]) > 0.5, 0.5 * RoundHalfUp(2 * x[b]), x[b]);
        return y;
    }

    // The code divides whole numbers, so the exponents are 2 to 6 with nothing between.
    [MethodImpl(Compile.AsKernel)]
    private static double WholePowers(Coordinates z, Lanes[] exponents)
    {
        Lanes sum = 0;
        for (var b = 0; b < z.Blocks; b++)
        {
            Lanes size = Lanes.Abs(z[b]), power = size * size;
            for (var exponent = 3; exponent <= 6; exponent++) power *= Lanes.Select(exponents[b] >= exponent, size, 1);
            sum += power;
        }

        return Math.Sqrt(sum.Sum());
    }

    private Landscape Place(Frame frame)
    {
        var (origin, scale, kernel) = (frame.Shift.ToLanes(), Scale, Build(frame));
        return x => kernel(x.Minus(origin, scale));
    }

    /// <summary>A kernel's shift and its two rotations, with the steps that several kernels share.</summary>
    public sealed record Frame(double[] Shift, Matrix? A, Matrix? B)
    {
        private readonly Lanes[] steepSlopes = Coefficients.Ramp(Shift.Length, 0.5);
        private readonly Lanes[] gentleSlopes = Coefficients.Ramp(Shift.Length, 0.2);

        public int Length => Shift.Length;

        public Lanes[] Lambda10 { get; } = Coefficients.Conditioning(Shift.Length, 10);

        public Lanes[] Lambda100 { get; } = Coefficients.Conditioning(Shift.Length, 100);

        // The code writes nothing for a coordinate that is not positive, which leaves an earlier vector's value there.
        public Coordinates Skewed(Coordinates d, bool precise = false) =>
            d.Rotate(A).Skew(steepSlopes, fallback: d, precise);

        public double SkewedRastrigin(Coordinates u) =>
            Rugged.Rastrigin(OscillateEnds(u).Skew(gentleSlopes, fallback: u).Rotate(B).Times(Lambda10).Rotate(A));
    }
}
