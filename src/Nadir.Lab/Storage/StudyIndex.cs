using Microsoft.Data.Sqlite;

namespace Nadir.Lab.Storage;

/// <summary>All of a store but its runs. Ids count from 1 without gaps, so an id is a place in a list.</summary>
internal sealed class StudyIndex
{
    private readonly Dictionary<string, int> algorithmIds = [];
    private readonly Dictionary<(string, int, int), int> problemIds = [];
    private readonly List<AlgorithmFacts> algorithms = [];
    private readonly List<ProblemFacts> problems = [];

    private StudyIndex(StudySettings settings) => Settings = settings;

    public StudySettings Settings { get; }

    public IReadOnlyList<AlgorithmFacts> Algorithms => algorithms;

    public IReadOnlyList<ProblemFacts> Problems => problems;

    public static StudyIndex Read(Database database)
    {
        var settings = database.Query("SELECT seed, runs, versions, machine FROM study", ReadSettings).FirstOrDefault();
        var index = new StudyIndex(settings ?? throw database.Damaged());
        foreach (var (id, algorithm) in database.Query("SELECT * FROM algorithms ORDER BY id", ReadAlgorithm))
        {
            if (index.Append(algorithm) != id) throw database.Damaged();
        }

        foreach (var (id, problem) in database.Query("SELECT * FROM problems ORDER BY id", ReadProblem))
        {
            if (index.Append(problem) != id) throw database.Damaged();
        }

        return index;
    }

    /// <summary>The id of the stored algorithm with this label; null if there is none.</summary>
    public int? IdOf(AlgorithmFacts algorithm) => algorithmIds.TryGetValue(algorithm.Label, out var id) ? id : null;

    /// <summary>The id of the stored problem with this name, dimension and instance; null if there is none.</summary>
    public int? IdOf(ProblemFacts problem) => problemIds.TryGetValue(problem.Key, out var id) ? id : null;

    public int Add(Database database, AlgorithmFacts algorithm)
    {
        var id = Append(algorithm);
        database.Execute("INSERT INTO algorithms VALUES ($1, $2, $3)", id, algorithm.Label, algorithm.Settings);
        return id;
    }

    public int Add(Database database, ProblemFacts problem)
    {
        var id = Append(problem);
        database.Execute(
            "INSERT INTO problems VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)",
            id, problem.Name, problem.Dimension, problem.Instance, Words<ProblemOrigin>.Of(problem.Origin),
            Words<Goal>.Of(problem.Goal), problem.Optimum, problem.IsCentred, problem.IsConstrained,
            problem.MaxEvaluations, problem.TimeLimit?.TotalSeconds, problem.Target, problem.Fingerprint,
            problem.Source);
        return id;
    }

    private static StudySettings ReadSettings(SqliteDataReader row) => new()
    {
        Seed = row.GetInt64(0),
        Runs = row.GetInt32(1),
        Versions = row.GetString(2).Split(' '),
        Machine = row.GetString(3),
    };

    private static (int, AlgorithmFacts) ReadAlgorithm(SqliteDataReader row) =>
        (row.GetInt32(0), new() { Label = row.GetString(1), Settings = row.GetString(2) });

    private static (int, ProblemFacts) ReadProblem(SqliteDataReader row) => (row.GetInt32(0), new()
    {
        Name = row.GetString(1),
        Dimension = row.GetInt32(2),
        Instance = row.GetInt32(3),
        Origin = Words<ProblemOrigin>.Parse(row.GetString(4)),
        Goal = Words<Goal>.Parse(row.GetString(5)),
        Optimum = row.DoubleOrNull(6),
        IsCentred = row.GetBoolean(7),
        IsConstrained = row.GetBoolean(8),
        MaxEvaluations = row.IsDBNull(9) ? null : row.GetInt64(9),
        TimeLimit = row.IsDBNull(10) ? null : row.Duration(10),
        Target = row.DoubleOrNull(11),
        Fingerprint = row.GetString(12),
        Source = row.GetString(13),
    });

    private int Append(AlgorithmFacts algorithm)
    {
        algorithms.Add(algorithm);
        return algorithmIds[algorithm.Label] = algorithms.Count;
    }

    private int Append(ProblemFacts problem)
    {
        problems.Add(problem);
        return problemIds[problem.Key] = problems.Count;
    }
}
