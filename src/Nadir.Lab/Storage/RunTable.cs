using Microsoft.Data.Sqlite;

namespace Nadir.Lab.Storage;

/// <summary>Reads a store's runs.</summary>
internal static class RunTable
{
    private const string Summary =
        "problem, algorithm, run, seed, evaluations, value, violation, stop, seconds, failure";

    public static IEnumerable<RunRecord> Read(
        Database database, StudyIndex index, ProblemFacts? problem, AlgorithmFacts? algorithm, bool details)
    {
        int? problemId = problem is null ? null : index.IdOf(problem) ?? throw Missing("problem", problem);
        int? algorithmId = algorithm is null ? null : index.IdOf(algorithm) ?? throw Missing("algorithm", algorithm);
        return database.Query(
            $"""
            SELECT {Summary}{(details ? ", point, trace" : "")} FROM runs
            WHERE {(problem is null ? "TRUE" : "problem = $1")} AND {(algorithm is null ? "TRUE" : "algorithm = $2")}
            ORDER BY problem, algorithm, run
            """,
            row => RecordOf(row, index, details), problemId, algorithmId);

        InputException Missing(string kind, object facts) => new($"'{database.Path}' has no {kind} {facts}.");
    }

    private static RunRecord RecordOf(SqliteDataReader row, StudyIndex index, bool details) => new()
    {
        Problem = index.Problems[row.GetInt32(0) - 1],
        Algorithm = index.Algorithms[row.GetInt32(1) - 1],
        Run = row.GetInt32(2),
        Seed = row.GetInt64(3),
        Evaluations = row.GetInt64(4),
        Value = row.DoubleOrNull(5) ?? double.NaN,
        Violation = row.DoubleOrNull(6) ?? double.PositiveInfinity,
        Stop = Words<StopReason>.Parse(row.GetString(7)),
        Elapsed = row.Duration(8),
        Failure = row.IsDBNull(9) ? null : row.GetString(9),
        Point = details ? Blobs.UnpackPoint(row.GetFieldValue<byte[]>(10)) : [],
        Trace = details ? Blobs.UnpackTrace(row.GetFieldValue<byte[]>(11)) : [],
    };
}
