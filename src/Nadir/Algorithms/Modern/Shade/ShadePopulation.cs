using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// What <see cref="LShade"/> and <see cref="Jso"/> share: a shrinking population, an archive of beaten parents, and
/// trials made by current-to-pbest/1 with binomial crossover.
/// </summary>
internal sealed class ShadePopulation
{
    /// <summary>The size at the end of the budget.</summary>
    public const int FinalSize = 4;

    private readonly SearchContext search;
    private readonly RankedBatch ranked;
    private readonly (double Weight, double Rate)[] settings;
    private readonly int firstSize;
    private readonly double archiveRate;

    // The archive lies in the members' batch, from the row after the first population.
    private int archived, archiveCapacity;

    public ShadePopulation(SearchContext search, int size, double archiveRate)
    {
        (this.search, firstSize, this.archiveRate) = (search, size, archiveRate);
        archiveCapacity = (int)Math.Round(archiveRate * size, MidpointRounding.AwayFromZero);
        Members = search.NewBatch((int)Math.Min((long)size + archiveCapacity, int.MaxValue));
        Members.Count = size;
        search.Sample(Members);
        Trials = search.NewBatch(size);
        ranked = new RankedBatch(Members);
        settings = new (double, double)[size];
    }

    public Batch Members { get; }

    public Batch Trials { get; }

    public int Size => Members.Count;

    /// <summary>Draws F from a Cauchy distribution until it is positive, and caps it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DrawWeight(RandomSource random, double centre, double most)
    {
        while (true)
        {
            var weight = centre + 0.1 * random.Cauchy();
            if (weight > 0) return double.MinNative(weight, most);
        }
    }

    /// <summary>
    /// Draws CR from a normal distribution, within [least, 1]. A negative centre is the terminal mark.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DrawRate(RandomSource random, double centre, double least) =>
        centre < 0 ? least : double.MinNative(double.MaxNative(centre + 0.1 * random.Normal(), least), 1);

    /// <summary>The position of the member of that rank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WithRank(int rank) => ranked[rank];

    /// <summary>Ranks the members for the first generation.</summary>
    public void Rank() => ranked.KeepBest(Size);

    /// <summary>Builds trial i from x_i + pull·(x_guide − x_i) + weight·(x_a − x_b).</summary>
    public void Breed(int i, int guide, double pull, double weight, double rate)
    {
        var (random, members, size) = (search.Random, Members, Size);
        var a = random.IndexExcept(size, i);
        var b = random.IndexExcept(size + archived, i, a);
        b += (b >= size ? 1 : 0) * (firstSize - size);

        Span<Lanes> trial = Trials.Row(i), parent = members.Row(i);
        ReadOnlySpan<Lanes> towards = members.Row(guide), plus = members.Row(a), minus = members.Row(b);
        for (var k = 0; k < trial.Length; k++)
            trial[k] = parent[k] + pull * (towards[k] - parent[k]) + weight * (plus[k] - minus[k]);
        Crossovers.Binomial(trial, parent, rate, random.Index(search.Dimension), random);
        search.Box.Confine(trial, parent, BoundHandling.Midpoint, random);
        settings[i] = (weight, rate);
    }

    /// <summary>
    /// Lets each trial replace a parent that is no better, and returns the means of the successful F and CR.
    /// </summary>
    public (LehmerMean Weight, LehmerMean Rate) Select()
    {
        LehmerMean weights = default, rates = default;
        ReadOnlySpan<double> parentCosts = Members.Costs, trialCosts = Trials.Costs;
        for (var i = 0; i < trialCosts.Length; i++)
        {
            if (trialCosts[i] > parentCosts[i]) continue;
            if (trialCosts[i] < parentCosts[i])
            {
                Archive(i);
                weights.Add(settings[i].Weight, parentCosts[i] - trialCosts[i]);
                rates.Add(settings[i].Rate, parentCosts[i] - trialCosts[i]);
            }

            Members.Set(i, Trials, i);
        }

        return (weights, rates);
    }

    /// <summary>
    /// Ranks the members and drops the worst, so that the size falls linearly. True if any was dropped.
    /// </summary>
    public bool Shrink(double progress)
    {
        var size = (int)Math.Round(firstSize + (FinalSize - firstSize) * progress, MidpointRounding.AwayFromZero);
        ranked.KeepBest(size);
        if (Size == Trials.Count) return false;

        Trials.Count = Size;
        archiveCapacity = (int)(archiveRate * Size);
        archived = Math.Min(archived, archiveCapacity);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Archive(int i)
    {
        if (archiveCapacity == 0) return;
        var slot = archived < archiveCapacity ? archived++ : search.Random.Index(archiveCapacity);
        Kernels.Copy(Members.Row(i), Members.Row(firstSize + slot));
    }
}
