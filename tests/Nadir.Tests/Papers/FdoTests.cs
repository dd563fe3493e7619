using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

public class FdoTests
{
    [Theory]
    [InlineData(FdoPreset.PaperText, 3, 263497.558092137, 27)]
    [InlineData(FdoPreset.PaperText, 15, 28129.8220752514, 132)]
    [InlineData(FdoPreset.Authors2019, 3, 263497.558092137, 30)]
    [InlineData(FdoPreset.Authors2019, 15, 3366.23285099388, 141)]
    [InlineData(FdoPreset.Authors2020, 3, 13148.4980816567, 30)]
    [InlineData(FdoPreset.Authors2020, 15, 255.459513625451, 157)]
    public void The_transcription_meets_the_reference(FdoPreset preset, int iterations, double cost, int evaluations)
    {
        var trail = new List<double[]>();
        var fdo = new Fdo { Population = 6, Preset = preset };
        var plain = new PlainFdo(fdo, Lockstep.Recorded(Landscape.Rosenbrock, trail), Dice.Lehmer());

        for (var t = 0; t < iterations; t++) plain.Step();

        Assert.Equal(1, plain.LeastCost / cost, 1e-9);
        Assert.Equal(evaluations, trail.Count);
    }

    public static MatrixTheoryData<FdoPreset, bool, string> Forms =>
        new(Enum.GetValues<FdoPreset>(), [false, true], ["ripples", "negative", "terraced", "failing"]);

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_product_agrees_with_the_transcription(FdoPreset preset, bool staged, string landscape)
    {
        foreach (var weightFactor in new[] { 0, 1 })
        {
            var fdo = new Fdo { Population = 12, Preset = preset, Staged = staged, WeightFactor = weightFactor };

            Lockstep.Agree(fdo, Landscape.Named(landscape), 1000, (f, dice) => new PlainFdo(fdo, f, dice).Step);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_run_ends_after_its_iterations(bool staged)
    {
        var (fdo, expected) = (new Fdo { Iterations = 7, Staged = staged }, new List<double[]>());
        var plain =
            new PlainFdo(fdo, Lockstep.Recorded(Landscape.Ripples, expected), new SeededDice(new(Lockstep.Seed)));
        for (var t = 0; t < 7; t++) plain.Step();

        Assert.Equal(expected.Count, Lockstep.Trail(fdo, Landscape.Ripples, 10_000).Count);
    }
}
