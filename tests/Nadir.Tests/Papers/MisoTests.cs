using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

public class MisoTests
{
    [Fact]
    public void The_transcription_takes_two_hops_as_worked_by_hand()
    {
        // One particle per class, at 2, 4, 6 and 8. Two of the trials wrap around the box [0, 10].
        var dice = Dice.Scripted(
            [0.2, 0.4, 0.6, 0.8],
            [0.9], // two hops
            [0, 0, 0, 0], // F = 0.25, 0.25, 0.5, 0.75
            [0.3, 0.6, 0.1], [0.6, 0.8, 0.1], [0.1, 0.3, 0.1], [0.1, 0.3, 0.1], // r1, r2 and the coin: all take the hop
            [0.8, 0.5, 0.5, 0.5], // F = 0.45, 0.6, 0.925, 1.3375
            [0.8, 0.3, 0.9], [0.1, 0.8, 0.1], [0.8, 0.1, 0.9], [0.3, 0.1, 0.1]); // only B and D take it
        var trail = new List<double[]>();
        var miso = new Miso { Population = 4, ArchiveSize = 1, MostHops = 2 };

        new PlainMiso(miso, Lockstep.Recorded(new(x => -x[0], 1, 0, 10), trail), dice).Step();

        double[] expected = [4 + 0.25 * (6 - 4), 2 + 0.6 * (4 - 8) + 10, 2 + 0.5 * (6 - 4), 8 + 1.3375 * (8 - 4) - 10];
        Assert.Equal(expected, trail.Skip(4).Select(x => x[0]), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [InlineData("miso", "ripples")]
    [InlineData("miso:population=25", "terraced")]
    [InlineData("miso:population=25", "failing")]
    [InlineData("miso:population=25,reference=-12,archive-step=0.2", "negative")]
    [InlineData("miso:population=25,scaling=bounded", "ripples")]
    [InlineData("miso:population=25,recombination=as-printed,reshuffle=true", "ripples")]
    [InlineData("miso:population=25,share-a=0.1,share-b=0.3,share-c=0.5,archive-size=0", "ripples")]
    [InlineData("miso:population=4,archive-size=99,most-hops=3,hop-rate=0.3", "ripples")]
    public void The_product_agrees_with_the_transcription(string text, string landscape)
    {
        var miso = (Miso)Algorithm.Parse(text);

        Lockstep.Agree(miso, Landscape.Named(landscape), 1500, (f, dice) => new PlainMiso(miso, f, dice).Step);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.2)]
    [InlineData(0.5)]
    [InlineData(1.0)]
    public void A_trial_stays_put_as_often_as_every_toss_is_lost(double hopRate)
    {
        // On a flat function no particle moves, and the hops of a generation number 1, 2 or 3.
        var flat = new Landscape(_ => 1, 3, 0, 1);
        var trail = Lockstep.Trail(new Miso { Population = 10, HopRate = hopRate, ArchiveSize = 0 }, flat, 40_010);

        var unmoved = trail.Skip(10).Where((trial, t) => trial.SequenceEqual(trail[t % 10])).Count() / 40_000.0;

        Assert.Equal(Enumerable.Range(1, 3).Average(hops => Math.Pow(1 - hopRate, hops)), unmoved, 0.015);
    }
}
