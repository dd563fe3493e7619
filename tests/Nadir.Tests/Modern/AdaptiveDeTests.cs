using Nadir.Algorithms;
using Nadir.Tests.Contract;

namespace Nadir.Tests.Modern;

public class AdaptiveDeTests
{
    private const int Budget = 1500, Size = 40;

    [Theory]
    [InlineData(true, 3)]
    [InlineData(true, 11)]
    [InlineData(false, 3)]
    [InlineData(false, 11)]
    public void Jso_and_LShade_propose_the_points_of_their_scalar_transcription(bool isJso, int dimension) =>
        AssertProposes(
            new ScalarShade(isJso, dimension, Size, Budget, seed: 5).Run(x => Landscape(x)),
            isJso ? new Jso { Population = Size } : new LShade { Population = Size });

    [Theory]
    [InlineData(true, 5)]
    [InlineData(true, 11)]
    [InlineData(false, 5)]
    [InlineData(false, 11)]
    public void LSrtde_proposes_the_points_of_its_scalar_transcription(bool isGenerational, int dimension) =>
        AssertProposes(
            new ScalarSrtde(isGenerational, dimension, Size, Budget, seed: 5).Run(x => Landscape(x)),
            new LSrtde { Population = Size, Generational = isGenerational });

    [Theory]
    [InlineData("jso", 1, 20)]
    [InlineData("jso", 10, 182)]
    [InlineData("jso", 30, 466)]
    [InlineData("lshade", 10, 180)]
    [InlineData("lsrtde:generational=true", 10, 200)]
    public void The_population_falls_from_the_papers_size_to_four(string algorithm, int dimension, int firstSize)
    {
        var sizes = new List<int>();
        var objective = Objective.FromBatch((_, values) =>
        {
            values.Clear();
            sizes.Add(values.Length);
        });

        Solver.Solve(Problem.Minimize(objective, Functions.Reals(dimension)), Algorithm.Parse(algorithm),
            new() { MaxEvaluations = 50_000 });

        Assert.Equal(firstSize, sizes[0]);
        Assert.Equal(4, sizes[^2]);
    }

    [Fact]
    public void The_Lehmer_mean_survives_gains_over_failed_points()
    {
        LehmerMean mean = default;
        mean.Add(0.2, 1);
        mean.Add(0.6, 3);
        Assert.Equal((0.04 + 3 * 0.36) / (0.2 + 3 * 0.6), mean.Value.Value, 1e-15);

        mean.Add(0.1, double.NaN);
        mean.Add(0.9, double.PositiveInfinity);
        Assert.Equal(0.9, mean.Value.Value, 1e-15);
    }

    // The optimum lies near a bound, so that trials leave the box.
    private static double Landscape(ReadOnlySpan<double> x) => Functions.Rastrigin(x, centre: 4.3);

    private static void AssertProposes(List<double[]> expected, Algorithm algorithm)
    {
        var recorder = new Recorder(Landscape);
        Solver.Solve(Problem.Minimize(recorder, Functions.Reals(expected[0].Length)), algorithm,
            new() { MaxEvaluations = Budget, Seed = 5 });

        Assert.Equal(expected.SelectMany(x => x), recorder.Points.SelectMany(x => x), (a, b) => Math.Abs(a - b) < 1e-6);
    }
}
