namespace Nadir.Lab;

/// <summary>What a study records of an algorithm.</summary>
public sealed record AlgorithmFacts
{
    /// <summary>Its name in tables and plots, which no other algorithm of the study has.</summary>
    public required string Label { get; init; }

    /// <summary>
    /// Its name and settings as they were given, such as <c>de:population=10*D</c>; empty if C# code chose them for
    /// each problem.
    /// </summary>
    public string Settings { get; init; } = "";

    /// <summary>The label.</summary>
    public override string ToString() => Label;
}
