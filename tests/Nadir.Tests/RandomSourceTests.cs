namespace Nadir.Tests;

public class RandomSourceTests
{
    private const int Draws = 200_000;

    // The probability that each draw falls below −2, −0.5, 0.25 and 0.9.
    [Theory]
    [InlineData("uniform", 0, 0, 0.25, 0.9)]
    [InlineData("uniform lanes", 0, 0, 0.25, 0.9)]
    [InlineData("normal", 0.02275, 0.30854, 0.59871, 0.81594)]
    [InlineData("normal lanes", 0.02275, 0.30854, 0.59871, 0.81594)]
    [InlineData("cauchy", 0.14758, 0.35242, 0.57798, 0.73326)]
    public void Draws_follow_their_distribution_and_not_each_other(
        string kind, double p1, double p2, double p3, double p4)
    {
        var random = new RandomSource(0);
        var draws = Enumerable.Range(0, Draws).Select(n => kind switch
        {
            "uniform" => random.Uniform(),
            "normal" => random.Normal(),
            "cauchy" => random.Cauchy(),
            "uniform lanes" => random.UniformLanes()[n % 8],
            _ => random.NormalLanes()[n % 8],
        }).ToArray();

        foreach (var (limit, share) in new[] { -2, -0.5, 0.25, 0.9 }.Zip([p1, p2, p3, p4]))
            Assert.Equal(share, draws.Count(draw => draw < limit) / (double)Draws, 0.005);
        foreach (var lag in new[] { 1, 8 })
            Assert.Equal(
                p3 * p3, draws.Zip(draws.Skip(lag)).Count(pair => pair is ( < 0.25, < 0.25)) / (double)Draws, 0.005);
    }

    [Fact]
    public void An_index_is_any_that_is_not_taken()
    {
        var random = new RandomSource(0);

        var counts = Enumerable.Range(0, 3000).CountBy(_ => random.IndexExcept(5, 0, 3)).ToDictionary();

        Assert.Equal([1, 2, 4], counts.Keys.Order());
        Assert.All(counts.Values, count => Assert.InRange(count, 900, 1100));
    }
}
