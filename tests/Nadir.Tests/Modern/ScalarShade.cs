using Nadir.Numerics;

namespace Nadir.Tests.Modern;

/// <summary>
/// L-SHADE and jSO on plain arrays, step by step as their authors describe them. They draw their random numbers in the
/// product's order, so the two must propose the same points.
/// </summary>
internal sealed class ScalarShade(bool isJso, int dimension, int firstSize, int budget, long seed)
{
    private const double Lower = -5, Upper = 5;

    private readonly RandomSource random = new(seed);

    public List<double[]> Run(Func<double[], double> function)
    {
        var (slots, archiveRate, p) = isJso ? (5, 1.0, 0.25) : (6, 2.6, 0.11);
        var memoryF = Enumerable.Repeat(isJso ? 0.3 : 0.5, slots).ToArray();
        var memoryCr = Enumerable.Repeat(isJso ? 0.8 : 0.5, slots).ToArray();
        var x = Enumerable.Range(0, firstSize)
            .Select(_ => Uniforms().Select(u => Lower + u * (Upper - Lower)).ToArray()).ToList();
        var (calls, f, archive) = (x.ToList(), x.Select(function).ToList(), new List<double[]>());
        var (capacity, k) = (Round(archiveRate * firstSize), 0);
        var order = Enumerable.Range(0, firstSize).OrderBy(i => f[i]).ToList();
        while (calls.Count < budget)
        {
            var (n, t) = (x.Count, (double)calls.Count / budget);
            var trials = new List<(double[] Point, double F, double Cr)>();
            for (var i = 0; i < n; i++)
            {
                var slot = random.Index(slots);
                var (meanF, meanCr) = isJso && slot == slots - 1 ? (0.9, 0.9) : (memoryF[slot], memoryCr[slot]);
                var (cr, weight) = DrawSettings(meanCr, meanF, t);
                int best;
                do best = order[random.Index(Math.Max(2, Round(p * n)))];
                while (isJso && t < 0.5 && best == i);
                var a = random.IndexExcept(n, i);
                var b = random.IndexExcept(n + archive.Count, i, a);
                var pull = weight * (!isJso ? 1 : t < 0.2 ? 0.7 : t < 0.4 ? 0.8 : 1.2);
                var minus = b < n ? x[b] : archive[b - n];
                var mutant = x[i].Select((own, j) => own + pull * (x[best][j] - own) + weight * (x[a][j] - minus[j]));
                trials.Add((Cross(x[i], [.. mutant], cr), weight, cr));
            }

            var successes = new List<(double F, double Cr, double Gain)>();
            for (var i = 0; i < n; i++)
            {
                calls.Add(trials[i].Point);
                var value = function(trials[i].Point);
                if (value < f[i])
                {
                    if (archive.Count < capacity) archive.Add(x[i]);
                    else archive[random.Index(capacity)] = x[i];
                    successes.Add((trials[i].F, trials[i].Cr, f[i] - value));
                }

                if (value <= f[i]) (x[i], f[i]) = (trials[i].Point, value);
            }

            if (successes.Count > 0)
            {
                var newF = successes.Sum(s => s.Gain * s.F * s.F) / successes.Sum(s => s.Gain * s.F);
                var newCr = successes.All(s => s.Cr == 0)
                    ? -1
                    : successes.Sum(s => s.Gain * s.Cr * s.Cr) / successes.Sum(s => s.Gain * s.Cr);
                (memoryF[k], memoryCr[k]) =
                    isJso ? ((memoryF[k] + newF) / 2, (memoryCr[k] + newCr) / 2) : (newF, newCr);
                k = (k + 1) % slots;
            }

            t = Math.Min(1, (double)calls.Count / budget);
            order = KeepBest(x, f, Round(firstSize + (4 - firstSize) * t));
            if (x.Count == n) continue;
            capacity = (int)(archiveRate * x.Count);
            archive = [.. archive.Take(capacity)];
            if (isJso) p = 0.25 * (1 - t / 2);
        }

        return calls[..budget];
    }

    /// <summary>
    /// Drops the worst, fills their places from the end as the product does, and returns the ranking.
    /// </summary>
    public static List<int> KeepBest(List<double[]> x, List<double> f, int size)
    {
        var order = Enumerable.Range(0, x.Count).OrderBy(i => f[i]).ToList();
        var gaps = new Queue<int>(order.Skip(size).Where(i => i < size));
        for (var rank = 0; rank < size; rank++)
        {
            if (order[rank] < size) continue;
            var gap = gaps.Dequeue();
            (x[gap], f[gap], order[rank]) = (x[order[rank]], f[order[rank]], gap);
        }

        x.RemoveRange(size, x.Count - size);
        f.RemoveRange(size, f.Count - size);
        return order[..size];
    }

    private static int Round(double value) => (int)Math.Round(value, MidpointRounding.AwayFromZero);

    private (double Cr, double F) DrawSettings(double meanCr, double meanF, double t)
    {
        var cr = meanCr < 0 ? 0 : Math.Clamp(meanCr + 0.1 * random.Normal(), 0, 1);
        if (isJso && t < 0.25) cr = Math.Max(cr, 0.7);
        if (isJso && t < 0.5) cr = Math.Max(cr, 0.6);
        double weight;
        do weight = meanF + 0.1 * random.Cauchy();
        while (weight <= 0);
        return (cr, Math.Min(weight, isJso && t < 0.6 ? 0.7 : 1));
    }

    private double[] Cross(double[] parent, double[] mutant, double cr)
    {
        var forced = random.Index(dimension);
        var trial = Uniforms().Select((u, j) => u < cr || j == forced ? mutant[j] : parent[j]);
        return [.. trial.Select((v, j) =>
            v < Lower ? (Lower + parent[j]) / 2 : v > Upper ? (Upper + parent[j]) / 2 : v)];
    }

    private double[] Uniforms() => Draws.Row(dimension, random.UniformLanes);
}

/// <summary>The product's bulk random numbers, one by one.</summary>
internal static class Draws
{
    public static double[] Row(int length, Func<Lanes> next) =>
    [
        .. Enumerable.Range(0, Lanes.Blocks(length))
            .Select(_ => next())
            .SelectMany(lanes => Enumerable.Range(0, Lanes.Count).Select(lane => lanes[lane]))
            .Take(length),
    ];
}
