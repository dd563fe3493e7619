using System.Runtime.CompilerServices;

namespace Nadir.Algorithms;

/// <summary>The best point that each particle has visited, and the best of those.</summary>
internal sealed class SwarmMemory
{
    public SwarmMemory(SearchContext search, Batch particles)
    {
        (Personal, Global) = (search.NewBatch(particles.Count), search.NewBatch(1));
        for (var i = 0; i < particles.Count; i++) Personal.Set(i, particles, i);
        Global.Set(0, particles, particles.IndexOfBest());
    }

    public Batch Personal { get; }

    public Batch Global { get; }

    /// <summary>Remembers a point that a particle has visited, if it is strictly better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(int particle, Batch visited, int index)
    {
        var cost = visited.Costs[index];
        if (cost >= Personal.Costs[particle]) return;
        Personal.Set(particle, visited, index);
        if (cost < Global.Costs[0]) Global.Set(0, visited, index);
    }
}
