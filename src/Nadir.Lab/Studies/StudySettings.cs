namespace Nadir.Lab;

/// <summary>What holds for a whole stored study. Each problem's budget is in its <see cref="ProblemFacts"/>.</summary>
public sealed record StudySettings
{
    /// <summary>The seed from which each run's seed is derived.</summary>
    public long Seed { get; init; }

    /// <summary>
    /// The most runs that were asked for, per algorithm and problem. An unfinished study holds fewer.
    /// </summary>
    public int Runs { get; init; }

    /// <summary>The versions of Nadir that have worked on the study, oldest first.</summary>
    public IReadOnlyList<string> Versions { get; init; } = [];

    /// <summary>
    /// The runtime, system and processor count with which the study began, for those who read its times.
    /// </summary>
    public string Machine { get; init; } = "";
}
