using Nadir.Numerics;
using Nadir.Suites.Functions;

namespace Nadir.Suites.Cec;

/// <summary>A sum of kernels, each of which gets its share of the rotated and shuffled coordinates.</summary>
internal sealed class Hybrid
{
    private readonly Lanes[] origin;
    private readonly Matrix shuffledRotation;
    private readonly List<(Landscape Kernel, double Scale, int Start, int Length)> groups = [];

    private Hybrid((Kernel Kernel, int Tenths)[] shares, Placement placement, int index)
    {
        var (shift, rotation, order) = (placement.Shift(index), placement.Matrix(index), placement.Permutation(index));
        origin = shift.ToLanes();
        shuffledRotation = new Matrix(placement.Dimension, (i, j) => rotation[order[i], j]);

        var start = 0;
        foreach (var (kernel, tenths) in shares)
        {
            // The organisers' Schaffer F7 reads the first coordinates, not those of its own group.
            var length = tenths * placement.Dimension / 10;
            groups.Add((kernel.Build(length, shift), kernel.Scale, kernel == Kernel.SchafferF7 ? 0 : start, length));
            start += length;
        }
    }

    /// <summary>The dimension must be a multiple of ten.</summary>
    public static Shape Of(params (Kernel Kernel, int Tenths)[] shares) => new(
        $"hybrid of {string.Join(", ", shares.Select(share => share.Kernel.Title))}",
        (placement, index) => new Hybrid(shares, placement, index).Value);

    private double Value(Coordinates x)
    {
        var y = x.Minus(origin).Rotate(shuffledRotation);
        var sum = 0.0;
        foreach (var (kernel, scale, start, length) in groups) sum += kernel(y.Slice(start, length).Times(scale));
        return sum;
    }
}
