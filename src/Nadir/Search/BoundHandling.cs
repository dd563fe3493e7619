namespace Nadir;

/// <summary>What an algorithm does with a coordinate that has left the box.</summary>
public enum BoundHandling
{
    /// <summary>It stops at the bound.</summary>
    Clamp,

    /// <summary>It is mirrored at the bounds, as often as needed.</summary>
    Reflect,

    /// <summary>It comes back in at the opposite bound.</summary>
    Periodic,

    /// <summary>It is drawn anew between the bounds.</summary>
    Redraw,

    /// <summary>It goes halfway from where it was to the bound.</summary>
    Midpoint,
}
