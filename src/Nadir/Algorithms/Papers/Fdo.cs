namespace Nadir.Algorithms;

/// <summary>
/// The fitness dependent optimizer. Abdullah and Rashid, "Fitness Dependent Optimizer: Inspired by the Bee Swarming
/// Reproductive Process", IEEE Access, 2019.
/// </summary>
/// <remarks>
/// The text and the authors' programs of 2019 and 2020 are three methods, and <see cref="Preset"/> picks one. In all
/// three, as in the programs, each coordinate has a random number of its own. Unlike the programs, this clamps trials
/// to the box and evaluates each point once. Steps depend on a ratio of costs, so it works best on positive costs.
/// </remarks>
public sealed record Fdo : Algorithm
{
    /// <summary>The number of scouts.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 30;

    /// <summary>Which version of the method runs.</summary>
    public FdoPreset Preset { get; init => field = Require.Defined(value); } = FdoPreset.Authors2020;

    /// <summary>wf, which is taken off the fitness weight. The paper uses 0 or 1.</summary>
    public double WeightFactor { get; init => field = Require.Between(value, 0, 1); }

    /// <summary>
    /// Ends the run after this many iterations, as the paper counts them. One takes from 1 to 3 evaluations per scout.
    /// </summary>
    public int? Iterations { get; init => field = Require.AtLeast(value, 1); }

    /// <summary>Whether the scouts make each of their trials together, so that workers can share them.</summary>
    public bool Staged { get; init; }

    private FdoMove LastMove => Preset == FdoPreset.Authors2020 ? FdoMove.Wander : FdoMove.StoredPace;

    /// <inheritdoc/>
    public override Algorithm ForWorkers(int workers) => workers > 1 && !Staged ? this with { Staged = true } : this;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search) => Staged ? InStages(search) : InTurns(search);

    // Each scout tries its moves until one succeeds, and the next scout sees the outcome.
    private IEnumerable<Batch> InTurns(SearchContext search)
    {
        var scouts = search.UniformBatch(Population);
        var trial = search.NewBatch(1);
        yield return scouts;

        var swarm = new FdoSwarm(this, search, scouts);
        for (var iteration = 0L; iteration != Iterations; iteration++)
        {
            for (var i = 0; i < Population; i++)
            {
                for (var move = FdoMove.NewPace; move <= LastMove && swarm.CanMake(move, i); move++)
                {
                    swarm.Propose(move, i, trial.Row(0));
                    yield return trial;
                    if (swarm.Accept(move, i, trial, 0)) break;
                }

                swarm.FollowBest();
            }
        }
    }

    // All scouts that have not yet succeeded try the same move, and the leader changes only between iterations.
    private IEnumerable<Batch> InStages(SearchContext search)
    {
        var scouts = search.UniformBatch(Population);
        var trials = search.NewBatch(Population);
        var waiting = new int[Population];
        yield return scouts;

        var swarm = new FdoSwarm(this, search, scouts);
        for (var iteration = 0L; iteration != Iterations; iteration++)
        {
            for (var i = 0; i < Population; i++) waiting[i] = i;
            trials.Count = Population;
            for (var move = FdoMove.NewPace; move <= LastMove && trials.Count > 0; move++)
            {
                for (var t = 0; t < trials.Count; t++) swarm.Propose(move, waiting[t], trials.Row(t));
                yield return trials;

                var left = 0;
                for (var t = 0; t < trials.Count; t++)
                {
                    var i = waiting[t];
                    if (!swarm.Accept(move, i, trials, t) && swarm.CanMake(move + 1, i)) waiting[left++] = i;
                }

                trials.Count = left;
            }

            swarm.FollowBest();
        }
    }
}

/// <summary>The versions of <see cref="Fdo"/>.</summary>
public enum FdoPreset
{
    /// <summary>The authors' revision of January 2020, with a third trial and a floor under small weights.</summary>
    Authors2020,

    /// <summary>The authors' program of April 2019, which gave the paper's Table 2.</summary>
    Authors2019,

    /// <summary>Equations 1 to 5 and Figure 3, as printed.</summary>
    PaperText,
}
