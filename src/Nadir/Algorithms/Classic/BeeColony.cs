using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The artificial bee colony. Karaboga and Basturk, "A Powerful and Efficient Algorithm for Numerical Function
/// Optimization: Artificial Bee Colony (ABC) Algorithm", Journal of Global Optimization 39, 2007.
/// </summary>
/// <remarks>
/// Onlookers choose as in Karaboga's reference program. Points are compared by cost, where that program compares
/// 1/(1 + cost) and so cannot tell costs below 1e-16 apart.
/// </remarks>
public sealed record BeeColony : Algorithm
{
    /// <summary>The number of food sources. The colony has twice as many bees.</summary>
    public int Population { get; init => field = Require.AtLeast(value, 2); } = 20;

    /// <summary>After how many failed visits a source is abandoned. By default the population times D.</summary>
    [DefaultRule("population*D")]
    public int? Limit { get; init => field = Require.AtLeast(value, 1); }

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var hive = new Hive(search, Population);
        var limit = Limit ?? (long)Population * search.Dimension;
        yield return hive.Sources;
        while (true)
        {
            hive.SendEmployedBees();
            while (hive.NextFlights() is { } flights) yield return flights;
            hive.SendOnlookers();
            while (hive.NextFlights() is { } flights) yield return flights;

            if (hive.MostTried is var tired && hive.Failures[tired] < limit) continue;
            yield return hive.Scout();
            hive.Settle(tired);
        }
    }

    /// <summary>
    /// Bees fly one after another, each seeing what the last found. Neighbours in the queue that touch no common source
    /// cannot tell the difference, so they are evaluated as one batch.
    /// </summary>
    private sealed class Hive(SearchContext search, int size)
    {
        private readonly Batch flights = search.NewBatch(size);
        private readonly int[] targets = new int[size + 1], partners = new int[size];
        private readonly long[] lastBatchAt = new long[size];
        private readonly double[] chances = new double[size];
        private int landed, flown;
        private long batchNumber;

        public Batch Sources { get; } = search.UniformBatch(size);

        public int[] Failures { get; } = new int[size];

        public int MostTried => Array.IndexOf(Failures, Failures.Max());

        public void SendEmployedBees()
        {
            for (var bee = 0; bee < size; bee++) targets[bee] = bee;
            ChoosePartners();
        }

        // Onlookers pass the sources in turn, and one stops at each with a chance that grows with its fitness.
        public void SendOnlookers()
        {
            var costs = Sources.Costs;
            var scale = 0.9 / Math.Max(Fitness(costs[Sources.IndexOfBest()]), 1e-300);
            for (var i = 0; i < size; i++) chances[i] = 0.1 + scale * Fitness(costs[i]);
            for (int bee = 0, i = 0; bee < size; i = i + 1 == size ? 0 : i + 1)
            {
                targets[bee] = i;
                bee += search.Random.Uniform() < chances[i] ? 1 : 0;
            }

            ChoosePartners();
        }

        /// <summary>
        /// Takes in the last batch, and returns the next; null when every bee that was sent has landed.
        /// </summary>
        public Batch? NextFlights()
        {
            Land();
            if (flown == size) return null;
            batchNumber++;
            while (flown < size && lastBatchAt[targets[flown]] != batchNumber
                && lastBatchAt[partners[flown]] != batchNumber)
            {
                lastBatchAt[targets[flown]] = batchNumber;
                Explore(Sources.Row(targets[flown]), Sources.Row(partners[flown]), flights.Row(flown - landed));
                flown++;
            }

            flights.Count = flown - landed;
            return flights;
        }

        public Batch Scout()
        {
            flights.Count = 1;
            search.Sample(flights);
            return flights;
        }

        public void Settle(int source)
        {
            Sources.Set(source, flights, 0);
            Failures[source] = 0;
        }

        private static double Fitness(double cost) => cost >= 0 ? 1 / (1 + cost) : 1 - cost;

        private void ChoosePartners()
        {
            for (var bee = 0; bee < size; bee++) partners[bee] = search.Random.IndexExcept(size, targets[bee]);
            (landed, flown) = (0, 0);
        }

        // Equation 2.2: one coordinate moves towards the partner or away from it. The loop clamps it.
        private void Explore(ReadOnlySpan<Lanes> source, ReadOnlySpan<Lanes> partner, Span<Lanes> trial)
        {
            var (k, lane) = Math.DivRem(search.Random.Index(search.Dimension), Lanes.Count);
            var phi = 2 * search.Random.Uniform() - 1;
            Kernels.Copy(source, trial);
            trial[k] = Lanes.Select(
                Lanes.Equal(Lanes.Indices, lane), source[k] + phi * (source[k] - partner[k]), source[k]);
        }

        private void Land()
        {
            for (var n = 0; landed < flown; n++)
            {
                var source = targets[landed++];
                var isBetter = flights.Costs[n] < Sources.Costs[source];
                if (isBetter) Sources.Set(source, flights, n);
                Failures[source] = isBetter ? 0 : Failures[source] + 1;
            }
        }
    }
}
