namespace Nadir.Tests.Classic;

/// <summary>
/// Runs an algorithm batch by batch on a two-variable sphere in [−10, 10]², beside a twin of its random numbers, so
/// that a test can work out the next batch from the paper's equations.
/// </summary>
internal sealed class Replay(string algorithm, int seed = 5) : IDisposable
{
    public const int Budget = 100;

    private readonly AskTell search = new(
        Functions.Reals(2, -10, 10), Algorithm.Parse(algorithm), new() { MaxEvaluations = Budget, Seed = seed });

    public RandomSource Random { get; } = new(seed);

    public static double Cost(double[] point) => Functions.Sphere(point, 1);

    public static double[] Best(IEnumerable<double[]> points) => points.MinBy(Cost);

    /// <summary>A point from a formula for its coordinate j.</summary>
    public static double[] Point(Func<int, double> coordinate) => [coordinate(0), coordinate(1)];

    /// <summary>Compares a proposal with a point that is still to be clamped.</summary>
    public static void AssertAt(double[] expected, double[] actual)
    {
        for (var j = 0; j < 2; j++) Assert.Equal(Math.Clamp(expected[j], -10, 10), actual[j], 1e-12);
    }

    /// <summary>The first batch, given how many uniform points the algorithm draws before it.</summary>
    public double[][] First(int drawn)
    {
        for (var i = 0; i < drawn; i++) Uniforms();
        return Next();
    }

    public double[][] Next()
    {
        var points = search.Ask();
        search.Tell([.. points.Select(Cost)]);
        return points;
    }

    /// <summary>A uniform number per coordinate.</summary>
    public double[] Uniforms()
    {
        var lanes = Random.UniformLanes();
        return [lanes[0], lanes[1]];
    }

    /// <summary>Draws anew what lies outside the box.</summary>
    public double[] Redrawn(double[] point)
    {
        if (point.All(x => Math.Abs(x) <= 10)) return point;
        var u = Uniforms();
        return Point(j => Math.Abs(point[j]) <= 10 ? point[j] : 20 * u[j] - 10);
    }

    public void Dispose() => search.Dispose();
}
