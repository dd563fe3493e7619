using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>B as its latest steps alone, in memory linear in the dimension (L-BFGS; Liu and Nocedal, 1989).</summary>
internal sealed class LimitedCurvature(int dimension, int memory) : Curvature
{
    private readonly LaneArray steps = new(memory, dimension);
    private readonly LaneArray changes = new(memory, dimension), work = new(2, dimension);
    private readonly double[] products = new double[memory], weights = new double[memory];
    private double diagonal;
    private int count, newest;

    public override void Reset(double diagonal) => (this.diagonal, count) = (diagonal, 0);

    public override double Diagonal(int j) => diagonal;

    public override void Learn(ReadOnlySpan<Lanes> step, Span<Lanes> change)
    {
        var (measured, squares) = (Kernels.Dot(step, change), Kernels.Dot(change, change));
        if (!(measured > 1e-10 * Math.Sqrt(squares * Kernels.Dot(step, step)))) return;
        (newest, count, diagonal) = ((newest + 1) % memory, Math.Min(count + 1, memory), squares / measured);
        Kernels.Copy(step, steps[newest]);
        Kernels.Copy(change, changes[newest]);
    }

    // The two-loop recursion, on the free coordinates of each pair.
    public override bool Solve(ReadOnlySpan<int> free, Span<double> b)
    {
        work.All.Clear();
        Span<Lanes> x = work[0], mask = work[1];
        foreach (var j in free) (work.Values(0)[j], work.Values(1)[j]) = (b[j], 1);

        for (var age = 0; age < count; age++)
        {
            var i = (newest - age + memory) % memory;
            Lanes product = 0;
            for (var k = 0; k < x.Length; k++) product += mask[k] * steps[i][k] * changes[i][k];
            products[i] = product.Sum();
            if (!(products[i] > 0)) continue;
            weights[i] = Kernels.Dot(steps[i], x) / products[i];
            AddMasked(x, -weights[i], changes[i], mask);
        }

        Norms.Scale(x, 1 / diagonal);
        for (var age = count - 1; age >= 0; age--)
        {
            var i = (newest - age + memory) % memory;
            if (products[i] > 0) AddMasked(x, weights[i] - Kernels.Dot(changes[i], x) / products[i], steps[i], mask);
        }

        foreach (var j in free) b[j] = work.Values(0)[j];
        return double.IsFinite(Kernels.Dot(x, x));
    }

    private static void AddMasked(Span<Lanes> sum, double factor, ReadOnlySpan<Lanes> row, ReadOnlySpan<Lanes> mask)
    {
        for (var k = 0; k < sum.Length; k++) sum[k] += factor * mask[k] * row[k];
    }
}
