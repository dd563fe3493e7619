using Microsoft.Data.Sqlite;
using static System.FormattableString;

namespace Nadir.Lab.Storage;

/// <summary>A connection to a store. It checks the format, and words SQLite's errors for the user.</summary>
internal sealed class Database : IDisposable
{
    // SQLite's primary result codes.
    private const int Generic = 1, Busy = 5, ReadOnly = 8, DiskError = 10, Corrupt = 11, Full = 13, CannotOpen = 14;
    private const int NotADatabase = 26;

    private readonly SqliteConnection connection;

    private Database(string path, string source, SqliteOpenMode mode)
    {
        Path = path;

        // Checking foreign keys would cost time on every run.
        SqliteConnectionStringBuilder settings = new()
        {
            DataSource = source,
            Mode = mode,
            Pooling = false,
            ForeignKeys = false,
        };
        connection = new(settings.ToString());
    }

    public string Path { get; }

    public SQLitePCL.sqlite3 Handle => connection.Handle!;

    /// <summary>Whether the file holds nothing yet, as when its first writer was killed at once.</summary>
    public bool IsBlank { get; private set; }

    /// <summary>Opens a store within a transaction, so that all queries see one state of it.</summary>
    public static Database OpenToRead(string path)
    {
        RequireFileName(path);
        if (!File.Exists(path)) throw new InputException($"There is no study at '{path}'.");

        var file = RealPath(path);
        try
        {
            // Not read-only: SQLite may have a killed writer's log to recover.
            return Open(new(path, file, SqliteOpenMode.ReadWrite), BeginReading);
        }
        catch (Exception error) when (!File.Exists(file + "-wal")
            && error.InnerException is SqliteException { SqliteErrorCode: ReadOnly or CannotOpen or DiskError or Full })
        {
            // On a read-only or full disk SQLite cannot make its side files, and with no log to read it needs none.
            return Open(
                new(path, $"file:{Uri.EscapeDataString(file)}?immutable=1", SqliteOpenMode.ReadOnly), BeginReading);
        }
    }

    public static Database OpenToWrite(string path) =>
        Open(new(path, RealPath(path), SqliteOpenMode.ReadWriteCreate), _ => { });

    /// <summary>
    /// The file behind any link, by a full path, which SQLite cannot take for ":memory:" or an address.
    /// </summary>
    public static string RealPath(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(true)!.FullName
            : System.IO.Path.GetFullPath(path);

    /// <summary>Whether a file is a database, or one of the files that lie beside a store while it is in use.</summary>
    public static bool IsPartOfOne(string path) => IsDatabase(path)
        || (path.LastIndexOf('-') is > 0 and var dash && path[dash..] is "-wal" or "-shm" or "-lock"
            && IsDatabase(path[..dash]));

    public static void RequireFileName(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            throw new InputException("The study needs a file name.");
        if (Directory.Exists(path)) throw new InputException($"'{path}' is a folder, but a study is one file.");
    }

    public void Execute(string sql, params ReadOnlySpan<object?> values)
    {
        using var command = Command(sql, values);
        Guard(command.ExecuteNonQuery);
    }

    public IEnumerable<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        using var command = Command(sql, values);
        using var reader = Guard(command.ExecuteReader);
        Func<bool> next = reader.Read;
        Func<T> current = () => Decode(read, reader);
        while (Guard(next)) yield return current();
    }

    /// <summary>Keeps all of the work's changes, or none.</summary>
    public T InTransaction<T>(Func<T> work)
    {
        Execute("BEGIN IMMEDIATE");
        try
        {
            var result = Guard(work);
            Execute("COMMIT");
            return result;
        }
        catch
        {
            // This fails, harmlessly, where SQLite has rolled back by itself, as it does on a full disk.
            _ = SQLitePCL.raw.sqlite3_exec(Handle, "ROLLBACK");
            throw;
        }
    }

    public InputException Damaged(Exception? cause = null) =>
        new($"'{Path}' is damaged and cannot be read as a study.", cause);

    public void Dispose() => connection.Dispose();

    // The content is checked, and not the name, because a link or another spelling may lead to the same file.
    private static bool IsDatabase(string path)
    {
        var mark = "SQLite format 3\0"u8;
        if (new FileInfo(RealPath(path)) is not { Exists: true } info || info.Length < mark.Length) return false;
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Span<byte> start = stackalloc byte[mark.Length];
        file.ReadExactly(start);
        return start.SequenceEqual(mark);
    }

    private static void BeginReading(Database database)
    {
        if (database.IsBlank) throw new InputException($"'{database.Path}' is empty: it holds no study.");
        database.Execute("BEGIN");
    }

    private static Database Open(Database database, Action<Database> prepare)
    {
        try
        {
            database.IsBlank = database.Guard(database.ConnectAndCheckFormat);
            prepare(database);
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    // Returns whether the file is blank.
    private bool ConnectAndCheckFormat()
    {
        // SQLite would take a file of one byte for an empty database, and overwrite it.
        if (new FileInfo(RealPath(Path)) is { Exists: true, Length: 1 }) throw NoStudy();
        connection.Open();
        var (application, version, tables) = Query(
            "SELECT * FROM pragma_application_id, pragma_user_version, (SELECT count(*) FROM sqlite_schema)",
            row => (row.GetInt32(0), row.GetInt32(1), row.GetInt32(2))).Single();
        if ((application, version, tables) == (0, 0, 0)) return true;
        if (application != Schema.ApplicationId) throw NoStudy();
        if (version <= Schema.Version) return false;
        throw new InputException(
            $"'{Path}' has study format {version}, which is newer than this Nadir's format {Schema.Version}. " +
            "Update Nadir to open it.");
    }

    // The parameters are $1, $2 and so on. Users' text only ever enters SQL as a parameter.
    private SqliteCommand Command(string sql, params ReadOnlySpan<object?> values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        for (var i = 0; i < values.Length; i++)
            command.Parameters.AddWithValue(Invariant($"${i + 1}"), values[i] ?? DBNull.Value);
        return command;
    }

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException error)
        {
            throw Explain(error);
        }
    }

    private T Decode<T>(Func<SqliteDataReader, T> read, SqliteDataReader reader)
    {
        try
        {
            return read(reader);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or InvalidCastException
            or FormatException or OverflowException or EndOfStreamException or SqliteException)
        {
            throw Damaged(error);
        }
    }

    private InputException NoStudy() => new($"'{Path}' is not a Nadir study. It was left as it is.");

    private Exception Explain(SqliteException error) => error.SqliteErrorCode switch
    {
        NotADatabase => NoStudy(),
        Corrupt or Generic => Damaged(error),
        CannotOpen =>
            new InputException($"'{Path}' cannot be opened. Check that you may use it and its folder.", error),
        ReadOnly => new InputException($"'{Path}' or its folder is read-only.", error),
        Busy => new InputException($"'{Path}' is locked by another process.", error),
        Full => Unwritten("The disk is full", error),
        DiskError => Unwritten("The disk is full or failing", error),
        _ => new IOException($"'{Path}': {error.Message}", error),
    };

    private IOException Unwritten(string cause, SqliteException error) => new(
        $"{cause}, so '{Path}' cannot be written. " +
        "The runs stored so far are safe: make room, then start the study again to finish it.",
        error);
}
