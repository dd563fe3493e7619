namespace Nadir.Algorithms;

/// <summary>
/// <see cref="ImperialistCompetition"/> with the colonies' angles taken from the logistic map. Bahrami, Faez and
/// Abdechiri, "Imperialist Competitive Algorithm Using Chaos Theory for Optimization (CICA)", UKSim 2010.
/// </summary>
public sealed record ChaoticImperialistCompetition : ImperialistCompetition
{
    // In floating point the map can fall onto a fixed point; it is then started again.
    private protected override double NextTurn(double last, RandomSource random) =>
        4 * last * (1 - last) is > 0 and < 1 and not 0.75 and var next ? next : random.Uniform();
}
