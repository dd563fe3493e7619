using System.Collections;
using Nadir.Numerics;

namespace Nadir.Lab.Studies;

/// <summary>The runs that a store still lacks. It takes one bit for each run of the study.</summary>
internal sealed class Backlog
{
    private readonly IReadOnlyList<Pairing> pairings;
    private readonly BitArray stored;
    private readonly long studySeed;

    public Backlog(IReadOnlyList<Pairing> pairings, int runs, long studySeed)
    {
        (this.pairings, this.studySeed, Total) = (pairings, studySeed, (long)pairings.Count * runs);
        RequireRoom(pairings.Count, runs);
        stored = new((int)Total);
    }

    public long Total { get; }

    public long Stored { get; private set; }

    public static void RequireRoom(long pairings, int runs)
    {
        if (pairings * runs > StudyRules.MostRunsInAll)
            throw new InputException(
                $"The study has {pairings * runs} runs, more than the limit of {StudyRules.MostRunsInAll}.");
    }

    public void MarkStored(int pairing, int run)
    {
        stored[(run - 1) * pairings.Count + pairing] = true;
        Stored++;
    }

    /// <summary>
    /// Every pairing's first run, then every second run, and so on. A study that is cut short is then balanced, its
    /// pace is steady enough to tell the time left, and a machine that slows down slows all algorithms alike.
    /// </summary>
    public IEnumerable<RunRequest> Requests()
    {
        var seeds = pairings.Select(pairing => SeedOf(pairing.Problem)).ToArray();
        for (var i = 0; i < stored.Length; i++)
        {
            if (stored[i]) continue;
            var (round, place) = Math.DivRem(i, pairings.Count);
            var pairing = pairings[place];
            yield return new(
                pairing.Facts, pairing.Settings, pairing.Problem, round + 1, Seeds.Derive(seeds[place], round + 1));
        }
    }

    // Part of the store's format: a resumed study must go on with the seeds that it began with.
    private long SeedOf(ProblemFacts problem)
    {
        var seed = problem.Name.Aggregate(studySeed, (mixed, letter) => Seeds.Derive(mixed, letter));
        return Seeds.Derive(Seeds.Derive(seed, problem.Dimension), problem.Instance);
    }
}
