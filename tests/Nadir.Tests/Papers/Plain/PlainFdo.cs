using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>FDO in plain scalar code.</summary>
internal sealed class PlainFdo
{
    private readonly Fdo settings;
    private readonly Landscape landscape;
    private readonly Dice dice;
    private readonly double[][] x, paces;
    private readonly double[] f;
    private double[] best;
    private double fBest;

    public PlainFdo(Fdo settings, Landscape landscape, Dice dice)
    {
        (this.settings, this.landscape, this.dice) = (settings, landscape, dice);
        x = landscape.Scatter(settings.Population, dice);
        f = [.. x.Select(landscape.Cost)];
        paces = new double[x.Length][];
    }

    public double LeastCost => f.Min();

    private int D => landscape.Dimension;

    private bool IsText => settings.Preset == FdoPreset.PaperText;

    private bool Is2020 => settings.Preset == FdoPreset.Authors2020;

    public void Step()
    {
        if (settings.Staged) Iterate([.. Enumerable.Range(0, x.Length)]);
        else for (var i = 0; i < x.Length; i++) Iterate([i]);
    }

    private void Iterate(List<int> scouts)
    {
        (best, fBest) = (x[Vector.IndexOfLeast(f)], f.Min());
        scouts.RemoveAll(i =>
        {
            var pace = NewPace(i);
            var accepted = Try(i, j => x[i][j] + pace[j]);
            if (accepted) paces[i] = pace;
            return accepted || paces[i] is null;
        });
        scouts.RemoveAll(i => Try(i, j => x[i][j] + (IsText ? 0 : Weight(i) * (best[j] - x[i][j])) + paces[i][j]));
        foreach (var i in Is2020 ? scouts : [])
        {
            var r = Levy();
            Try(i, j => x[i][j] + x[i][j] * r[j]);
        }
    }

    private double Weight(int i)
    {
        var weight = f[i] == 0 ? 0
            : Is2020 && fBest < 0.05 * f[i] ? 0.2
            : (IsText ? Math.Abs(fBest / f[i]) : fBest / f[i]) - settings.WeightFactor;
        return double.IsFinite(weight) ? weight : 0;
    }

    private double[] NewPace(int i)
    {
        var weight = Weight(i);

        // Where only the sign of a Lévy number counts, the product tosses a coin.
        var r = weight is not (0 or 1) && dice is SeededDice ? [.. dice.Uniforms(D).Select(u => u - 0.5)] : Levy();
        return Vector.Of(D, j => weight switch
        {
            1 => x[i][j] * r[j],
            0 => (IsText ? x[i][j] : best[j] - x[i][j]) * r[j],
            _ => (IsText ? -1 : 1) * (best[j] - x[i][j]) * weight * (r[j] < 0 ? -1 : 1),
        });
    }

    private double[] Levy()
    {
        if (dice is not SeededDice { Source: var source })
            return Vector.Of(D, _ => Mantegna(dice.Normal(), dice.Normal()));
        var normals = SeededDice.InBlocks(D, source.NormalLanes, source.NormalLanes);
        return [.. normals[0].Zip(normals[1], Mantegna)];
    }

    private static double Mantegna(double g1, double g2) =>
        Math.Clamp(0.01 * 0.6965745025576967 * g1 / Math.Pow(Math.Abs(g2), 2.0 / 3), -1, 1);

    private bool Try(int i, Func<int, double> coordinate)
    {
        var trial = Vector.Of(D, j => landscape.Clamp(coordinate(j)));
        var cost = landscape.Cost(trial);
        if (cost >= f[i]) return false;
        (x[i], f[i]) = (trial, cost);
        return true;
    }
}
