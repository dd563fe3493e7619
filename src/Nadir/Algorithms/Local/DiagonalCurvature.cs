using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The diagonal of B alone. A step scales it as a whole (Barzilai and Borwein, 1988); measurements shape it.
/// </summary>
internal sealed class DiagonalCurvature(int dimension) : Curvature
{
    private readonly LaneArray entries = new(1, dimension);

    public override void Reset(double diagonal) => entries.Values(0).Fill(diagonal);

    public override double Diagonal(int j) => entries.Values(0)[j];

    public override void SetDiagonal(int j, double value) => entries.Values(0)[j] = value;

    public override void Learn(ReadOnlySpan<Lanes> step, Span<Lanes> change)
    {
        Lanes modelled = 0;
        for (var k = 0; k < step.Length; k++) modelled += entries[0][k] * step[k] * step[k];
        var ratio = Kernels.Dot(step, change) / modelled.Sum();
        if (double.IsFinite(ratio)) Norms.Scale(entries[0], Math.Clamp(ratio, 0.3, 10));
    }

    public override bool Solve(ReadOnlySpan<int> free, Span<double> b)
    {
        foreach (var j in free) b[j] /= Diagonal(j);
        return true;
    }
}
