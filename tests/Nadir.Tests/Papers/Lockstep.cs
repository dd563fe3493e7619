namespace Nadir.Tests.Papers;

/// <summary>
/// Runs the product, then a transcription on the same random numbers, and compares them point by point.
/// </summary>
internal static class Lockstep
{
    public const long Seed = 1;

    /// <summary>
    /// Each point of the transcription is checked and then overwritten with the product's. So rounding cannot build up,
    /// and the tolerance stays tight through a long run.
    /// </summary>
    /// <param name="start">Starts the transcription, and returns what makes it take one generation.</param>
    public static void Agree(
        Algorithm algorithm, Landscape landscape, int evaluations, Func<Landscape, SeededDice, Action> start)
    {
        var trail = Trail(algorithm, landscape, evaluations);
        var next = 0;
        var step = start(landscape with { Cost = Follow }, new SeededDice(new RandomSource(Seed)));
        while (next < evaluations) step();

        double Follow(double[] point)
        {
            if (next < evaluations)
            {
                var actual = trail[next++];
                if (!(Vector.Distance(point, actual) < 1e-10))
                    Assert.Fail($"{algorithm}: point {next} is off by {Vector.Distance(point, actual)}.");
                actual.CopyTo(point, 0);
            }

            return landscape.Cost(point);
        }
    }

    /// <summary>Every point that the product evaluates, in order.</summary>
    public static List<double[]> Trail(Algorithm algorithm, Landscape landscape, int evaluations)
    {
        var trail = new List<double[]>();
        Solver.Solve(
            Recorded(landscape, trail).Problem, algorithm, new() { MaxEvaluations = evaluations, Seed = Seed });
        return trail;
    }

    public static Landscape Recorded(Landscape landscape, List<double[]> trail) => landscape with
    {
        Cost = x =>
        {
            trail.Add([.. x]);
            return landscape.Cost(x);
        },
    };
}
