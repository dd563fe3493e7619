using Nadir.Numerics;

namespace Nadir.Tests;

public class LanesTests
{
    [Fact]
    public void Functions_agree_with_the_scalar_ones()
    {
        var random = new Random(1);
        for (var sample = 0; sample < 20_000; sample++)
        {
            var x = (2 * random.NextDouble() - 1) * Math.Pow(700, random.NextDouble());
            Assert.Equal(1, Lanes.Exp(x)[0] / Math.Exp(x), 1e-15);
            Assert.Equal(1, Lanes.Log(Math.Exp(x))[7] / Math.Log(Math.Exp(x)), 1e-15);
            Assert.Equal(Math.Sin(x * 1e6), Lanes.Sin(x * 1e6)[0], 1e-15);
            Assert.Equal(Math.Cos(x), Lanes.Cos(x)[0], 1e-15);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1000)]
    [InlineData(1000)]
    [InlineData(1e-320)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void Special_values_give_what_the_scalar_functions_give(double x)
    {
        Assert.Equal(Math.Exp(x), Lanes.Exp(x)[0]);
        Assert.Equal(Math.Log(x), Lanes.Log(x)[0], 1e-12);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(13)]
    [InlineData(64)]
    [InlineData(700)]
    public void Ranking_is_a_stable_sort(int count)
    {
        var random = new Random(count);
        var costs = Enumerable.Range(0, count)
            .Select(_ => random.Next(9) == 0 ? double.PositiveInfinity : random.Next(count / 2 + 1)).ToArray();

        Assert.Equal(Enumerable.Range(0, count).OrderBy(i => costs[i]), new Ranking(count + 5).Sort(costs).ToArray());
    }

    [Theory]
    [InlineData(BoundHandling.Clamp, 2, 6, 6)]
    [InlineData(BoundHandling.Reflect, 3, 5, 3)]
    [InlineData(BoundHandling.Periodic, 5, 3, 3)]
    [InlineData(BoundHandling.Midpoint, 2.5, 4.5, 4.5)]
    public void Bound_handling_moves_only_what_is_outside(
        BoundHandling handling, double below, double above, double farAbove)
    {
        var point = LaneArray.Of([1, 7, 11, 6, 2.1]);

        new Box([2, 2, 2, 2, 2], [6, 6, 6, 6, 6])
            .Confine(point[0], LaneArray.Of([3, 3, 3, 3, 3])[0], handling, new RandomSource(1));

        Assert.Equal([below, above, farAbove, 6, 2.1], point.Values(0).ToArray());
    }
}
