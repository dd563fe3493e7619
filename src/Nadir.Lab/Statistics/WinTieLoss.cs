using MathNet.Numerics;
using static System.FormattableString;

namespace Nadir.Lab.Statistics;

/// <summary>On how many problems one algorithm was better than another, no different, and worse.</summary>
internal readonly record struct WinTieLoss(int Wins, int Ties, int Losses)
{
    /// <summary>The exact two-sided p-value of the sign test, which leaves out the ties.</summary>
    public double SignTest => Wins == Losses
        ? 1
        : Math.Min(2 * SpecialFunctions.BetaRegularized(Math.Max(Wins, Losses), Math.Min(Wins, Losses) + 1, 0.5), 1);

    /// <summary>Counts signs: positive for a win, zero for a tie, negative for a loss.</summary>
    public static WinTieLoss Of(IEnumerable<int> signs)
    {
        var bySign = signs.ToLookup(Math.Sign);
        return new(bySign[1].Count(), bySign[0].Count(), bySign[-1].Count());
    }

    public override string ToString() => Invariant($"{Wins} / {Ties} / {Losses}");
}
