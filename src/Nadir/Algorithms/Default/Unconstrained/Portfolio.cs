namespace Nadir.Algorithms;

/// <summary>
/// What <see cref="Auto"/> does when it has only costs to go by. A population finds the right valley, and a
/// quasi-Newton descent finds its bottom; what is left of the budget goes to restarts of several kinds. docs/auto.md
/// gives the reasons.
/// </summary>
internal sealed record Portfolio : Algorithm
{
    // Evaluations per variable: of the first round, and from which on each extra part pays.
    private const double FirstRound = 20_000, ForSweep = 250, ForOpening = 400, ForStrategies = 3000;

    /// <summary>Each batch holds a multiple of this many points, so that as many workers stay busy.</summary>
    public int Batch { get; init; } = 1;

    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var parts = new Parts(search, Batch);
        var samples = search.UniformBatch(Batch);
        yield return samples;
        parts.Note(samples);

        foreach (var (part, until) in Plan(search, parts))
        {
            var now = search.Progress;
            if (until <= now) continue;
            foreach (var batch in search.Run(part, (Math.Min(until, 1) - now) / (1 - now)))
            {
                yield return batch;
                parts.Note(batch);
            }
        }

        // The loop notices a little later than the plan that the time is up.
        while (true)
        {
            search.Sample(samples);
            yield return samples;
        }
    }

    // Each part comes with the progress at which it must give way. Rounds double, so a long run is good when stopped
    // early.
    private static IEnumerable<(Algorithm Part, double Until)> Plan(SearchContext search, Parts parts)
    {
        var forecast = new Forecast(search);
        if (search.Budget is null)
        {
            yield return (parts.DescentFromBest(), 0.02);
            forecast.BeginTiming();
            yield return (parts.Multistart(), search.Progress + 0.03);
        }

        var isModelled = parts.AffordsSurrogate(forecast.Total);
        for (var length = FirstRound; search.Progress < 1; length *= 2)
        {
            var round = new Round(search, forecast.Total, length);
            var stages = Open(search, parts, round, isFirst: length == FirstRound)
                .Concat(isModelled ? Model(parts, round) : Explore(parts, round))
                .Concat(Polish(parts, round));
            foreach (var stage in stages) yield return stage;
        }
    }

    // Many problems are easy, and a user's start is often close.
    private static IEnumerable<(Algorithm, double)> Open(SearchContext search, Parts parts, Round round, bool isFirst)
    {
        if (!isFirst) yield break;
        var isLarge = search.Dimension > Parts.MostForFullMatrix;
        if (round.PerVariable >= ForOpening)
            yield return (parts.DescentFromBest(), round.At(isLarge ? 0.5 : Math.Min(0.1, 300 / round.PerVariable)));
        else if (!search.Start.IsEmpty) yield return (parts.DescentFromBest(), round.At(0.4));

        if (round.PerVariable < ForSweep && (search.Dimension > 1 || round.PerVariable < 80)) yield break;
        var before = parts.BestCost;
        yield return (parts.Sweep(SweepScope.AllIfAdditive), round.After(Math.Clamp(round.PerVariable / 4, 60, 500)));
        if (parts.BestCost < before) yield return (parts.DescentFromBest(), round.After(30));
    }

    // Few evaluations in few variables: CMA-ES with a surrogate, restarted with larger populations.
    private static IEnumerable<(Algorithm, double)> Model(Parts parts, Round round)
    {
        var end = round.At(1 - Math.Min(0.4, 4 / Math.Sqrt(round.PerVariable)));
        for (var growth = 1; round.IsBefore(end); growth = Math.Min(2 * growth, 8))
        {
            yield return (parts.ModelledStrategy(growth), end);
            yield return (parts.DescentFromLatest(), round.End);
        }
    }

    // Differential evolution gets most of the budget, until there is so much that other kinds of restart pay better.
    private static IEnumerable<(Algorithm, double)> Explore(Parts parts, Round round)
    {
        var descending = 15 * Math.Cbrt(round.PerVariable);
        var reserve = descending / round.PerVariable;
        var share = Math.Clamp(550 * round.Dimension / round.PerVariable, 0.35, 0.86);
        var evolved = round.At(Math.Clamp(1 - reserve, 0.15, share));
        var known = parts.CopyBest();
        yield return (parts.Evolution(round.EvaluationsUntil(evolved)), evolved);
        yield return (parts.DescentFromLatest(), round.After(descending));

        // The same valley twice suggests that there is one. Finish it; or, with much to spare, ask the quickest method.
        var isLong = round.PerVariable >= ForStrategies;
        if (parts.IsLatestNear(known))
        {
            var until = evolved + (round.End - evolved) / 3;
            yield return isLong
                ? (parts.SecondEvolution(round.EvaluationsUntil(until)), until)
                : (parts.FinalStrategy(), round.End);
        }

        var end = round.At(1 - 0.6 * reserve);
        yield return (parts.Multistart(), isLong ? round.Towards(end, 0.35) : end);
        for (var wide = round.Towards(end, 0.6); round.IsBefore(wide);)
        {
            yield return (parts.WideStrategy(round.EvaluationsUntil(wide)), wide);
            yield return (parts.DescentFromLatest(), round.After(30));
        }

        while (round.IsBefore(end)) yield return (parts.NearbyStrategy(round.EvaluationsUntil(end)), end);
    }

    // CMA-ES comes last because it also finishes what has kinks, steps or ripples, where a descent stalls.
    private static IEnumerable<(Algorithm, double)> Polish(Parts parts, Round round)
    {
        var scope = round.PerVariable < ForStrategies ? SweepScope.Choices : SweepScope.All;
        yield return (parts.Sweep(scope), round.Towards(round.End, 0.4));
        yield return (parts.DescentFromBest(), round.End);
        yield return (parts.FinalStrategy(), round.End);
    }
}
