using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The imperialist competitive algorithm. Atashpaz-Gargari and Lucas, "Imperialist Competitive Algorithm: An Algorithm
/// for Optimization Inspired by Imperialistic Competition", CEC 2007.
/// </summary>
/// <remarks>
/// As in the authors' program, a colony draws its step for each coordinate, and revolutions redraw some colonies.
/// The last empire goes on until the budget ends.
/// </remarks>
public record ImperialistCompetition : Algorithm
{
    private const double RevolutionDecay = 0.99;

    /// <summary>The number of countries, imperialists included.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 80;

    /// <summary>The number of empires at the start; at most half of the population.</summary>
    [DefaultRule("population/10")]
    public int? Imperialists { get; init => field = Require.AtLeast(value, 1); }

    /// <summary>The paper's β: a colony goes up to this many times the way to its imperialist.</summary>
    public double Assimilation { get; init => field = Require.Between(value, 0, 10); } = 2;

    /// <summary>The paper's γ: the greatest angle, in radians, by which a colony strays from that way.</summary>
    public double Deviation { get; init => field = Require.Between(value, 0, 1.5); } = Math.PI / 4;

    /// <summary>The paper's ξ: the weight of the colonies' mean cost in an empire's cost.</summary>
    public double ColonyWeight { get; init => field = Require.Probability(value); } = 0.1;

    /// <summary>A colony's first chance of being drawn anew. It falls by 1% a generation.</summary>
    public double Revolution { get; init => field = Require.Probability(value); } = 0.3;

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Clamp;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var imperialists = Imperialists ?? Math.Max(1, Population / 10);
        if (imperialists > Population / 2)
            throw new InputException(
                $"{Name}: {imperialists} imperialists need a population of at least {2L * imperialists}.");

        var countries = search.UniformBatch(Population);
        yield return countries;

        var (world, random, sideways) =
            (new Empires(search, countries, imperialists), search.Random, search.NewRows(1));
        var turn = random.Uniform();
        for (var revolution = Revolution; ; revolution *= RevolutionDecay)
        {
            for (var i = 0; i < world.Colonies.Count; i++)
            {
                turn = NextTurn(turn, random);
                var colony = world.Colonies.Row(i);
                if (random.Uniform() < revolution) search.Box.Sample(colony, random);
                else Assimilate(search, colony, world.RulerOf(i), Deviation * (2 * turn - 1), sideways[0]);
            }

            yield return world.Colonies;
            world.CrownBetterColonies();
            world.Compete(ColonyWeight);
        }
    }

    /// <summary>The next number in [0, 1) that sets a colony's angle.</summary>
    private protected virtual double NextTurn(double last, RandomSource random) => random.Uniform();

    // A step towards the ruler, plus one in a random direction that is tan(angle) times as long.
    private void Assimilate(
        SearchContext search, Span<Lanes> x, ReadOnlySpan<Lanes> ruler, double angle, Span<Lanes> sideways)
    {
        Lanes squaredStep = 0, squaredSideways = 0;
        for (var k = 0; k < x.Length; k++)
        {
            var step = Assimilation * search.Random.UniformLanes() * (ruler[k] - x[k]);
            sideways[k] = search.Random.NormalLanes() * search.Box.Width[k];
            (squaredStep, squaredSideways) = (squaredStep + step * step, squaredSideways + sideways[k] * sideways[k]);
            x[k] += step;
        }

        Kernels.AddScaled(x, Math.Tan(angle) * Math.Sqrt(squaredStep.Sum() / squaredSideways.Sum()), sideways);
        search.Box.Confine(x, ruler, Bounds, search.Random);
    }
}
