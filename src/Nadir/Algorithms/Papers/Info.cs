namespace Nadir.Algorithms;

/// <summary>
/// INFO. Ahmadianfar, Heidari, Noshadian, Chen and Gandomi, "INFO: An Efficient Optimization Algorithm based on
/// Weighted Mean of Vectors", Expert Systems with Applications, 2022.
/// </summary>
/// <remarks>
/// Where the paper and the authors' program differ, this follows the program: vectors are combined per coordinate, the
/// best point changes at once, a mean divides by its weights plus 1, and trials are clamped to the box. Two guards are
/// ours: a weight that is not finite is 0, and a coordinate that is not finite stays where it was.
/// </remarks>
public sealed record Info : Algorithm
{
    /// <summary>The number of members.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 5); } = 30;

    /// <summary>c in the step size c·exp(−d·t/T) of generation t out of T.</summary>
    public double StepScale { get; init => field = Require.Positive(value); } = 2;

    /// <summary>d in the step size c·exp(−d·t/T).</summary>
    public double StepDecay { get; init => field = Require.AtLeast(value, 0); } = 4;

    /// <summary>The chance that a trial comes from the local search. 0.25 is closer to the paper's tables.</summary>
    public double LocalSearchRate { get; init => field = Require.Probability(value); } = 0.5;

    /// <summary>ε, the most noise that is added to a mean. It sets the floor of accuracy near the origin.</summary>
    public double Epsilon { get; init => field = Require.AtLeast(value, 0); } = 1e-25;

    /// <summary>
    /// Whether a generation's trials are all built before any is judged, so that workers can share them.
    /// </summary>
    public bool Generational { get; init; }

    /// <inheritdoc/>
    public override Algorithm ForWorkers(int workers) =>
        workers > 1 && !Generational ? this with { Generational = true } : this;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var members = search.UniformBatch(Population);
        var trials = search.NewBatch(Generational ? Population : 1);
        yield return members;

        var population = new InfoPopulation(this, search, members);
        for (var generation = 1L; ; generation++)
        {
            population.BeginGeneration(StepScale * Math.Exp(-StepDecay * ShareOfRun(search, generation)));
            for (var first = 0; first < Population; first += trials.Count)
            {
                for (var i = 0; i < trials.Count; i++) population.Propose(first + i, trials.Row(i));
                yield return trials;
                for (var i = 0; i < trials.Count; i++) population.Judge(first + i, trials, i);
            }
        }
    }

    // t/T, where T counts the generations that the budget lets begin.
    private double ShareOfRun(SearchContext search, long generation) =>
        search.Budget is { } budget ? (double)generation / Math.Max(1, (budget - 1) / Population) : search.Progress;
}
