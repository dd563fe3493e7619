namespace Nadir.Algorithms;

/// <summary>
/// MISO. Chang and He, "Macroscopic Indeterminacy Swarm Optimization (MISO) algorithm for real-parameter search".
/// </summary>
/// <remarks>
/// The paper's results need three departures from its pseudocode: the coin is tossed once per hop and not per
/// coordinate, a lost toss keeps the trial built so far, and a particle keeps its class. <see cref="Recombination"/>
/// and <see cref="Reshuffle"/> bring back the printed form. The archive follows the prose, not the inequality of
/// equation 3, which says the opposite. The paper gives neither the classes' shares nor the archive's size.
/// </remarks>
public sealed record Miso : Algorithm
{
    /// <summary>The number of particles, NP.</summary>
    [DefaultRule("10*D")]
    public int? Population { get; init => field = Require.AtLeast(value, 4); }

    /// <summary>na, the share of the particles in class A.</summary>
    public double ShareA { get; init => field = Require.Probability(value); } = 0.25;

    /// <summary>nb, the share in class B.</summary>
    public double ShareB { get; init => field = Require.Probability(value); } = 0.25;

    /// <summary>nc, the share in class C. Class D, which moves from the best point, has the rest.</summary>
    public double ShareC { get; init => field = Require.Probability(value); } = 0.25;

    /// <summary>How many past best points serve as guides. More than the population has no further effect.</summary>
    [DefaultRule("population/10")]
    public int? ArchiveSize { get; init => field = Require.AtLeast(value, 0); }

    /// <summary>The share by which the error must fall before the best point is archived again.</summary>
    public double ArchiveStep { get; init => field = Require.Probability(value); } = 0.05;

    /// <summary>
    /// The cost that counts as no error, for <see cref="ArchiveStep"/>. When maximizing, a cost is the value negated.
    /// </summary>
    public double Reference { get; init => field = Require.Finite(value); }

    /// <summary>The most hops in a generation.</summary>
    [DefaultRule("D")]
    public int? MostHops { get; init => field = Require.Between(value, 1, 1_000_000); }

    /// <summary>The chance that a particle takes a hop.</summary>
    public double HopRate { get; init => field = Require.Probability(value); } = 0.5;

    /// <summary>How the classes' scale factors are drawn.</summary>
    public MisoScaling Scaling { get; init => field = Require.Defined(value); } = MisoScaling.Recurrent;

    /// <summary>What a hop's coin decides.</summary>
    public MisoRecombination Recombination { get; init => field = Require.Defined(value); }

    /// <summary>Whether the particles change classes at random in every generation, as printed.</summary>
    public bool Reshuffle { get; init; }

    /// <summary>What happens to a coordinate that leaves the box. The paper's equation 5 is periodic.</summary>
    public BoundHandling Bounds { get; init => field = Require.Defined(value); } = BoundHandling.Periodic;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var classes = Partition.Of(ShareA, ShareB, ShareC, "miso: 'share-a', 'share-b' and 'share-c'");
        var particles = search.UniformBatch(Population ?? 10 * search.Dimension);
        var trials = search.NewBatch(particles.Count);
        yield return particles;

        var swarm = new MisoSwarm(this, classes, search, particles);
        while (true)
        {
            swarm.UpdateArchive();
            if (Reshuffle) swarm.Shuffle(scratch: trials);
            swarm.Hop(trials);
            yield return trials;
            swarm.Select(trials);
        }
    }
}

/// <summary>How <see cref="Miso"/> draws the scale factors of its four classes.</summary>
public enum MisoScaling
{
    /// <summary>Each factor widens the range of the next, as in the paper's Table VI.</summary>
    Recurrent,

    /// <summary>Each factor has a fixed range below 1. It is not in the paper, and often does better.</summary>
    Bounded,
}

/// <summary>What the coin of a <see cref="Miso"/> hop decides.</summary>
public enum MisoRecombination
{
    /// <summary>Whether the whole hop replaces the trial. This gives the paper's results.</summary>
    WholeVector,

    /// <summary>For each coordinate, whether it takes the hop or goes back to the particle.</summary>
    AsPrinted,
}
