using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>The members of an <see cref="Info"/> run, and the rules that make a trial from them.</summary>
internal sealed class InfoPopulation
{
    // The leaders: the best point, a "better" one drawn from ranks 2 to 5, and the worst.
    private const int Best = 0, Better = 1, Worst = 2;

    private readonly Info settings;
    private readonly RandomSource random;
    private readonly Batch members, leaders;
    private readonly Ranking ranking;
    private readonly LaneArray leadersMean;

    // Fixed for a generation, even when the best point changes within it.
    private double stepSize, bestCost, bestWeight, betterWeight;

    public InfoPopulation(Info settings, SearchContext search, Batch members)
    {
        (this.settings, this.members, random) = (settings, members, search.Random);
        (leaders, leadersMean, ranking) = (search.NewBatch(3), search.NewRows(1), new Ranking(members.Count));
        leaders.Set(Best, members, members.IndexOfBest());
    }

    public void BeginGeneration(double alpha)
    {
        var order = ranking.Sort(members.Costs);
        leaders.Set(Better, members, order[1 + random.Index(4)]);
        leaders.Set(Worst, members, order[^1]);
        (stepSize, bestCost) = (alpha, leaders.Costs[Best]);

        // The authors' program gives (best, worst) the weight of (best, better).
        var weights = Weights(bestCost, leaders.Costs[Better], leaders.Costs[Worst]);
        var total = 2 * weights[0] + weights[2] + 1;
        (bestWeight, betterWeight) = (weights[0] / total, weights[2] / total);
        AverageLeaders();
    }

    // Inlined into the iterator, this would use up the compiler's budget for inlining where lanes are emulated.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Propose(int i, Span<Lanes> trial)
    {
        var a = random.IndexExcept(members.Count, i);
        var b = random.IndexExcept(members.Count, i, a);
        var c = random.IndexExcept(members.Count, i, a, b);
        MeanRule(a, b, c, trial);

        // The paper always combines, and then lets a local search discard the result.
        if (random.Uniform() < settings.LocalSearchRate) SearchLocally(i, a, b, c, trial);
        else UpdateAndCombine(i, a, b, c, trial);
    }

    /// <summary>Lets a strictly better trial replace member <paramref name="i"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Judge(int i, Batch trials, int trial)
    {
        var cost = trials.Costs[trial];
        if (cost >= members.Costs[i]) return;
        members.Set(i, trials, trial);
        if (cost >= leaders.Costs[Best]) return;
        leaders.Set(Best, trials, trial);
        AverageLeaders();
    }

    /// <summary>
    /// The wavelet cos(Δ + π)·exp(−|Δ/ω|) of the pairs (a, b), (a, c) and (b, c), in the first three lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static Lanes Weights(double a, double b, double c)
    {
        var difference = Lanes.OfThree(a - b, a - c, b - c);
        var omega = Lanes.Max(a, Lanes.Max(b, c));
        var envelope = Lanes.Exp(Lanes.Select(Lanes.Equal(difference, 0), 0, -Lanes.Abs(difference / omega)));

        // Whole turns come off first, since infeasible points differ by far more than Lanes.Cos can take.
        while ((Lanes.Abs(difference) > 1e14).Any)
            difference = Lanes.MultiplyAdd(-Math.Tau, Lanes.Round(difference / Math.Tau), difference);
        var weights = -Lanes.Cos(difference) * envelope;
        return Lanes.Select(Lanes.IsFinite(weights), weights, 0);
    }

    private void AverageLeaders()
    {
        var mean = leadersMean[0];
        Span<Lanes> best = leaders.Row(Best), better = leaders.Row(Better), worst = leaders.Row(Worst);
        Lanes ofBest = bestWeight, ofBetter = betterWeight;
        for (var k = 0; k < mean.Length; k++)
            mean[k] = ofBest * (best[k] - better[k] + (best[k] - worst[k])) + ofBetter * (better[k] - worst[k]);
    }

    // A blend of two weighted means of differences: among three random members, and among the leaders.
    private void MeanRule(int a, int b, int c, Span<Lanes> mean)
    {
        var costs = members.Costs;
        var weights = Weights(costs[a], costs[b], costs[c]);
        var (delta, noise, r) = (Step(), settings.Epsilon * random.Uniform(), 0.1 + 0.4 * random.Uniform());
        var scale = r * delta / (weights[0] + weights[1] + weights[2] + 1);

        // The pair (a, c) is the sum of the other two.
        Lanes ab = scale * (weights[0] + weights[1]), bc = scale * (weights[1] + weights[2]), led = (1 - r) * delta;
        Span<Lanes> xa = members.Row(a), xb = members.Row(b), xc = members.Row(c), leading = leadersMean[0];
        for (var k = 0; k < mean.Length; k++)
            mean[k] = ab * (xa[k] - xb[k]) + bc * (xb[k] - xc[k]) + (led * leading[k] + noise);
    }

    // Equation 8 makes z1 and z2 from the mean that the trial holds; equation 10 crosses them with the member.
    private void UpdateAndCombine(int i, int a, int b, int c, Span<Lanes> trial)
    {
        var costs = members.Costs;
        var nearBest = random.Uniform() < 0.5;
        var sigma = Step();
        Lanes step1 = sigma * random.Uniform(), step2 = sigma * random.Uniform();
        Lanes pull1 = random.Normal() / ((nearBest ? bestCost - costs[a] : costs[b] - costs[c]) + 1);
        Lanes pull2 = random.Normal() / (costs[a] - costs[b] + 1);

        Span<Lanes> x = members.Row(i), xa = members.Row(a), xb = members.Row(b);
        Span<Lanes> origin1 = nearBest ? x : xa, origin2 = leaders.Row(nearBest ? Best : Better);
        Span<Lanes> head = nearBest ? origin2 : xb, tail = nearBest ? xa : members.Row(c);

        // One number tosses both coins: whether a coordinate changes, and whether it follows z1 or z2.
        var toss = random.UniformRow(trial.Length);
        for (var k = 0; k < trial.Length; k++)
        {
            var mu = 0.05 * random.NormalLanes();
            var z1 = origin1[k] + step1 * trial[k] + pull1 * (head[k] - tail[k]);
            var z2 = origin2[k] + step2 * trial[k] + pull2 * (xa[k] - xb[k]);
            var combined = Lanes.Select(toss[k] < 0.25, z1, z2) + mu * Lanes.Abs(z1 - z2);
            trial[k] = Lanes.Select((toss[k] < 0.5) & Lanes.IsFinite(combined), combined, x[k]);
        }
    }

    // Equation 11: a step from the best point or from a blend of five points, along the mean that the trial holds.
    private void SearchLocally(int i, int a, int b, int c, Span<Lanes> trial)
    {
        var (perCoordinate, fromBest) = (random.Uniform() < 0.5, random.Uniform() < 0.5);
        var (q, phi) = (random.Uniform(), random.Uniform());
        Lanes pull = random.Normal(), commonSpread = random.Normal();
        Lanes v1 = perCoordinate ? 1 : 2 * q, v2 = perCoordinate ? q : 1;
        Lanes ofEach = phi / 3, ofBetter = (1 - phi) * phi, ofBest = (1 - phi) * (1 - phi);

        Span<Lanes> x = members.Row(i), xa = members.Row(a), xb = members.Row(b), xc = members.Row(c);
        Span<Lanes> best = leaders.Row(Best), better = leaders.Row(Better);
        for (var k = 0; k < trial.Length; k++)
        {
            var spread = perCoordinate ? random.NormalLanes() : commonSpread;
            Lanes moved;
            if (fromBest)
            {
                moved = best[k] + spread * (trial[k] + pull * (best[k] - xa[k]));
            }
            else
            {
                var blend = ofEach * (xa[k] + xb[k] + xc[k]) + ofBetter * better[k] + ofBest * best[k];
                moved = blend + spread * (trial[k] + pull * (v1 * best[k] - v2 * blend));
            }

            trial[k] = Lanes.Select(Lanes.IsFinite(moved), moved, x[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Step() => stepSize * (2 * random.Uniform() - 1);
}
