namespace Nadir;

/// <summary>The batches of a run: the algorithm's own, once it has something to go on.</summary>
internal static class Proposals
{
    public static IEnumerable<Batch> Of(Algorithm algorithm, SearchLoop loop, long? budget)
    {
        var search = new SearchContext(loop, loop.Space.Start, budget, lastMoment: 1);
        if (search.Dimension == 0)
        {
            yield return search.NewBatch(1);
            yield break;
        }

        var blindBatchSize = 0;
        foreach (var batch in algorithm.Begin(search))
        {
            if (loop.Evaluations == 0 && batch.Count > 0) search.Start.CopyTo(batch[0]);
            yield return batch;
            if (loop.Best.Violation < double.PositiveInfinity || batch.Count == 0) continue;
            blindBatchSize = batch.Count;
            break;
        }

        if (blindBatchSize == 0) yield break;

        // Failures say nothing of where to go. Sample the whole box, then begin again from the first point that works.
        var samples = search.NewBatch(blindBatchSize);
        while (loop.Best.Violation == double.PositiveInfinity)
        {
            search.Sample(samples);
            yield return samples;
        }

        foreach (var batch in search.Run(algorithm, start: search.Best[0])) yield return batch;

        // A part ends with its share of the time, a moment before the clock says so itself.
        loop.Clock.Tick();
    }
}
