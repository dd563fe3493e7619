using Nadir.Lab.Studies;

namespace Nadir.Lab.Storage;

/// <summary>A store, open for writing by this process alone. <see cref="Add"/> may be called from any thread.</summary>
internal sealed class StudyStore : IDisposable
{
    // A commit costs about as much as a very quick run, so such runs wait for the next one, within a bound on memory.
    private const int MostWaiting = 512;
    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(10);

    private readonly FileStream claim;
    private readonly Lock waitingGate = new(), writingGate = new();
    private List<RunRecord> waiting = [];
    private RunWriter? writer;

    private StudyStore(FileStream claim, Database database) => (this.claim, Database) = (claim, database);

    public Database Database { get; }

    /// <summary>How many runs were committed since it was opened.</summary>
    public long Added { get; private set; }

    /// <summary>How many of those failed.</summary>
    public long Failed { get; private set; }

    public static StudyStore Open(string path)
    {
        var claim = Claim(path);
        try
        {
            return new(claim, Database.OpenToWrite(path));
        }
        catch
        {
            claim.Dispose();
            throw;
        }
    }

    /// <summary>Records the plan, unless it conflicts with the stored one, and says what is left to do.</summary>
    public Backlog Enrol(StudyPlan plan, long? seed, int? runs)
    {
        // With a write-ahead log a commit survives the death of the process without waiting for the disk, and readers
        // hold up no writer.
        Database.Execute("PRAGMA synchronous = NORMAL; PRAGMA journal_mode = WAL");
        var (index, backlog) = Database.InTransaction(() => Enrolment.Apply(Database, plan, seed, runs));
        writer = new(Database, index);
        return backlog;
    }

    public void Add(RunRecord record)
    {
        lock (waitingGate)
        {
            waiting.Add(record);
            if (record.Elapsed < Quick && waiting.Count < MostWaiting) return;
        }

        Commit();
    }

    /// <summary>Writes the runs that are waiting.</summary>
    public void Commit()
    {
        lock (writingGate)
        {
            List<RunRecord> records;
            lock (waitingGate) (records, waiting) = (waiting, []);
            if (records.Count == 0) return;
            Added += Database.InTransaction(() => Write(records));
            Failed += records.Count(record => record.Stop == StopReason.Failed);
        }
    }

    public void Dispose()
    {
        writer?.Dispose();
        Database.Dispose();
        claim.Dispose();
    }

    private int Write(List<RunRecord> records)
    {
        records.ForEach(writer!.Write);
        return records.Count;
    }

    // SQLite's own locks last for one transaction. The system holds this one for as long as the process lives.
    private static FileStream Claim(string path)
    {
        var name = Database.RealPath(path) + "-lock";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(name)!);
            return new(name, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (File.Exists(name))
        {
            throw new InputException(
                $"'{path}' is in use: another process is running this study. Wait for it, or name another file.",
                error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot write '{path}': {error.Message}", error);
        }
    }
}
