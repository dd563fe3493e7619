namespace Nadir.Algorithms;

/// <summary>
/// What <see cref="Auto"/> does with a fit's residuals: Levenberg-Marquardt descents from fresh starts and from hops
/// around the best point. If they do not agree on a minimum, a search that needs no slopes gets a turn. On a large
/// table the run ends once enough fresh starts have led to the same minimum.
/// </summary>
internal sealed record FitSearch : Algorithm
{
    private const int MostParameters = 500, MostStarts = 64;
    private const double MostNumbers = 2e8;

    /// <summary>How many points each batch should hold, so that as many workers stay busy.</summary>
    public int Batch { get; init; } = 1;

    /// <summary>Whether the search is a fit whose Jacobian is small enough to hold and to factor.</summary>
    public static bool Suits(SearchContext search) =>
        search.ResidualCount > 0 && search.Dimension <= MostParameters
        && (double)search.Dimension * search.ResidualCount <= MostNumbers;

    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        // Each descent that runs beside the others holds a Jacobian of its own.
        var room = Math.Max(MostNumbers / 2 / search.ResidualCount / (3.0 * search.Dimension + 6), search.Dimension);
        var workers = (int)Math.Min(Batch, room);
        var record = new Record(search);
        return Lockstep.Fill(search, workers, lane => new Lane(search, record, workers).Run(isFirst: lane == 0),
            withResiduals: workers > 1);
    }

    // What all descents have found.
    private sealed class Record(SearchContext search)
    {
        private double cost = double.PositiveInfinity;
        private int descents, freshDescents;

        /// <summary>How many fresh starts have led to the best minimum.</summary>
        public int Hits { get; private set; }

        /// <summary>The objective at the last infeasible minimum that was taken further.</summary>
        public double LastInfeasible { get; set; }

        /// <summary>
        /// Whether to stop. The fewer the residuals computed so far, the less there is to save and the more proof it
        /// takes: 20 descents with 5 hits after 1e9, ten times as many after 1e8. If most fresh starts end elsewhere
        /// there are many minima, and it takes ten times the descents.
        /// </summary>
        public bool IsSettled
        {
            get
            {
                var doubt = Math.Max(1, 1e9 / search.ResidualCount / Math.Max(1, search.Evaluations));
                return Hits >= 5 * doubt && descents >= (3 * Hits >= freshDescents ? 20 : 200) * doubt;
            }
        }

        public void Add(double found, double rounding, bool isFresh)
        {
            var tolerance = 1e-7 * Math.Abs(found) + 100 * rounding;
            if (found < cost - tolerance) (Hits, descents, freshDescents) = (0, 0, 0);
            cost = Math.Min(cost, found);
            (descents, freshDescents) = (descents + 1, freshDescents + (isFresh ? 1 : 0));
            if (isFresh && found < 1e100 && found <= search.Best.Costs[0] + tolerance) Hits++;
        }
    }

    private sealed class Lane(SearchContext search, Record record, int workers)
    {
        private readonly LevenbergMarquardt descent = new(search, Math.Min(workers, 2 * search.Dimension));
        private readonly MixedDescent? constrained = search.Constraints.IsEmpty ? null : new(search);
        private readonly FitStarts starts = new(search);
        private readonly Batch samples = search.NewBatch(MostStarts);
        private readonly Linearity linearity = new(search);
        private readonly RandomSource random = search.Random;

        // Whether the descent that found the best point was still gaining when it was cut short.
        private bool isUnfinished;

        public IEnumerable<Batch> Run(bool isFirst)
        {
            var hadTurn = !isFirst;
            if (isFirst && !search.Start.IsEmpty)
            {
                search.Start.CopyTo(descent.Point[0]);
                foreach (var batch in Descend(isFresh: true)) yield return batch;
            }

            while (!record.IsSettled || isUnfinished)
            {
                var isFresh = search.Best.Costs[0] == double.PositiveInfinity || random.Uniform() < 0.4;
                var most = Math.Min(MostStarts, search.Budget / 30.0 + 1 ?? MostStarts);
                samples.Count = (int)Math.Pow(most, isFresh ? 0.5 + 0.5 * random.Uniform() : random.Uniform());
                if (isFresh) starts.Fresh(samples);
                else starts.Around(search.Best[0], samples);
                yield return samples;

                samples[Lowest()].CopyTo(descent.Point[0]);
                foreach (var batch in Descend(isFresh)) yield return batch;
                if (isUnfinished && random.Uniform() < 0.5)
                {
                    isUnfinished = false;
                    search.Best[0].CopyTo(descent.Point[0]);
                    foreach (var batch in Descend(isFresh: false)) yield return batch;
                }

                if (hadTurn || search.Progress < 0.7) continue;

                hadTurn = true;
                if (record.Hits >= 3 && constrained is null) continue;
                Algorithm other = constrained is null
                    ? new Portfolio { Batch = workers }
                    : new ConstrainedSearch { Batch = workers };
                foreach (var batch in search.Run(other, 0.6, search.Best[0])) yield return batch;
                search.Best[0].CopyTo(descent.Point[0]);
                foreach (var batch in Descend(isFresh: false)) yield return batch;
            }
        }

        private int Lowest()
        {
            var lowest = 0;
            for (var i = 1; i < samples.Count; i++)
            {
                if (samples.Objective(i) < samples.Objective(lowest)) lowest = i;
            }

            return lowest;
        }

        private IEnumerable<Batch> Descend(bool isFresh)
        {
            var (point, rival) = (descent.Point, search.Best.Costs[0]);
            yield return point;

            // With its amplitudes wrong, a term of the model is sooner removed than moved to its place.
            if (random.Uniform() < 0.6 && linearity.IsLinear.Contains(true))
            {
                for (var j = 0; j < search.Dimension; j++) descent.IsFrozen[j] = !linearity.IsLinear[j];
                descent.DampsRelatively = false;
                foreach (var batch in descent.Descend(double.PositiveInfinity, 1e-6, iterations: 1)) yield return batch;
                descent.IsFrozen.AsSpan().Clear();
            }

            descent.DampsRelatively = random.Uniform() < 0.25;
            var damping = 1 * Math.Pow(1e-3, random.Uniform());
            foreach (var batch in descent.Descend(rival, damping, 100)) yield return batch;
            if (point.Costs[0] < rival * (1 - 1e-7)) isUnfinished = descent.WasCutShort;
            if (point.Costs[0] < 0.9 * rival)
            {
                foreach (var batch in linearity.Examine(point)) yield return batch;
            }

            var objective = point.Objective(0);
            var isNew = Math.Abs(objective - record.LastInfeasible) > 1e-7 * objective || random.Uniform() < 0.2;
            if (constrained is not null && point.Costs[0] > objective && objective < search.Best.Costs[0] && isNew)
            {
                record.LastInfeasible = objective;
                constrained.Point.Set(0, point, 0);
                foreach (var batch in constrained.Descend(search.Best.Costs[0], relaxed: true)) yield return batch;
                point = constrained.Point;
            }

            record.Add(point.Costs[0], descent.Rounding, isFresh);
        }
    }
}
