using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>The crossovers of differential evolution. Each turns a mutant into a trial, in place.</summary>
internal static class Crossovers
{
    /// <summary>
    /// Keeps each coordinate of the mutant with the given chance, and the forced one always; −1 forces none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Binomial(
        Span<Lanes> mutant, ReadOnlySpan<Lanes> parent, double rate, int forced, RandomSource random)
    {
        var u = random.UniformRow(mutant.Length);
        var pastForced = Lanes.Indices - forced;
        for (var k = 0; k < mutant.Length; k++, pastForced += Lanes.Count)
            mutant[k] = Lanes.Select((u[k] < rate) | Lanes.Equal(pastForced, 0), mutant[k], parent[k]);
    }

    /// <summary>
    /// Keeps one random coordinate of the mutant, and its cyclic successors for as long as a coin allows.
    /// </summary>
    public static void Exponential(
        Span<Lanes> mutant, ReadOnlySpan<Lanes> parent, double rate, int dimension, RandomSource random)
    {
        int first = random.Index(dimension), length = 1;
        while (length < dimension && random.Uniform() < rate) length++;

        for (var k = 0; k < mutant.Length; k++)
        {
            var offset = Lanes.Indices + (k * Lanes.Count - first);
            var keep = Lanes.Select(offset < 0, offset + dimension, offset) < length;
            mutant[k] = Lanes.Select(keep, mutant[k], parent[k]);
        }
    }
}
