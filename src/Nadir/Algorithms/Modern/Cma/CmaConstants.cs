namespace Nadir.Algorithms;

/// <summary>The weights and learning rates of CMA-ES, which follow from the dimension and the population.</summary>
internal sealed class CmaConstants
{
    public CmaConstants(int dimension, int population, bool diagonal)
    {
        double n = dimension;
        Parents = population / 2;
        Weights = [.. Enumerable.Range(1, population).Select(rank => Math.Log((population + 1) / 2.0 / rank))];
        double[] positive = Weights[..Parents], negative = Weights[Parents..];
        var mass = Mass = MassOf(positive);

        SigmaRate = (mass + 2) / (n + mass + 3);
        Damping = 1 + SigmaRate + 2 * Math.Max(0, Math.Sqrt((mass - 1) / (n + 1)) - 1);
        var surplus = mass + 1 / mass - 1.75;
        (PathRate, RankOneRate, RankMuRate) = diagonal
            ? ((1 + 1 / n + mass / n) / (Math.Sqrt(n) + 1 / n + 2 * mass / n),
                1 / (n + 2 * Math.Sqrt(n) + mass / n),
                surplus / (n + 4 * Math.Sqrt(n) + mass / 2))
            : ((4 + mass / n) / (n + 4 + 2 * mass / n),
                Math.Min(1, population / 6.0) * 2 / ((n + 1.3) * (n + 1.3) + mass),
                2 * surplus / ((n + 2) * (n + 2) + mass));
        RankMuRate = Math.Min(1 - RankOneRate, RankMuRate);

        var alpha = Math.Min(1 + RankOneRate / RankMuRate, 1 + 2 * MassOf(negative) / (mass + 2));
        if (!diagonal) alpha = Math.Min(alpha, (1 - RankOneRate - RankMuRate) / (n * RankMuRate));
        var (up, down) = (1 / positive.Sum(), -alpha / negative.Sum());
        for (var rank = 0; rank < population; rank++) Weights[rank] *= rank < Parents ? up : down;

        // χ(1) = √(2/π), and χ(n)·χ(n + 1) = n.
        ExpectedLength = Math.Sqrt(2 / Math.PI);
        for (var k = 1; k < dimension; k++) ExpectedLength = k / ExpectedLength;
    }

    /// <summary>μ.</summary>
    public int Parents { get; }

    /// <summary>w by rank: the first μ sum to 1, and the rest are not positive.</summary>
    public double[] Weights { get; }

    /// <summary>μ_eff.</summary>
    public double Mass { get; }

    /// <summary>c_σ.</summary>
    public double SigmaRate { get; }

    /// <summary>d_σ.</summary>
    public double Damping { get; }

    /// <summary>c_c.</summary>
    public double PathRate { get; }

    /// <summary>c₁.</summary>
    public double RankOneRate { get; }

    /// <summary>c_μ.</summary>
    public double RankMuRate { get; }

    /// <summary>χ, the mean length of a standard normal vector.</summary>
    public double ExpectedLength { get; }

    /// <summary>λ before it is rounded down.</summary>
    public static double DefaultPopulation(SearchContext search)
    {
        var integers = search.Dimension - search.Spacing.Count(0.0);
        return 3 * Math.Log(search.Dimension) + (integers == 0 ? 4 : 6 + 3 * Math.Log(integers));
    }

    private static double MassOf(double[] weights) =>
        Math.Pow(weights.Sum(), 2) / weights.Sum(weight => weight * weight);
}
