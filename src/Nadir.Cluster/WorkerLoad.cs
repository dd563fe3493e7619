namespace Nadir.Cluster;

/// <summary>A worker, as a caller sees it now.</summary>
public sealed record WorkerLoad
{
    /// <summary>Its machine's name and its process id.</summary>
    public required string Name { get; init; }

    /// <summary>How many runs or evaluations it does at once.</summary>
    public int Slots { get; init; }

    /// <summary>How many of its slots are taken, by any caller.</summary>
    public int Busy { get; init; }

    /// <summary>How many runs or evaluations it has done for this caller since it joined.</summary>
    public long Finished { get; init; }
}
