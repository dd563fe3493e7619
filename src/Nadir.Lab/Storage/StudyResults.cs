using Nadir.Lab.Storage;
using Nadir.Lab.Studies;

namespace Nadir.Lab;

/// <summary>
/// A stored study, open for reading. It shows the study as it stood when opened, even while another process adds to
/// it. Runs are streamed, so memory does not grow with their number. Not for use from several threads at once.
/// </summary>
public sealed class StudyResults : IDisposable
{
    private readonly Database database;
    private readonly StudyIndex index;

    private StudyResults(Database database) => (this.database, index) = (database, StudyIndex.Read(database));

    /// <summary>The store's path, as it was given.</summary>
    public string Path => database.Path;

    /// <summary>The seed, the number of runs, and what made them.</summary>
    public StudySettings Settings => index.Settings;

    /// <summary>The algorithms, in the order in which they were added.</summary>
    public IReadOnlyList<AlgorithmFacts> Algorithms => index.Algorithms;

    /// <summary>The problems, one per name, dimension and instance, in the order in which they were added.</summary>
    public IReadOnlyList<ProblemFacts> Problems => index.Problems;

    /// <summary>Opens a store that <c>nadir compare</c> or a study in C# wrote.</summary>
    /// <exception cref="InputException">The file is missing, is no study, is damaged or has a newer format.</exception>
    public static StudyResults Open(string path)
    {
        var database = Database.OpenToRead(path);
        try
        {
            return new StudyResults(database);
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    /// <summary>The finished runs, ordered by problem, then algorithm, then number.</summary>
    /// <param name="problem">One of <see cref="Problems"/>; null for all.</param>
    /// <param name="algorithm">One of <see cref="Algorithms"/>; null for all.</param>
    /// <param name="details">Whether to read each run's point and trace too.</param>
    /// <exception cref="InputException">The study has no such problem or algorithm, or the file is damaged.</exception>
    public IEnumerable<RunRecord> Runs(
        ProblemFacts? problem = null, AlgorithmFacts? algorithm = null, bool details = false) =>
        RunTable.Read(database, index, problem, algorithm, details);

    /// <summary>
    /// The text of a study file that repeats this study when it lies in the store's folder. Algorithms and problems
    /// that were written in C# appear as comments.
    /// </summary>
    public string ToStudyFile() => StudyFileWriter.Write(Settings, Algorithms, Problems);

    /// <summary>Closes the file.</summary>
    public void Dispose() => database.Dispose();
}
