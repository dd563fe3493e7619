using Nadir.Numerics;

namespace Nadir.Benchmarks.Speed;

/// <summary>
/// DE/rand/1/bin in one vectorized loop, with no problem, batch, budget or best point: the least a search can cost.
/// </summary>
internal static class BareLoop
{
    public static double Run(Func<ReadOnlySpan<double>, double> function, int dimension, int budget)
    {
        const int Size = ShiftedSphere.Population;
        var random = new RandomSource(1);
        LaneArray members = new(Size, dimension), scratch = new(1, dimension);
        var costs = new double[Size];
        foreach (ref var lanes in members.All) lanes = 200 * random.UniformLanes() - 100;
        for (var i = 0; i < Size; i++) costs[i] = function(members.Values(i));

        for (int used = Size, i = 0; used < budget; used++, i = i + 1 == Size ? 0 : i + 1)
        {
            var first = random.IndexExcept(Size, i);
            var second = random.IndexExcept(Size, i, first);
            Span<Lanes> x = members[i], a = members[first], b = members[second], trial = scratch[0];
            ReadOnlySpan<Lanes> origin = members[random.IndexExcept(Size, i, first, second)];
            ReadOnlySpan<Lanes> u = random.UniformRow(x.Length);
            for (var k = 0; k < x.Length; k++)
                trial[k] = Lanes.Select(u[k] < 0.9, Lanes.Clamp(origin[k] + 0.5 * (a[k] - b[k]), -100, 100), x[k]);

            var cost = function(scratch.Values(0));
            if (cost > costs[i]) continue;
            costs[i] = cost;
            Kernels.Copy(trial, x);
        }

        return costs.Min();
    }
}
