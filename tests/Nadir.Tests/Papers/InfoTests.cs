using System.Runtime.InteropServices;
using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

public class InfoTests
{
    // The sequential values are those of the authors' MATLAB program on the same random numbers.
    [Theory]
    [InlineData(1, false, 184969.833000031)]
    [InlineData(5, false, 1286.34173737066)]
    [InlineData(20, false, 2.06950300170711)]
    [InlineData(20, true, 13.174057118062)]
    public void The_transcription_meets_the_reference_on_Rosenbrock(int generations, bool generational, double expected)
    {
        var info = new Info { Population = 6, Generational = generational };

        Assert.Equal(1, PlainRun(info, Landscape.Rosenbrock, generations) / expected, 1e-9);
    }

    [Fact]
    public void The_transcription_meets_the_reference_on_Schwefel()
    {
        var schwefel = new Landscape(x => x.Sum(v => -v * Math.Sin(Math.Sqrt(Math.Abs(v)))), 30, -500, 500);

        Assert.Equal(1, PlainRun(new Info(), schwefel, 5) / -3597.80669191088, 1e-9);
    }

    [Theory]
    [InlineData("info", "ripples")]
    [InlineData("info", "negative")]
    [InlineData("info", "terraced")]
    [InlineData("info", "failing")]
    [InlineData("info:generational=true", "ripples")]
    [InlineData("info:population=5,step-scale=1,step-decay=2,local-search-rate=0.25,epsilon=0.001", "ripples")]
    public void The_product_agrees_with_the_transcription(string text, string landscape)
    {
        // A budget that ends inside a generation.
        const int Evaluations = 1003;
        var info = (Info)Algorithm.Parse(text);
        var generations = (int)Math.Ceiling((Evaluations - info.Population) / (double)info.Population);

        Lockstep.Agree(
            info, Landscape.Named(landscape), Evaluations, (f, dice) => new PlainInfo(info, f, dice, generations).Step);
    }

    [Theory]
    [InlineData(1e15)]
    [InlineData(1e30)]
    [InlineData(1e150)]
    [InlineData(double.MaxValue)]
    public void A_huge_difference_of_costs_still_gives_the_wavelet(double cost)
    {
        var weights = InfoPopulation.Weights(cost, 0, 0);

        Assert.Equal(-Math.Cos(cost % Math.Tau) / Math.E, weights[0], 0.01);
        Assert.Equal(-1, weights[2]);
    }

    [Fact]
    public void Without_a_budget_the_step_size_follows_the_clock()
    {
        // The decay has no effect while the clock stands at the start, and has one when it stands near the limit.
        var atTheStart = TrailUnderTimeLimit(decay: 1000, share: 0);

        Assert.Equal(TrailUnderTimeLimit(decay: 0, share: 0.9), atTheStart);
        Assert.NotEqual(TrailUnderTimeLimit(decay: 1000, share: 0.9), atTheStart);
    }

    private static double PlainRun(Info info, Landscape landscape, int generations)
    {
        // The cosine of a large difference of costs magnifies a change in the last bit within a few generations.
        Assert.SkipUnless(
            generations == 1 || (
                OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64),
            "The reference values depend on the last bit of cos, exp and log, as computed on x64 Linux.");
        var plain = new PlainInfo(info, landscape, Dice.Lehmer(), generations);
        for (var t = 0; t < generations; t++) plain.Step();
        return plain.LeastCost;
    }

    private static List<double[]> TrailUnderTimeLimit(double decay, double share)
    {
        var (trail, clock, limit) = (new List<double[]>(), new ManualClock(), TimeSpan.FromSeconds(1));
        var options = new SolveOptions
        {
            Seed = 1,
            TimeLimit = limit,
            TimeProvider = clock,
            StopWhen = progress =>
            {
                if (progress.Evaluations == 1) clock.Advance(share * limit);
                return progress.Evaluations == 100;
            },
        };
        Solver.Solve(Lockstep.Recorded(Landscape.Ripples, trail).Problem, new Info { StepDecay = decay }, options);
        return trail;
    }
}
