using System.Collections.Immutable;

namespace Nadir.Suites;

/// <summary>The numbers of variables that a benchmark problem may have: a list, or a whole range.</summary>
public sealed class Dimensions
{
    private Dimensions(int least, int most, int standard, ImmutableArray<int> listed) =>
        (Least, Most, Default, Listed) = (least, most, standard, listed);

    /// <summary>The smallest.</summary>
    public int Least { get; }

    /// <summary>The largest.</summary>
    public int Most { get; }

    /// <summary>The one used when none is asked for.</summary>
    public int Default { get; }

    /// <summary>
    /// Each one, in rising order. Empty when any from <see cref="Least"/> to <see cref="Most"/> will do.
    /// </summary>
    public ImmutableArray<int> Listed { get; }

    /// <summary>Whether there is only one.</summary>
    public bool IsFixed => Least == Most;

    /// <summary>Whether the problem exists with that many variables.</summary>
    public bool Contains(int dimension) =>
        Listed.IsEmpty ? dimension >= Least && dimension <= Most : Listed.Contains(dimension);

    /// <summary>"10, 30, 50" or "2 to 1000".</summary>
    public override string ToString() => Listed.IsEmpty ? $"{Least} to {Most}" : string.Join(", ", Listed);

    internal static Dimensions Fixed(int size) => Of([size], size);

    internal static Dimensions Of(ImmutableArray<int> listed, int standard) =>
        new(listed[0], listed[^1], standard, listed);

    internal static Dimensions Range(int least, int most, int standard) => new(least, most, standard, []);
}
