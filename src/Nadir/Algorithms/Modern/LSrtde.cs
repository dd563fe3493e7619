namespace Nadir.Algorithms;

/// <summary>
/// L-SRTDE: differential evolution that sets F and its greed from the last generation's success rate. Stanovov and
/// Semenkin, "Success Rate-based Adaptive Differential Evolution L-SRTDE for CEC 2024 Competition", CEC 2024.
/// </summary>
/// <remarks>
/// It follows the authors' program without two of its slips: shrinking there loses the last successes, and may keep a
/// stale member. The gaps that shrinking leaves are filled from the end. The generational form is not the authors'.
/// </remarks>
public sealed record LSrtde : Algorithm
{
    /// <summary>The size of the first population, which falls to 4.</summary>
    [DefaultRule("20*D")]
    public int? Population { get; init => field = Require.AtLeast(value, SrtdePopulation.LeastSize); }

    /// <summary>
    /// Whether a generation's trials are all built first, so that they can be evaluated in parallel. Otherwise each
    /// success already serves the next trial.
    /// </summary>
    public bool Generational { get; init; }

    /// <inheritdoc/>
    public override Algorithm? ForWorkers(int workers) => Generational ? this : this with { Generational = true };

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var firstSize = Population ?? 20 * search.Dimension;
        var first = search.UniformBatch(firstSize);
        yield return first;

        var population = new SrtdePopulation(search, first);
        var trials = search.NewBatch(Generational ? firstSize : 1);
        while (true)
        {
            population.Begin();
            trials.Count = Math.Min(trials.Count, population.Size);
            for (var made = 0; made < population.Size; made += trials.Count)
            {
                for (var i = 0; i < trials.Count; i++) population.Breed(trials, i);
                yield return trials;
                for (var i = 0; i < trials.Count; i++) population.Judge(trials, i);
            }

            population.End((int)(firstSize + (SrtdePopulation.LeastSize - firstSize) * search.Progress));
        }
    }
}
