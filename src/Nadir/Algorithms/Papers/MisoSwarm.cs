using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Algorithms;

/// <summary>
/// The particles and archive of a <see cref="Miso"/> run. Every hop starts from the same particles, so only the last
/// one that a particle takes matters. Building that one alone costs O(D) for a trial where the paper spends O(D²).
/// </summary>
internal sealed class MisoSwarm
{
    private const int A = 0, B = 1, C = 2, D = 3;

    private readonly Miso settings;
    private readonly Partition classes;
    private readonly SearchContext search;
    private readonly Batch particles, best, archive;
    private readonly int[] order;

    // Per class, the scale factor of each hop, the last hop first.
    private readonly LaneArray factors;

    // Per particle, how many tosses it loses in a row, counted back from the last hop.
    private readonly LaneArray losses;
    private readonly double inverseLogOfLoss;
    private int archived, newest;

    public MisoSwarm(Miso settings, Partition classes, SearchContext search, Batch particles)
    {
        (this.settings, this.classes, this.search, this.particles) = (settings, classes, search, particles);
        best = search.NewBatch(1);
        best.Set(0, particles, particles.IndexOfBest());
        archive = search.NewBatch(Math.Min(particles.Count, settings.ArchiveSize ?? (particles.Count + 5) / 10));
        order = new int[settings.Reshuffle ? particles.Count : 0];
        factors = new LaneArray(4, settings.MostHops ?? search.Dimension);
        losses = new LaneArray(1, particles.Count);
        inverseLogOfLoss = 1 / Math.Min(Math.Log(1 - settings.HopRate), -1e-300);
    }

    /// <summary>Equation 3. The archive is a ring, in which older entries follow the newest.</summary>
    public void UpdateArchive()
    {
        if (archive.Count == 0) return;
        var last = archive.Costs[newest];
        var bar = double.IsFinite(last) ? last - settings.ArchiveStep * Math.Abs(last - settings.Reference) : last;
        if (archived > 0 && best.Costs[0] >= bar) return;

        newest = (newest + archive.Count - 1) % archive.Count;
        archive.Set(newest, best, 0);
        archived = Math.Min(archived + 1, archive.Count);
    }

    public void Shuffle(Batch scratch)
    {
        for (var p = 0; p < order.Length; p++) order[p] = p;
        search.Random.Shuffle<int>(order);
        for (var p = 0; p < order.Length; p++) scratch.Set(p, particles, order[p]);
        for (var p = 0; p < order.Length; p++) particles.Set(p, scratch, p);
    }

    /// <summary>Builds a generation's trials.</summary>
    public void Hop(Batch trials)
    {
        // As printed, every hop overwrites every coordinate, so there is in effect one hop and it is always taken.
        var hops = 1;
        if (settings.Recombination == MisoRecombination.WholeVector)
        {
            hops += search.Random.Index(factors.Columns);
            DrawLosses();
        }

        DrawFactors(hops);
        var (endOfA, endOfB, endOfC) = classes.Among(particles.Count);
        HopClass(A, 0, endOfA, hops, trials);
        HopClass(B, endOfA, endOfB, hops, trials);
        HopClass(C, endOfB, endOfC, hops, trials);
        HopClass(D, endOfC, particles.Count, hops, trials);
    }

    /// <summary>Lets each strictly better trial replace its particle.</summary>
    public void Select(Batch trials)
    {
        Span<double> costs = particles.Costs, trialCosts = trials.Costs;
        for (var p = 0; p < costs.Length; p++)
        {
            if (trialCosts[p] >= costs[p]) continue;
            particles.Set(p, trials, p);
            if (trialCosts[p] < best.Costs[0]) best.Set(0, trials, p);
        }
    }

    // The length of a run of lost tosses is geometric, so one number stands for all of a particle's coins.
    private void DrawLosses()
    {
        foreach (ref var lost in losses[0])
            lost = Lanes.Floor(Lanes.LogOfNormal(1 - search.Random.UniformLanes()) * inverseLogOfLoss);
    }

    // Table VI.
    private void DrawFactors(int hops)
    {
        var (random, (ma, mb, mc)) = (search.Random, classes);
        var (nb, nc, nd) = (mb - ma, mc - mb, 1 - mc);
        Lanes carry = settings.Scaling == MisoScaling.Recurrent ? 1 : 0;
        for (var k = 0; k < Lanes.Blocks(hops); k++)
        {
            var fa = factors[A][k] = ma + random.UniformLanes() * nb;
            var fb = factors[B][k] = ma + random.UniformLanes() * (carry * fa + nc);
            var fc = factors[C][k] = mb + random.UniformLanes() * (carry * fb + nc);
            factors[D][k] = mc + random.UniformLanes() * (carry * fc + nd);
        }
    }

    private void HopClass(int role, int first, int end, int hops, Batch trials)
    {
        var (random, box, count) = (search.Random, search.Box, particles.Count);
        Span<double> lost = losses.Values(0), factorOfHop = factors.Values(role);
        for (var p = first; p < end; p++)
        {
            Span<Lanes> particle = particles.Row(p), trial = trials.Row(p);
            if (lost[p] >= hops)
            {
                Kernels.Copy(particle, trial);
                continue;
            }

            var r1 = random.IndexExcept(count, p);
            var r2 = random.IndexExcept(count, p, r1);
            var factor = factorOfHop[(int)lost[p]];
            if (role == A) Move(trial, particles.Row(r1), factor, particles.Row(r2), Guide(r1));
            else if (role == D) Move(trial, best.Row(0), factor, Guide(p), particles.Row(r1));
            else Move(trial, particles.Row(r1), factor, Guide(p), particles.Row(r2));

            if (settings.Recombination == MisoRecombination.AsPrinted)
                Crossovers.Binomial(trial, particle, settings.HopRate, forced: -1, random);
            box.Confine(trial, particle, settings.Bounds, random);
        }
    }

    // Equation 4: the first particles are guided by the archive, newest first, and the others by themselves.
    [MethodImpl(AggressiveInlining)]
    private Span<Lanes> Guide(int p) => p < archived ? archive.Row((newest + p) % archive.Count) : particles.Row(p);

    [MethodImpl(AggressiveInlining)]
    private static void Move(Span<Lanes> trial, Span<Lanes> origin, Lanes factor, Span<Lanes> head, Span<Lanes> tail)
    {
        for (var k = 0; k < trial.Length; k++) trial[k] = origin[k] + factor * (head[k] - tail[k]);
    }
}
