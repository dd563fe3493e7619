using static System.FormattableString;

namespace Nadir.Algorithms;

/// <summary>A whole cut into four parts, given by where the first three end.</summary>
internal readonly record struct Partition(double First, double Second, double Third)
{
    /// <summary>Three parts of the given sizes, and a fourth that is the rest.</summary>
    /// <exception cref="InputException">The three are more than the whole.</exception>
    public static Partition Of(double first, double second, double third, string settings)
    {
        var sum = first + second + third;
        return sum <= 1 + 1e-9
            ? new(first, Math.Min(1, first + second), Math.Min(1, sum))
            : throw new InputException(Invariant($"{settings} must add up to at most 1, not {sum:G9}."));
    }

    /// <summary>Where the parts end among that many items. Halves round up.</summary>
    public (int First, int Second, int Third) Among(int count) =>
        ((int)(First * count + 0.5), (int)(Second * count + 0.5), (int)(Third * count + 0.5));
}
