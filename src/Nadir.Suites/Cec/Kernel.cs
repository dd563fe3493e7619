using Nadir.Suites.Functions;

namespace Nadir.Suites.Cec;

/// <summary>A basic function of the 2017, 2019 and 2022 suites.</summary>
/// <param name="Title">What it is called in lists.</param>
/// <param name="Scale">The factor that maps ±100 to the function's own range.</param>
/// <param name="Build">Makes it for a number of coordinates, given the shift of the function it is part of.</param>
internal sealed record Kernel(string Title, double Scale, Func<int, double[], Landscape> Build)
{
    public static readonly Kernel Cigar = new("bent cigar", 1, (_, _) => Smooth.Cigar);
    public static readonly Kernel Discus = new("discus", 1, (_, _) => Smooth.Discus);
    public static readonly Kernel Elliptic = new("elliptic", 1, (n, _) => Smooth.Elliptic(n));
    public static readonly Kernel Zakharov = new("Zakharov", 1, (_, _) => Smooth.Zakharov);
    public static readonly Kernel Rosenbrock =
        new("Rosenbrock", 2.048 / 100, (_, _) => z => Smooth.Rosenbrock(z.Plus(1)));
    public static readonly Kernel HappyCat = new("HappyCat", 5.0 / 100, (_, _) => z => Smooth.HappyCat(z.Plus(-1)));
    public static readonly Kernel HgBat = new("HGBat", 5.0 / 100, (_, _) => z => Smooth.HgBat(z.Plus(-1)));
    public static readonly Kernel Rastrigin = new("Rastrigin", 5.12 / 100, (_, _) => Rugged.Rastrigin);
    public static readonly Kernel Ackley = new("Ackley", 1, (_, _) => Rugged.Ackley);
    public static readonly Kernel Griewank = new("Griewank", 6, (n, _) => Rugged.Griewank(n));
    public static readonly Kernel Weierstrass = new("Weierstrass", 0.5 / 100, (_, _) => z => Rugged.Weierstrass(z));
    public static readonly Kernel Katsuura = new("Katsuura", 5.0 / 100, (n, _) => Rugged.Katsuura(n));
    public static readonly Kernel SchafferF6 = new("Schaffer F6", 1, (_, _) => Rugged.SchafferF6);
    public static readonly Kernel SchafferF7 = new("Schaffer F7", 1, (_, _) => Rugged.SchafferF7);
    public static readonly Kernel Levy = new("Levy", 1, (_, _) => Rugged.Levy);
    public static readonly Kernel Lunacek = new("Lunacek bi-Rastrigin", 0.1, (n, shift) => BiRastrigin(n, shift, null));

    public static readonly Kernel Schwefel =
        new("Schwefel", 10, (_, _) => z => Rugged.Schwefel(z.Plus(Rugged.SchwefelOptimum)));

    public static readonly Kernel GriewankRosenbrock =
        new("Griewank-Rosenbrock", 5.0 / 100, (_, _) =>
            z => Rugged.GriewankRosenbrock(z.Plus(1).Closed(), squareTerms: true));

    /// <summary>kernel(M·c·(x − o)).</summary>
    public Shape Rotated => new(Title, (placement, k) => Place(placement.Shift(k), placement.Matrix(k)));

    /// <summary>kernel(c·(x − o)).</summary>
    public Shape Unrotated => new($"unrotated {Title}", (placement, k) => Place(placement.Shift(k), null));

    /// <summary>Lunacek's function, of which only the ripples are rotated.</summary>
    public static Landscape BiRastrigin(int length, double[] shift, Matrix? rotation)
    {
        var mirror = Coefficients.Table(length, i => shift[i] < 0 ? -2 : 2);
        var funnels = Rugged.TwoFunnels(length);
        return z =>
        {
            var t = z.Times(mirror);
            return funnels(t) + 10 * Rugged.Ripples(t.Rotate(rotation));
        };
    }

    private Landscape Place(double[] shift, Matrix? rotation)
    {
        var (origin, scale, kernel) = (shift.ToLanes(), Scale, Build(shift.Length, shift));
        return x => kernel(x.Minus(origin, scale).Rotate(rotation));
    }
}
