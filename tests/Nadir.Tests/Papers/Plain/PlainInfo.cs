using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>INFO in plain scalar code. The reference values need every sum and product in exactly this order.</summary>
internal sealed class PlainInfo
{
    private readonly Info settings;
    private readonly Landscape landscape;
    private readonly Dice dice;
    private readonly int generations;
    private readonly double[][] x;
    private readonly double[] f;
    private double[] best, better, worst;
    private double fBest, fBetter, fWorst;
    private int generation;

    public PlainInfo(Info settings, Landscape landscape, Dice dice, int generations)
    {
        (this.settings, this.landscape, this.dice, this.generations) = (settings, landscape, dice, generations);
        x = landscape.Scatter(settings.Population, dice);
        f = [.. x.Select(landscape.Cost)];
        (best, LeastCost) = (x[Vector.IndexOfLeast(f)], f.Min());
    }

    public double LeastCost { get; private set; }

    private int D => landscape.Dimension;

    public void Step()
    {
        var order = Enumerable.Range(0, x.Length).OrderBy(i => f[i]).ToArray();
        var chosen = order[1 + dice.Index(4)];
        (better, fBetter, worst, fWorst, fBest) = (x[chosen], f[chosen], x[order[^1]], f[order[^1]], LeastCost);
        var alpha = settings.StepScale * Math.Exp(-settings.StepDecay * ((double)++generation / generations));

        var early = settings.Generational ? Enumerable.Range(0, x.Length).Select(i => Trial(i, alpha)).ToArray() : null;
        for (var i = 0; i < x.Length; i++)
        {
            var u = early?[i] ?? Trial(i, alpha);
            var cost = landscape.Cost(u);
            if (cost < f[i]) (x[i], f[i]) = (u, cost);
            if (cost < LeastCost) (best, LeastCost) = (u, cost);
        }
    }

    private static double Weight(double difference, double omega)
    {
        var weight = Math.Cos(difference + Math.PI) * Math.Exp(difference == 0 ? 0 : -Math.Abs(difference / omega));
        return double.IsFinite(weight) ? weight : 0;
    }

    private double[] Trial(int i, double alpha)
    {
        var draws = dice is SeededDice seeded
            ? InfoDraws.AsTheProductDoes(seeded, settings, i, D)
            : InfoDraws.AsTheAuthorsDo(dice, settings, i, D);
        var mean = Mean(draws, 2 * draws.Delta * alpha - alpha);
        var u = draws.IsLocal ? SearchLocally(draws, mean) : Combine(draws, i, mean, 2 * draws.Sigma * alpha - alpha);
        return Vector.Of(D, j => landscape.Clamp(double.IsFinite(u[j]) ? u[j] : x[i][j]));
    }

    private double[] Mean(InfoDraws draws, double delta)
    {
        var (a, b, c, e, r) = (draws.A, draws.B, draws.C, settings.Epsilon * draws.Noise, 0.1 + 0.4 * draws.Blend);
        var omega = Math.Max(f[a], Math.Max(f[b], f[c]));
        var (w1, w2, w3) = (Weight(f[a] - f[b], omega), Weight(f[a] - f[c], omega), Weight(f[b] - f[c], omega));
        omega = Math.Max(fBest, Math.Max(fBetter, fWorst));
        var (k1, k3) = (Weight(fBest - fBetter, omega), Weight(fBetter - fWorst, omega));
        return Vector.Of(D, j =>
        {
            var m1 = w1 * (x[a][j] - x[b][j]) + w2 * (x[a][j] - x[c][j]) + w3 * (x[b][j] - x[c][j]);
            var m2 = k1 * (best[j] - better[j]) + k1 * (best[j] - worst[j]) + k3 * (better[j] - worst[j]);
            return r * (delta * m1 / (w1 + w2 + w3 + 1) + e) + (1 - r) * (delta * m2 / (k1 + k1 + k3 + 1) + e);
        });
    }

    private double[] Combine(InfoDraws draws, int i, double[] mean, double sigma) => Vector.Of(D, j =>
    {
        var (a, b, c) = (draws.A, draws.B, draws.C);
        var z1 = draws.NearBest
            ? x[i][j] + sigma * (draws.Step1 * mean[j]) + draws.Pull1 * (best[j] - x[a][j]) / (fBest - f[a] + 1)
            : x[a][j] + sigma * (draws.Step1 * mean[j]) + draws.Pull1 * (x[b][j] - x[c][j]) / (f[b] - f[c] + 1);
        var z2 = (draws.NearBest ? best : better)[j] + sigma * (draws.Step2 * mean[j])
            + draws.Pull2 * (x[a][j] - x[b][j]) / (f[a] - f[b] + 1);
        var (mu, changes, takesFirst) = draws.Coordinates[j];
        return changes ? (takesFirst ? z1 : z2) + 0.05 * mu * Math.Abs(z1 - z2) : x[i][j];
    });

    private double[] SearchLocally(InfoDraws draws, double[] mean) => Vector.Of(D, j =>
    {
        var (v1, v2, s) = draws.PerCoordinate ? (1, draws.Q2, draws.Spreads[j]) : (2 * draws.Q1, 1.0, draws.Spread);
        var phi = draws.Phi;
        var average = (x[draws.A][j] + x[draws.B][j] + x[draws.C][j]) / 3;
        var y = phi * average + (1 - phi) * (phi * better[j] + (1 - phi) * best[j]);
        return draws.FromBest
            ? best[j] + s * (mean[j] + draws.LocalPull * (best[j] - x[draws.A][j]))
            : y + s * (mean[j] + draws.LocalPull * (v1 * best[j] - v2 * y));
    });
}
