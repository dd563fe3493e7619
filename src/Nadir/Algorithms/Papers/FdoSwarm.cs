using System.Runtime.CompilerServices;
using Nadir.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Nadir.Algorithms;

/// <summary>A scout's trials, in the order in which it makes them.</summary>
internal enum FdoMove
{
    NewPace,
    StoredPace,
    Wander,
}

/// <summary>The scouts of an <see cref="Fdo"/> run, their paces, and the leader that they steer by.</summary>
internal sealed class FdoSwarm
{
    private readonly Fdo settings;
    private readonly RandomSource random;
    private readonly Batch scouts, leader;

    // Per scout: the pace of its latest first trial, and that of the latest one that succeeded.
    private readonly LaneArray triedPaces, storedPaces;
    private readonly bool[] hasPace;
    private int best;
    private bool isLeaderStale = true;

    public FdoSwarm(Fdo settings, SearchContext search, Batch scouts)
    {
        (this.settings, this.scouts, random, leader) = (settings, scouts, search.Random, search.NewBatch(1));
        (triedPaces, storedPaces) = (search.NewRows(scouts.Count), search.NewRows(scouts.Count));
        (hasPace, best) = (new bool[scouts.Count], scouts.IndexOfBest());
        FollowBest();
    }

    private bool IsPaperText => settings.Preset == FdoPreset.PaperText;

    /// <summary>Makes the best scout the leader.</summary>
    [MethodImpl(AggressiveInlining)]
    public void FollowBest()
    {
        if (isLeaderStale) leader.Set(0, scouts, best);
        isLeaderStale = false;
    }

    /// <summary>A scout with no stored pace ends its turn after the first trial.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool CanMake(FdoMove move, int i) => move == FdoMove.NewPace || hasPace[i];

    [MethodImpl(AggressiveInlining)]
    public void Propose(FdoMove move, int i, Span<Lanes> trial)
    {
        if (move == FdoMove.NewPace) TryNewPace(i, trial);
        else if (move == FdoMove.StoredPace) TryStoredPace(i, trial);
        else Wander(i, trial);
    }

    /// <summary>Lets a strictly better trial replace scout <paramref name="i"/>, and says whether it did.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Accept(FdoMove move, int i, Batch trials, int trial)
    {
        var costs = scouts.Costs;
        var cost = trials.Costs[trial];
        if (cost >= costs[i]) return false;

        if (cost < costs[best] || (cost == costs[best] && i < best)) (best, isLeaderStale) = (i, true);
        scouts.Set(i, trials, trial);
        if (move != FdoMove.NewPace) return true;
        Kernels.Copy(triedPaces[i], storedPaces[i]);
        hasPace[i] = true;
        return true;
    }

    // Equations 3 to 5. At a weight of 0 or 1 the pace is random; otherwise only its signs are.
    private void TryNewPace(int i, Span<Lanes> trial)
    {
        var weight = FitnessWeight(i);
        Span<Lanes> x = scouts.Row(i), goal = leader.Row(0), pace = triedPaces[i];
        if (weight is 0 or 1)
        {
            var alongPosition = weight == 1 || IsPaperText;
            for (var k = 0; k < trial.Length; k++)
                trial[k] = x[k] + (pace[k] = (alongPosition ? x[k] : goal[k] - x[k]) * Flight());
            return;
        }

        // A Lévy number is symmetric, so a coin gives its sign.
        Lanes forward = IsPaperText ? -weight : weight, backward = -forward;
        var toss = random.UniformRow(trial.Length);
        for (var k = 0; k < trial.Length; k++)
            trial[k] = x[k] + (pace[k] = (goal[k] - x[k]) * Lanes.Select(toss[k] < 0.5, backward, forward));
    }

    // The programs add a pull towards the leader, which the text does not have.
    private void TryStoredPace(int i, Span<Lanes> trial)
    {
        Lanes pull = IsPaperText ? 0 : FitnessWeight(i);
        Span<Lanes> x = scouts.Row(i), goal = leader.Row(0), pace = storedPaces[i];
        for (var k = 0; k < trial.Length; k++) trial[k] = x[k] + pull * (goal[k] - x[k]) + pace[k];
    }

    private void Wander(int i, Span<Lanes> trial)
    {
        var x = scouts.Row(i);
        for (var k = 0; k < trial.Length; k++) trial[k] = x[k] + x[k] * Flight();
    }

    // Equation 2.
    [MethodImpl(AggressiveInlining)]
    private double FitnessWeight(int i)
    {
        double own = scouts.Costs[i], least = leader.Costs[0];
        if (own == 0) return 0;
        if (settings.Preset == FdoPreset.Authors2020 && least < 0.05 * own) return 0.2;
        var weight = (IsPaperText ? Math.Abs(least / own) : least / own) - settings.WeightFactor;
        return double.IsFinite(weight) ? weight : 0;
    }

    [MethodImpl(AggressiveInlining)]
    private Lanes Flight() => Lanes.Clamp(Levy.Step(random), -1, 1);
}
