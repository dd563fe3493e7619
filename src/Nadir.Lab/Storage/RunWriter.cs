using Microsoft.Data.Sqlite;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Nadir.Lab.Storage;

/// <summary>
/// Inserts runs with one prepared statement. It binds by position through SQLite's own interface, since binding named,
/// boxed parameters would take longer than the insertion.
/// </summary>
internal sealed class RunWriter : IDisposable
{
    private const string Insert = "INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    private readonly Database database;
    private readonly StudyIndex index;
    private readonly sqlite3_stmt insert;

    public RunWriter(Database database, StudyIndex index)
    {
        (this.database, this.index) = (database, index);
        if (sqlite3_prepare_v2(database.Handle, Insert, out insert) != SQLITE_OK) throw database.Damaged();
    }

    public void Write(RunRecord run)
    {
        sqlite3_reset(insert);
        sqlite3_bind_int(insert, 1, index.IdOf(run.Problem)!.Value);
        sqlite3_bind_int(insert, 2, index.IdOf(run.Algorithm)!.Value);
        sqlite3_bind_int(insert, 3, run.Run);
        sqlite3_bind_int64(insert, 4, run.Seed);
        sqlite3_bind_int64(insert, 5, run.Evaluations);
        sqlite3_bind_double(insert, 6, run.Value); // SQLite stores NaN as NULL.
        sqlite3_bind_double(insert, 7, double.IsFinite(run.Violation) ? run.Violation : double.NaN);
        sqlite3_bind_text(insert, 8, Words<StopReason>.Of(run.Stop));
        sqlite3_bind_double(insert, 9, run.Elapsed.TotalSeconds);
        _ = run.Failure is null ? sqlite3_bind_null(insert, 10) : sqlite3_bind_text(insert, 10, run.Failure);
        sqlite3_bind_blob(insert, 11, Blobs.Pack(run.Point.AsSpan()));
        sqlite3_bind_blob(insert, 12, Blobs.Pack(run.Trace.AsSpan()));
        SqliteException.ThrowExceptionForRC(sqlite3_step(insert), database.Handle);
    }

    public void Dispose() => insert.Dispose();
}
