using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Simplified swarm optimization, as in Table III of Chang and He, "Macroscopic Indeterminacy Swarm Optimization
/// (MISO) algorithm for real-parameter search".
/// </summary>
/// <remarks>
/// The table prints the third threshold as cp + cg. This uses cw + cp + cg, which gives the paper's results.
/// </remarks>
public sealed record Sso : Algorithm
{
    /// <summary>The number of particles, NP.</summary>
    [DefaultRule("10*D")]
    public int? Population { get; init => field = Require.AtLeast(value, 1); }

    /// <summary>cw, the chance that a coordinate stays.</summary>
    public double KeepRate { get; init => field = Require.Probability(value); } = 0.1;

    /// <summary>cp, the chance that it comes from the particle's own best point.</summary>
    public double PersonalRate { get; init => field = Require.Probability(value); } = 0.3;

    /// <summary>
    /// cg, the chance that it comes from the swarm's best point. With the chance that is left it is drawn anew.
    /// </summary>
    public double GlobalRate { get; init => field = Require.Probability(value); } = 0.5;

    /// <inheritdoc/>
    public override Algorithm? ForWorkers(int workers) => workers > 1 ? null : this;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var sources =
            Partition.Of(KeepRate, PersonalRate, GlobalRate, "sso: 'keep-rate', 'personal-rate' and 'global-rate'");
        var particles = search.UniformBatch(Population ?? 10 * search.Dimension);
        var trial = search.NewBatch(1);
        yield return particles;

        var memory = new SwarmMemory(search, particles);
        while (true)
        {
            for (var i = 0; i < particles.Count; i++)
            {
                Move(search, sources, particles.Row(i), memory.Personal.Row(i), memory.Global.Row(0));
                trial.Set(0, particles, i);
                yield return trial;
                memory.Note(i, trial, 0);
            }
        }
    }

    private static void Move(
        SearchContext search, Partition sources, Span<Lanes> x, Span<Lanes> personal, Span<Lanes> global)
    {
        ReadOnlySpan<Lanes> lower = search.Box.Lower, width = search.Box.Width;
        var u = search.Random.UniformRow(2 * x.Length);
        for (var k = 0; k < x.Length; k++)
        {
            Lanes toss = u[2 * k], fresh = lower[k] + u[2 * k + 1] * width[k];
            var own = Lanes.Select(toss < sources.First, x[k], personal[k]);
            x[k] = Lanes.Select(toss < sources.Second, own, Lanes.Select(toss < sources.Third, global[k], fresh));
        }
    }
}
