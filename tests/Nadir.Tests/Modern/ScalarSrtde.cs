namespace Nadir.Tests.Modern;

/// <summary>L-SRTDE on plain arrays, on the product's random numbers.</summary>
internal sealed class ScalarSrtde(bool isGenerational, int dimension, int firstSize, int budget, long seed)
{
    private const double Lower = -5, Upper = 5;

    private readonly RandomSource random = new(seed);
    private readonly Stack<double> rankDraws = new();

    public List<double[]> Run(Func<double[], double> function)
    {
        var calls = Enumerable.Range(0, firstSize).Select(_ => RandomPoint()).ToList();
        var top = calls.OrderBy(function).ToList();
        var (newest, f) = (top.ToList(), top.Select(function).ToList());
        var (memory, successRate, k, cursor) = (new[] { 1.0, 1, 1, 1, 1 }, 0.5, 0, 0);
        var order = Enumerable.Range(0, firstSize).ToList();
        while (calls.Count < budget)
        {
            var n = newest.Count;
            var successes = new List<(double[] Point, double Share, double Gain)>();
            var trials = Enumerable.Range(0, n).Select(_ => Breed(newest, f, order, top, memory, successRate));
            foreach (var (trial, i, parentValue, share) in isGenerational ? trials.ToList() : trials)
            {
                calls.Add(trial);
                var value = function(trial);
                if (value > parentValue) continue;
                if (cursor < n) (newest[cursor], f[cursor]) = (trial, value);
                successes.Add((trial, share, cursor == i ? 0 : parentValue - value));
                cursor = (cursor + 1) % n;
            }

            successRate = (double)successes.Count / n;
            if (successes.Count > 0)
            {
                var total = successes.Sum(s => s.Gain * s.Share);
                memory[k] = (memory[k] + (total > 0 ? successes.Sum(s => s.Gain * s.Share * s.Share) / total : 1)) / 2;
                k = (k + 1) % 5;
            }

            var size = Math.Max(4, (int)(firstSize + (4 - firstSize) * ((double)calls.Count / budget)));
            order = ScalarShade.KeepBest(newest, f, size);
            top = [.. top.Concat(successes.Select(s => s.Point)).OrderBy(function).Take(size)];
        }

        return calls[..budget];
    }

    private (double[] Trial, int Parent, double ParentValue, double Share) Breed(
        List<double[]> newest, List<double> f, List<int> order, List<double[]> top, double[] memory, double successRate)
    {
        var n = newest.Count;
        var (i, slot) = (random.Index(n), random.Index(5));
        var p = random.IndexExcept(Math.Max(2, (int)(0.7 * n * Math.Exp(-7 * successRate))), i);
        int a;
        do a = order[(int)(-n / 3.0 * Math.Log(1 - NextRankDraw() * (1 - Math.Exp(-3))))];
        while (a == p);
        var b = random.IndexExcept(n, p, a);
        var weight = 0.4 + 0.25 * Math.Tanh(5 * successRate) + 0.02 * random.Normal();
        var cr = Math.Clamp(memory[slot] + 0.05 * random.Normal(), 0, 1);
        var forced = random.Index(dimension);
        var takes = Draws.Row(dimension, random.UniformLanes).Select((u, j) => u < cr || j == forced).ToArray();
        var trial = newest[i]
            .Select((own, j) => takes[j] ? own + weight * (top[p][j] - own) + weight * (newest[a][j] - top[b][j]) : own)
            .ToArray();
        if (trial.Any(IsOutside)) trial = [.. trial.Zip(RandomPoint(), (v, redrawn) => IsOutside(v) ? redrawn : v)];
        return (trial, i, f[i], (double)takes.Count(take => take) / dimension);
    }

    private static bool IsOutside(double value) => value is < Lower or > Upper;

    private double NextRankDraw()
    {
        if (rankDraws.Count == 0) Array.ForEach(Draws.Row(64, random.UniformLanes), rankDraws.Push);
        return rankDraws.Pop();
    }

    private double[] RandomPoint() =>
        [.. Draws.Row(dimension, random.UniformLanes).Select(u => Lower + u * (Upper - Lower))];
}
