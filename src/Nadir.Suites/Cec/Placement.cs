using Nadir.Suites.Functions;

namespace Nadir.Suites.Cec;

/// <summary>
/// The shifts, matrices and permutations that place a function's components, from files or generated.
/// </summary>
internal sealed record Placement(
    int Dimension, Func<int, double[]> Shift, Func<int, Matrix> Matrix, Func<int, int[]> Permutation)
{
    public const double Bound = 100;

    /// <summary>The length of a line in the organisers' files of shifts.</summary>
    public const int ShiftsPerLine = 100;

    /// <summary>Function <paramref name="number"/> of a suite whose files are laid out as in 2017.</summary>
    public static Placement Of(string suite, int number, InstanceKey key)
    {
        if (key.Instance > 0) return Generated($"{suite}/f{number}", key, Bound);

        var d = key.Dimension;
        return new(
            d,
            k => key.Store.Read(suite, $"shift_data_{number}.txt").AsSpan(k * ShiftsPerLine, d).ToArray(),
            k => Functions.Matrix.FromStack(key.Store.Read(suite, $"M_{number}_D{d}.txt"), d, k),
            k => [.. key.Store.Read(suite, $"shuffle_data_{number}_D{d}.txt")
                .Skip(k * d).Take(d).Select(place => (int)place - 1)]);
    }

    /// <summary>
    /// Each part has its own random numbers, so the order in which they are asked for does not matter.
    /// </summary>
    public static Placement Generated(string problem, InstanceKey key, double bound) => new(
        key.Dimension,
        k => InstanceRandom.For($"{problem} shift {k}", key).Shift(key.Dimension, bound),
        k => InstanceRandom.For($"{problem} rotation {k}", key).Rotation(key.Dimension),
        k => InstanceRandom.For($"{problem} permutation {k}", key).Permutation(key.Dimension));
}
