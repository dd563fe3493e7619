namespace Nadir.Lab.Papers;

/// <summary>One printed figure beside our measurement of it.</summary>
public sealed record Finding
{
    /// <summary>The name of the experiment.</summary>
    public string Experiment { get; init; } = "";

    /// <summary>A problem's name, or what is claimed over many, such as <c>mean rank</c>.</summary>
    public required string Row { get; init; }

    /// <summary>The algorithm's label.</summary>
    public required string Algorithm { get; init; }

    /// <summary>The paper's figure: for a problem, the mean over its runs.</summary>
    public double Printed { get; init; }

    /// <summary>The paper's standard deviation; NaN where it gives none.</summary>
    public double PrintedSpread { get; init; } = double.NaN;

    /// <summary>Our figure, in the terms of <see cref="Printed"/>.</summary>
    public double Measured { get; init; }

    /// <summary>The standard deviation of our runs; NaN for a claim over many problems.</summary>
    public double Spread { get; init; } = double.NaN;

    /// <summary>How the two figures stand.</summary>
    public Verdict Verdict { get; init; }

    /// <summary>What decided the verdict, in a few words.</summary>
    public string Reason { get; init; } = "";
}
