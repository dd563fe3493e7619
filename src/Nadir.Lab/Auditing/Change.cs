namespace Nadir.Lab.Auditing;

/// <summary>Two forms of a function that differ in one respect.</summary>
internal sealed record Change(Leaning Leaning, string Name, Disguise Before, Disguise After)
{
    // Multiplying by a power of two rounds nothing, so an algorithm that ignores the scale repeats its run exactly.
    private const double Factor = 1 << 20;

    private static readonly Disguise Moved = new() { IsMoved = true };

    /// <summary>All but the first start from the moved form, so that a pull to the centre cannot hide them.</summary>
    public static IReadOnlyList<Change> All { get; } =
    [
        new(Leaning.Centre, "optimum moved", new(), Moved),
        new(Leaning.Axes, "axes rotated", Moved, Moved with { IsRotated = true }),
        new(Leaning.Zero, "cost + 1000", Moved, Moved with { Offset = 1000 }),
        new(Leaning.Zero, "cost - 1000", Moved, Moved with { Offset = -1000 }),
        new(Leaning.Scale, "cost * 2^20", Moved, Moved with { Scale = Factor }),
        new(Leaning.Scale, "cost / 2^20", Moved, Moved with { Scale = 1 / Factor }),
    ];
}
