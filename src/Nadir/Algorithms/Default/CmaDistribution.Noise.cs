using Nadir.Numerics;

namespace Nadir.Algorithms;

// What NoisyStrategy needs of the distribution.
internal sealed partial class CmaDistribution
{
    /// <summary>
    /// Enlarges the step size, to keep the samples far enough apart for their differences to show through noise.
    /// </summary>
    public void Widen(double factor) => Sigma *= factor;

    /// <summary>Maps a point from the space of <see cref="Mean"/> into the box.</summary>
    public void Fold(Span<Lanes> point) => fold.Apply(point);
}
