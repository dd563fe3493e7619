using System.Collections.Immutable;

namespace Nadir.Suites;

/// <summary>The numbers of variables that a benchmark problem may have: a list, or a whole range.</summary>
public sealed class Dimensions
{
    private Dimensions(int min, int max, int standard, ImmutableArray<int> listed) =>
        (Min, Max, Default, Listed) = (min, max, standard, listed);

    /// <summary>The smallest.</summary>
    public int Min { get; }

    /// <summary>The largest.</summary>
    public int Max { get; }

    /// <summary>The one used when none is asked for.</summary>
    public int Default { get; }

    /// <summary>
    /// Each one, in rising order. Empty when any from <see cref="Min"/> to <see cref="Max"/> will do.
    /// </summary>
    public ImmutableArray<int> Listed { get; }

    /// <summary>Whether there is only one.</summary>
    public bool IsFixed => Min == Max;

    /// <summary>Whether the problem exists with that many variables.</summary>
    public bool Contains(int dimension) =>
        Listed.IsEmpty ? dimension >= Min && dimension <= Max : Listed.Contains(dimension);

    /// <summary>"10, 30, 50" or "2 to 1000".</summary>
    public override string ToString() => Listed.IsEmpty ? $"{Min} to {Max}" : string.Join(", ", Listed);

    internal static Dimensions Fixed(int size) => Of([size], size);

    internal static Dimensions Of(ImmutableArray<int> listed, int standard) =>
        new(listed[0], listed[^1], standard, listed);

    internal static Dimensions Range(int min, int max, int standard) => new(min, max, standard, []);
}
