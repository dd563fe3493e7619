namespace Nadir.Algorithms;

/// <summary>
/// What <see cref="Auto"/> does when the same point may give another value. A few runs of <see cref="NoisyStrategy"/>
/// go down until noise prevails, and the best goes on. The last evaluations are all spent on the answer, after it has
/// been chosen, so that its value owes nothing to luck. An answer is also measured now and then, in case the run is cut
/// short.
/// </summary>
internal sealed record NoisySearch : Algorithm
{
    /// <summary>How many points each batch should hold, so that as many workers stay busy.</summary>
    public int Batch { get; init; } = 1;

    protected override IEnumerable<Batch> Steps(SearchContext search) => new Session(search, Batch).Run();

    private sealed class Session(SearchContext search, int workers)
    {
        private const int MostRuns = 4, MostRepeats = 1000;
        private const double Exploration = 0.3;

        private readonly NoisyAnswer answer =
            search.AnswerByMean(Math.Max(workers, Math.Clamp(1_000_000 / search.Dimension, 2, MostRepeats)));
        private readonly Finalists finalists = new(search, workers);
        private readonly long budget = search.Budget ?? (search.IsCostly ? 100L : 1000L) * search.Dimension;
        private long nextMeasurement;

        // For choosing the answer, and then for measuring it.
        private int Trials => (int)Math.Min((search.Budget ?? search.Evaluations) / 40, MostRepeats);

        private int Measurements => (int)Math.Clamp(budget / 20, Math.Min(5, (budget + 1) / 3), MostRepeats);

        private double Left => search.Budget is null
            ? search.Evaluations * (0.92 - search.Progress) / Math.Max(search.Progress, 1e-9)
            : budget - search.Evaluations - Measurements - Trials - finalists.Overhead;

        public IEnumerable<Batch> Run()
        {
            var size = Size();
            var starts = search.UniformBatch((int)Math.Clamp(budget - Measurements, 1, size));
            yield return starts;

            var isGiven = !search.Start.IsEmpty && starts.Costs[0] < double.PositiveInfinity;
            var leader = new NoisyStrategy(search, size, starts[isGiven ? 0 : starts.IndexOfBest()]);
            var suitsSurrogate = workers == 1 && search is { Dimension: <= 30, Constraints.IsEmpty: true };
            if (suitsSurrogate && budget < 300 * search.Dimension)
            {
                foreach (var batch in leader.Rush(() => Left >= size))
                {
                    yield return batch;
                    if (Checkpoint(leader, size) is { } repeats) yield return repeats;
                }
            }

            foreach (var batch in Evolve(leader, size, isLeader: true, isScout: true)) yield return batch;
            for (var run = 1; Left > 2 * size; run++)
            {
                if (search.Progress >= (leader.HasCollapsed ? 0.8 : run < MostRuns ? Exploration : 0)) break;
                search.Sample(starts);
                yield return starts;
                var scout = new NoisyStrategy(search, size, starts[starts.IndexOfBest()]);
                foreach (var batch in Evolve(scout, size, isLeader: false, isScout: true)) yield return batch;

                finalists.Begin(Representative(leader), Representative(scout));
                foreach (var batch in finalists.Race(Math.Min(Trials, Left), confidence: 0)) yield return batch;
                if (finalists.Winner == 1) leader = scout;
            }

            foreach (var batch in Evolve(leader, size, isLeader: true, isScout: false)) yield return batch;

            finalists.Begin(leader.Average[0], leader.Centre);
            finalists.Add(leader.Favourite[0]);
            finalists.Add(search.Best[0]);
            foreach (var batch in finalists.Repair()) yield return batch;
            foreach (var batch in finalists.Race(Trials, confidence: 2.5)) yield return batch;

            answer.Name(finalists.WinningPoint, Whole(MostRepeats));
            do yield return answer.Repeats;
            while (!leader.HasCollapsed || answer.StandardError > 0);
        }

        // The usual population, enlarged as far as the budget leaves enough generations.
        private int Size()
        {
            var usual = CmaConstants.DefaultPopulation(search);
            var factor = Math.Pow(Math.Max(1, budget / usual / (12 * (3 + search.Dimension))), 0.75);
            return Whole((int)Math.Min(usual * factor, Math.Clamp(1e6 / search.Dimension, usual, 1000)) + 2);
        }

        private int Whole(int count) => (count + workers - 1) / workers * workers;

        // A mean need not be feasible, and may even fail.
        private ReadOnlySpan<double> Representative(NoisyStrategy strategy) =>
            search.Constraints.IsEmpty ? strategy.Average[0] : strategy.Favourite[0];

        private IEnumerable<Batch> Evolve(NoisyStrategy strategy, int size, bool isLeader, bool isScout)
        {
            while (Left >= size && !strategy.HasCollapsed)
            {
                if (isScout && strategy.NoisyGenerations > 10 + search.Dimension) yield break;
                if (!isLeader && search.Progress > 0.9) yield break;

                // Repeats let the samples draw closer, which matters where the minimum is lopsided.
                var repeats = isScout
                    ? 1
                    : (int)Math.Max(1, Math.Pow((double)budget / size / (30 * (3 + search.Dimension)), 0.7));
                repeats = (int)Math.Min(repeats, Left / size);
                var draws = strategy.Sample();
                for (var repeat = 0; repeat < repeats; repeat++)
                {
                    yield return draws;
                    strategy.Absorb();
                }

                strategy.Update(repeats);
                if (isLeader && Checkpoint(strategy, size) is { } measurements) yield return measurements;
            }
        }

        // Repeats of the answer so far, at intervals that keep their cost to a few percent.
        private Batch? Checkpoint(NoisyStrategy leader, int size)
        {
            var count = Whole((int)Math.Clamp(search.Evaluations / 150, 3, 100));
            if (search.Evaluations < nextMeasurement || Left < count + 3 * size) return null;
            nextMeasurement = Math.Max(search.Evaluations + 15L * count, search.Evaluations * 5 / 4);
            return answer.Name(Representative(leader), count);
        }
    }
}
