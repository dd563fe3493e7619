using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

/// <summary>
/// The random numbers of one INFO trial. The product draws them in another order than the authors' program, and leaves
/// out those that would go unused.
/// </summary>
internal sealed class InfoDraws
{
    internal int A, B, C;
    internal double Delta, Sigma, Noise, Blend, Step1, Step2, Pull1, Pull2, Q1, Q2, Phi, Spread, LocalPull;
    internal bool NearBest, IsLocal, PerCoordinate, FromBest;
    internal (double Mu, bool Changes, bool TakesFirst)[] Coordinates;
    internal double[] Spreads;

    public static InfoDraws AsTheAuthorsDo(Dice dice, Info settings, int i, int dimension)
    {
        var draws = new InfoDraws { Delta = dice.Uniform(), Sigma = dice.Uniform() };
        draws.PickMembers(dice, settings.Population, i);
        (draws.Noise, draws.Blend, draws.NearBest) = (dice.Uniform(), dice.Uniform(), dice.Uniform() < 0.5);
        (draws.Step1, draws.Pull1, draws.Step2, draws.Pull2) =
            (dice.Uniform(), dice.Normal(), dice.Uniform(), dice.Normal());
        draws.Coordinates = new (double, bool, bool)[dimension];
        for (var j = 0; j < dimension; j++)
        {
            var (mu, changes) = (dice.Normal(), dice.Uniform() < 0.5);
            draws.Coordinates[j] = (mu, changes, changes && dice.Uniform() < 0.5);
        }

        draws.IsLocal = dice.Uniform() < settings.LocalSearchRate;
        if (!draws.IsLocal) return draws;
        (draws.PerCoordinate, draws.Q1, draws.Q2, draws.Phi) =
            (dice.Uniform() < 0.5, dice.Uniform(), dice.Uniform(), dice.Uniform());
        (draws.Spreads, draws.Spread) = (dice.Normals(dimension), dice.Normal());
        (draws.FromBest, draws.LocalPull) = (dice.Uniform() < 0.5, dice.Normal());
        return draws;
    }

    public static InfoDraws AsTheProductDoes(SeededDice dice, Info settings, int i, int dimension)
    {
        var draws = new InfoDraws();
        draws.PickMembers(dice, settings.Population, i);
        (draws.Delta, draws.Noise, draws.Blend) = (dice.Uniform(), dice.Uniform(), dice.Uniform());
        draws.IsLocal = dice.Uniform() < settings.LocalSearchRate;
        if (draws.IsLocal)
        {
            (draws.PerCoordinate, draws.FromBest) = (dice.Uniform() < 0.5, dice.Uniform() < 0.5);
            draws.Q1 = draws.Q2 = dice.Uniform();
            (draws.Phi, draws.LocalPull, draws.Spread) = (dice.Uniform(), dice.Normal(), dice.Normal());
            if (draws.PerCoordinate) draws.Spreads = dice.Normals(dimension);
            return draws;
        }

        (draws.NearBest, draws.Sigma) = (dice.Uniform() < 0.5, dice.Uniform());
        (draws.Step1, draws.Step2, draws.Pull1, draws.Pull2) =
            (dice.Uniform(), dice.Uniform(), dice.Normal(), dice.Normal());
        var numbers = SeededDice.InBlocks(dimension, dice.Source.UniformLanes, dice.Source.NormalLanes);
        draws.Coordinates = [.. numbers[0].Zip(numbers[1], (toss, mu) => (mu, toss < 0.5, 2 * toss < 0.5))];
        return draws;
    }

    private void PickMembers(Dice dice, int count, int i)
    {
        A = dice.Index(count, i);
        B = dice.Index(count, i, A);
        C = dice.Index(count, i, A, B);
    }
}
