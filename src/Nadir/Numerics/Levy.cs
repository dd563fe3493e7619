using System.Runtime.CompilerServices;

namespace Nadir.Numerics;

/// <summary>Steps of a Lévy flight with β = 1.5, by Mantegna's method (Physical Review E 49, 1994).</summary>
internal static class Levy
{
    // Mantegna's σ for β = 1.5, times the 0.01 that is customary in swarm methods.
    private const double Scale = 0.01 * 0.6965745025576967;

    // Inlined, it would use up its caller's budget for inlining where lanes are emulated.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Lanes Step(RandomSource random)
    {
        var (first, second) = (random.NormalLanes(), random.NormalLanes());
        return Scale * first * Lanes.Exp(Lanes.LogOfNormal(Lanes.Max(Lanes.Abs(second), 1e-300)) * (-2.0 / 3));
    }
}
