using Nadir.Models.Programs;

namespace Nadir.Models.Journals;

/// <summary>What a journal holds, in the terms of the problem as it now is.</summary>
internal sealed class JournalHistory
{
    public List<Entry> Entries { get; } = [];

    public Run? LastRun { get; private set; }

    /// <summary>The entries of the last run.</summary>
    public IEnumerable<Entry> Trail => Entries.Where(entry => entry.Run == LastRun);

    public void Begin(long seed, double[]? start) => LastRun = new Run(seed, start);

    /// <summary>
    /// Forgets the failures of a program that never worked, so that it gets new tries once it is mended.
    /// </summary>
    public void Reset()
    {
        Entries.RemoveAll(entry => entry.Attempt.Reply.Outputs is []);
        for (var i = 0; i < Entries.Count; i++)
        {
            var attempt = Entries[i].Attempt;
            Entries[i] = Entries[i] with { Attempt = attempt with { Reply = attempt.Reply with { Failure = null } } };
        }

        LastRun?.IsClosed = true;
    }

    public void Add(double[] point, Attempt attempt) => Entries.Add(new Entry(LastRun!, point, attempt));

    /// <summary>A run's seed, and the start that the journal gave it.</summary>
    public sealed class Run(long seed, double[]? start)
    {
        public long Seed => seed;

        public double[]? Start => start;

        /// <summary>Whether it cannot go on: it was given up, or it holds a text choice that is gone.</summary>
        public bool IsClosed { get; set; }
    }

    public sealed record Entry(Run Run, double[] Point, Attempt Attempt);
}
