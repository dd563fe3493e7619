using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>SSO and SSODE in plain scalar code.</summary>
internal sealed class PlainSwarm
{
    private readonly Landscape landscape;
    private readonly Dice dice;
    private readonly double[][] x, personal;
    private readonly double[] f, fPersonal;
    private double[] best;
    private double fBest;

    public PlainSwarm(int? population, Landscape landscape, Dice dice)
    {
        (this.landscape, this.dice) = (landscape, dice);
        x = landscape.Scatter(population ?? 10 * D, dice);
        f = [.. x.Select(landscape.Cost)];
        (personal, fPersonal, best, fBest) = ([.. x], [.. f], x[Vector.IndexOfLeast(f)], f.Min());
    }

    private int D => landscape.Dimension;

    public void Step(Sso sso)
    {
        var (cw, cp, cg) = (sso.KeepRate, sso.PersonalRate, sso.GlobalRate);
        for (var i = 0; i < x.Length; i++)
        {
            var u = dice.UniformPairs(D);
            x[i] = Vector.Of(D, j => u[j].First < cw ? x[i][j]
                : u[j].First < cw + cp ? personal[i][j]
                : u[j].First < cw + cp + cg ? best[j]
                : landscape.At(u[j].Second));
            Remember(i, landscape.Cost(x[i]));
        }
    }

    public void Step(Ssode ssode)
    {
        var (trials, rank) = (new double[x.Length][], 0);
        foreach (var i in Enumerable.Range(0, x.Length).OrderByDescending(i => f[i]))
        {
            var v = Mutant(ssode, i, ++rank);
            var u = dice.Uniforms(D);
            trials[i] = Vector.Of(D, j => landscape.Wrap(u[j] < ssode.Crossover ? v[j] : x[i][j]));
        }

        for (var i = 0; i < x.Length; i++)
        {
            var cost = landscape.Cost(trials[i]);
            if (cost < f[i] || !ssode.Greedy) (x[i], f[i]) = (trials[i], cost);
            Remember(i, f[i]);
        }
    }

    private double[] Mutant(Ssode ssode, int i, int rank)
    {
        var (m1, m2, m3) = (ssode.ShareA, ssode.ShareA + ssode.ShareB, ssode.ShareA + ssode.ShareB + ssode.ShareC);
        var r1 = dice.Index(x.Length, i);
        var r2 = dice.Index(x.Length, i, r1);
        var r3 = dice.Index(x.Length, i, r1, r2);
        var r4 = dice.Index(x.Length, i, r1, r2, r3);
        var p = personal;
        if (IsBelow(m1)) return Vector.Of(D, j => x[i][j] + m1 * (x[i][j] - x[r1][j]) + m1 * (x[r2][j] - x[r3][j]));
        if (IsBelow(m2)) return Vector.Of(D, j => x[i][j] + m2 * (p[r1][j] - p[r2][j]) + m2 * (p[r3][j] - p[r4][j]));
        if (IsBelow(m3)) return Vector.Of(D, j => best[j] + m3 * (x[r1][j] - x[r2][j]) + m3 * (x[r3][j] - x[r4][j]));
        var (k, factor) = (dice.Uniform(), dice.Uniform());
        return Vector.Of(D, j => x[i][j] + k * (x[r1][j] - x[i][j]) + factor * (x[r2][j] - x[r3][j]));

        bool IsBelow(double share) => rank < Math.Round(x.Length * share, MidpointRounding.AwayFromZero);
    }

    private void Remember(int i, double cost)
    {
        if (cost < fPersonal[i]) (personal[i], fPersonal[i]) = (x[i], cost);
        if (cost < fBest) (best, fBest) = (x[i], cost);
    }
}
