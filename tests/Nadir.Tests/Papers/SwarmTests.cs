using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

public class SwarmTests
{
    [Fact]
    public void The_transcription_of_SSO_takes_two_steps_as_worked_by_hand()
    {
        var dice = Dice.Scripted(
            [0.25, 0.5], [0.75, 0.125], // (2, 4), the best, and (6, 1)
            [0.95, 0.875, 0.05, 0], [0.85, 0, 0.2, 0], // (fresh, kept) and (global, personal)
            [0.2, 0, 0.5, 0], [0.05, 0, 0.95, 0.625]); // (personal, global) and (kept, fresh)
        var trail = new List<double[]>();
        var swarm = new PlainSwarm(2, Lockstep.Recorded(new(x => x.Sum(), 2, 0, 8), trail), dice);

        swarm.Step(new Sso());
        swarm.Step(new Sso());

        Assert.Equal([[7, 4], [2, 1], [2, 1], [2, 5]], trail.Skip(2));
    }

    [Fact]
    public void The_transcription_of_SSODE_takes_a_step_as_worked_by_hand()
    {
        // Particles at 9, 7, 4, 2 and 1, worst first. The groups end before ranks 2, 3 and 4.
        var dice = Dice.Scripted(
            [0.9, 0.7, 0.4, 0.2, 0.1],
            [0.3, 0.5, 0.7, 0.9], [0.1], // r1 to r4, and the crossover's coin
            [0.1, 0.5, 0.7, 0.9], [0.1],
            [0.1, 0.3, 0.7, 0.9], [0.1],
            [0.1, 0.3, 0.5, 0.9], [0.5, 0.25], [0.1], // the last group also draws K and F
            [0.1, 0.3, 0.5, 0.7], [0.5, 0.25], [0.95]);
        var ssode = new Ssode { ShareA = 0.4, ShareB = 0.2, ShareC = 0.2 };
        var trail = new List<double[]>();

        new PlainSwarm(5, Lockstep.Recorded(new(x => x[0], 1, 0, 10), trail), dice).Step(ssode);

        double[] expected =
        [
            9 + 0.4 * (9 - 7) + 0.4 * (4 - 2) - 10,
            7 + 0.6 * (9 - 4) + 0.6 * (2 - 1) - 10,
            1 + 0.8 * (9 - 7) + 0.8 * (2 - 1),
            2 + 0.5 * (9 - 2) + 0.25 * (7 - 4),
            1,
        ];
        Assert.Equal(expected, trail.Skip(5).Select(x => x[0]), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [InlineData("sso", "ripples")]
    [InlineData("sso:population=9", "terraced")]
    [InlineData("sso:population=9,keep-rate=0.4,personal-rate=0.1,global-rate=0.2", "failing")]
    public void SSO_agrees_with_the_transcription(string text, string landscape)
    {
        var sso = (Sso)Algorithm.Parse(text);

        Lockstep.Agree(sso, Landscape.Named(landscape), 1000, (f, dice) =>
        {
            var swarm = new PlainSwarm(sso.Population, f, dice);
            return () => swarm.Step(sso);
        });
    }

    [Theory]
    [InlineData("ssode", "ripples")]
    [InlineData("ssode:population=18", "terraced")]
    [InlineData("ssode:population=18,greedy=false", "ripples")]
    [InlineData("ssode:population=18,share-a=0.1,share-b=0.3,share-c=0.5,crossover=0.5", "failing")]
    public void SSODE_agrees_with_the_transcription(string text, string landscape)
    {
        var ssode = (Ssode)Algorithm.Parse(text);

        Lockstep.Agree(ssode, Landscape.Named(landscape), 1000, (f, dice) =>
        {
            var swarm = new PlainSwarm(ssode.Population, f, dice);
            return () => swarm.Step(ssode);
        });
    }
}
