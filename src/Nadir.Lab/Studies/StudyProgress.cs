namespace Nadir.Lab;

/// <summary>How a study stands.</summary>
public readonly record struct StudyProgress
{
    /// <summary>The runs that the study asks for.</summary>
    public long Total { get; init; }

    /// <summary>How many of them are stored, <see cref="Resumed"/> and <see cref="Failed"/> included.</summary>
    public long Finished { get; init; }

    /// <summary>How many were already stored when this call began.</summary>
    public long Resumed { get; init; }

    /// <summary>How many have failed since this call began.</summary>
    public long Failed { get; init; }

    /// <summary>The time since this call began its runs.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The time left at the pace so far; null until a run has finished.</summary>
    public TimeSpan? Remaining => Finished > Resumed
        ? TimeSpan.FromTicks((long)((double)Elapsed.Ticks * (Total - Finished) / (Finished - Resumed)))
        : null;
}
