using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

public class UpboTests
{
    private static readonly Upbo Small = new() { Population = 30, NewPoints = 13 };

    public static MatrixTheoryData<UpboGeometry, UpboHull, UpboMetric, UpboUpdate> Combinations =>
        new(All<UpboGeometry>(), All<UpboHull>(), All<UpboMetric>(), All<UpboUpdate>());

    [Fact]
    public void The_transcription_takes_a_step_as_worked_by_hand()
    {
        var dice = Dice.Scripted(
            [0.1, 0.3, 0.6, 0.9], // fitness 0.8, 0.6, 0.3 and 0
            [0.8, 0.1], [0.2, 0], [0.5, 0.1], // mean fitness 0.15 in 0.8 ± 0.25, 0.7 in 0.2 ± 0.2, 0.45 in 0.5 ± 0.25
            [0.5, 0.5, 0.2], // the second and third hull earn 1.83 and 1.17 points, so 2 and 1
            [0.9, 0.7, 0.25], // from 0.3, a quarter of the way to 0.1
            [0.9, 0.2, 0.5], [0.5, 0, 0.7], // from 0.1 to itself, so instead a sample: halfway out, upwards
            [0.1], [0.5, 0.5, 0.7]); // a sample: 0.8 of the way out, downwards
        var trail = new List<double[]>();
        var upbo = new Upbo { Population = 4, Hulls = 3, KeptHulls = 2, NewPoints = 3 };

        new PlainUpbo(upbo, Lockstep.Recorded(new(x => x[0], 1, 0, 1), trail), dice).Step();

        double[] expected = [0.25, 0.2 + 0.5 * 0.2, 0.5 - 0.8 * 0.25];
        Assert.Equal(expected, trail.Skip(4).Select(x => x[0]), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void Every_combination_agrees_with_the_transcription(
        UpboGeometry geometry, UpboHull hull, UpboMetric metric, UpboUpdate update) =>
        Agree(
            Small with { Geometry = geometry, Hull = hull, Metric = metric, Update = update }, Landscape.Ripples, 130);

    [Theory]
    [InlineData("upbo:population=200,geometry=adaptive")]
    [InlineData("upbo:population=30,new-points=13,divide-by-volume=true,hull=ellipsoid")]
    [InlineData("upbo:population=30,hulls=19,kept-hulls=10,metric=sum-elite-fitness-per-volume,elite-threshold=0.9")]
    [InlineData("upbo:population=30,new-points=13,least-radius=0.01,most-radius=0.02")]
    [InlineData("upbo:population=5,new-points=40,sample-rate=0.3,kept-hulls=99")]
    public void Other_settings_agree_with_the_transcription(string text) =>
        Agree((Upbo)Algorithm.Parse(text), Landscape.Ripples, 700);

    [Fact]
    public void Failed_points_and_equal_costs_agree_with_the_transcription()
    {
        foreach (var metric in Enum.GetValues<UpboMetric>())
        {
            foreach (var update in new[] { UpboUpdate.EitherRandomlyOrThroughBest, UpboUpdate.GetWeightedMeanOfElites })
            {
                Agree(Small with { Metric = metric, Update = update }, Landscape.Named("failing"), 130);
                Agree(Small with { Metric = metric, Update = update }, Landscape.Ripples with { Cost = _ => 1 }, 130);
            }
        }
    }

    [Fact]
    public void The_units_of_variables_and_costs_change_nothing()
    {
        var upbo = Small with { Geometry = UpboGeometry.Adaptive, Metric = UpboMetric.VarFitnessPerVolume };
        var cube = Landscape.Ripples with { Lower = 0, Upper = 1 };
        var wide = new Landscape(x => 1e307 * (cube.Cost(ToCube(x)) - 3), cube.Dimension, -200, 800);

        var distances = Lockstep.Trail(upbo, cube, 300)
            .Zip(Lockstep.Trail(upbo, wide, 300), (y, x) => Vector.Distance(y, ToCube(x)));

        Assert.InRange(distances.Max(), 0, 1e-10);

        static double[] ToCube(double[] x) => [.. x.Select(v => (v + 200) / 1000)];
    }

    private static T[] All<T>()
        where T : struct, Enum => Enum.GetValues<T>();

    private static void Agree(Upbo upbo, Landscape landscape, int budget) =>
        Lockstep.Agree(
            upbo, landscape with { Lower = 0, Upper = 1 }, budget, (f, dice) => new PlainUpbo(upbo, f, dice).Step);
}
