using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>MISO in plain scalar code, making every hop as the paper does.</summary>
internal sealed class PlainMiso
{
    private readonly Miso settings;
    private readonly Landscape landscape;
    private readonly Dice dice;
    private readonly List<(double[] Point, double Cost)> archive = [];
    private double[][] x;
    private double[] f, best;
    private double fBest;

    public PlainMiso(Miso settings, Landscape landscape, Dice dice)
    {
        (this.settings, this.landscape, this.dice) = (settings, landscape, dice);
        x = landscape.Scatter(settings.Population ?? 10 * D, dice);
        f = [.. x.Select(landscape.Cost)];
        (best, fBest) = (x[Vector.IndexOfLeast(f)], f.Min());
    }

    private int D => landscape.Dimension;

    public void Step()
    {
        UpdateArchive();
        if (settings.Reshuffle) Reshuffle();
        var guides = x.Select((own, p) => p < archive.Count ? archive[p].Point : own).ToArray();
        var trials = x.ToArray();
        var hops = dice is SeededDice seeded
            ? MisoHop.AsTheProductDraws(seeded, settings, x.Length, D)
            : MisoHop.AsThePaperDraws(dice, settings, x.Length, D);
        foreach (var hop in hops)
        {
            var factors = Factors(hop.Factors);
            for (var p = 0; p < x.Length; p++)
            {
                var (r1, r2, coins) = hop.Particles[p];
                var role = ClassOf(p + 1);
                var v = Vector.Of(D, j => role switch
                {
                    0 => x[r1][j] + factors[role] * (x[r2][j] - guides[r1][j]),
                    3 => best[j] + factors[role] * (guides[p][j] - x[r1][j]),
                    _ => x[r1][j] + factors[role] * (guides[p][j] - x[r2][j]),
                });
                if (settings.Recombination == MisoRecombination.AsPrinted)
                    trials[p] = Vector.Of(D, j => coins[j] ? v[j] : x[p][j]);
                else if (coins[0]) trials[p] = v;
            }
        }

        for (var p = 0; p < x.Length; p++)
        {
            var trial = Array.ConvertAll(trials[p], landscape.Wrap);
            var cost = landscape.Cost(trial);
            if (cost < f[p]) (x[p], f[p]) = (trial, cost);
            if (cost < fBest) (best, fBest) = (trial, cost);
        }
    }

    private static int Round(double value) => (int)Math.Round(value, MidpointRounding.AwayFromZero);

    private void UpdateArchive()
    {
        if (archive is not [(_, var last), ..]
            || fBest < last - settings.ArchiveStep * Math.Abs(last - settings.Reference)
            || (double.IsInfinity(last) && fBest < last))
        {
            archive.Insert(0, (best, fBest));
        }

        if (archive.Count > (settings.ArchiveSize ?? Round(x.Length / 10.0))) archive.RemoveAt(archive.Count - 1);
    }

    private void Reshuffle()
    {
        var order = Enumerable.Range(0, x.Length).ToArray();
        ((SeededDice)dice).Source.Shuffle<int>(order);
        (x, f) = (Array.ConvertAll(order, p => x[p]), Array.ConvertAll(order, p => f[p]));
    }

    private int ClassOf(int particle)
    {
        var (na, nb, nc) = (settings.ShareA, settings.ShareB, settings.ShareC);
        return new[] { na, na + nb, na + nb + nc }.Count(end => particle > Round(end * x.Length));
    }

    private double[] Factors(double[] u)
    {
        var (na, nb, nc) = (settings.ShareA, settings.ShareB, settings.ShareC);
        var (ma, mb, mc, nd) = (na, na + nb, na + nb + nc, 1 - na - nb - nc);
        var fa = ma + u[0] * nb;
        if (settings.Scaling == MisoScaling.Bounded) return [fa, ma + u[1] * nc, mb + u[2] * nc, mc + u[3] * nd];
        var fb = ma + u[1] * (fa + nc);
        var fc = mb + u[2] * (fb + nc);
        return [fa, fb, fc, mc + u[3] * (fc + nd)];
    }
}

/// <summary>
/// The random numbers of one hop: four for the factors, and two partners and the coins of each particle.
/// </summary>
internal sealed record MisoHop(double[] Factors, (int R1, int R2, bool[] Coins)[] Particles)
{
    public static IEnumerable<MisoHop> AsThePaperDraws(Dice dice, Miso settings, int count, int dimension)
    {
        var coins = settings.Recombination == MisoRecombination.AsPrinted ? dimension : 1;
        for (var hops = 1 + dice.Index(settings.MostHops ?? dimension); hops > 0; hops--)
            yield return new(
                dice.Uniforms(4), [.. Enumerable.Range(0, count).Select(p => Draw(dice, settings, count, p, coins))]);
    }

    /// <summary>
    /// The product draws only which hop a particle takes last. Here it takes all earlier ones too, to no effect.
    /// </summary>
    public static IEnumerable<MisoHop> AsTheProductDraws(SeededDice dice, Miso settings, int count, int dimension)
    {
        var asPrinted = settings.Recombination == MisoRecombination.AsPrinted;
        var hops = asPrinted ? 1 : 1 + dice.Index(settings.MostHops ?? dimension);
        var losses = asPrinted
            ? new double[count]
            : [.. dice.Uniforms(count).Select(u => Math.Floor(Math.Log(1 - u) / Math.Log(1 - settings.HopRate)))];
        Func<Numerics.Lanes> uniform = dice.Source.UniformLanes;
        var factors = SeededDice.InBlocks(hops, uniform, uniform, uniform, uniform);
        var draws = losses
            .Select((lost, p) => lost < hops ? Draw(dice, settings, count, p, asPrinted ? dimension : 0) : default)
            .ToArray();
        for (var back = hops - 1; back >= 0; back--)
        {
            yield return new(
                [.. factors.Select(ofClass => ofClass[back])],
                [.. draws.Select((drawn, p) => (drawn.R1, drawn.R2, asPrinted ? drawn.Coins : [back >= losses[p]]))]);
        }
    }

    private static (int R1, int R2, bool[] Coins) Draw(Dice dice, Miso settings, int count, int p, int coins)
    {
        var r1 = dice.Index(count, p);
        return (r1, dice.Index(count, p, r1), [.. dice.Uniforms(coins).Select(u => u < settings.HopRate)]);
    }
}
