namespace Nadir.Algorithms;

/// <summary>
/// The default algorithm. It chooses and combines methods to suit the budget, the variables, and what an evaluation
/// gives: a cost, the values of constraints, a fit's residuals, or a noisy draw.
/// </summary>
public sealed record Auto : Algorithm
{
    /// <summary>
    /// How many workers its batches keep busy. It changes the run, which the worker count never does.
    /// </summary>
    public int Batch { get; init => field = Require.Between(value, 1, 4096); } = 1;

    /// <inheritdoc/>
    public override Algorithm ForWorkers(int workers) => workers > Batch ? this with { Batch = workers } : this;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search) => MethodFor(search).Begin(search);

    private Algorithm MethodFor(SearchContext search) => search switch
    {
        { IsNoisy: true } => new NoisySearch { Batch = Batch },
        _ when FitSearch.Suits(search) => new FitSearch { Batch = Batch },
        _ when ConstrainedSearch.Suits(search) => new ConstrainedSearch { Batch = Batch },
        _ => new Portfolio { Batch = Batch },
    };
}
