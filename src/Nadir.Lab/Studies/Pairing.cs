namespace Nadir.Lab.Studies;

/// <summary>An algorithm on a problem: one cell of a study's table.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Facts">The algorithm as the study knows it.</param>
/// <param name="Algorithm">The algorithm with its settings for this problem.</param>
internal sealed record Pairing(ProblemFacts Problem, AlgorithmFacts Facts, Algorithm Algorithm)
{
    public string Settings { get; } = Algorithm.ToString();
}
