namespace Nadir.Lab.Storage;

/// <summary>
/// The store's format, which docs/studies.md describes. A change here needs a new <see cref="Version"/>.
/// </summary>
internal static class Schema
{
    /// <summary>SQLite's <c>application_id</c>: "NADR" in ASCII.</summary>
    public const int ApplicationId = 0x4E414452;

    /// <summary>SQLite's <c>user_version</c>.</summary>
    public const int Version = 1;

    public const string Tables = """
        CREATE TABLE study (
            seed INTEGER NOT NULL, runs INTEGER NOT NULL, versions TEXT NOT NULL, machine TEXT NOT NULL
        ) STRICT;
        CREATE TABLE algorithms (
            id INTEGER PRIMARY KEY, label TEXT NOT NULL UNIQUE, settings TEXT NOT NULL
        ) STRICT;
        CREATE TABLE problems (
            id INTEGER PRIMARY KEY, name TEXT NOT NULL, dimension INTEGER NOT NULL, instance INTEGER NOT NULL,
            origin TEXT NOT NULL, goal TEXT NOT NULL, optimum REAL, centred INTEGER NOT NULL,
            constrained INTEGER NOT NULL, evaluations INTEGER, seconds REAL, target REAL, fingerprint TEXT NOT NULL,
            source TEXT NOT NULL,
            UNIQUE (name, dimension, instance)
        ) STRICT;
        CREATE TABLE pairings (
            problem INTEGER NOT NULL REFERENCES problems, algorithm INTEGER NOT NULL REFERENCES algorithms,
            settings TEXT NOT NULL,
            PRIMARY KEY (problem, algorithm)
        ) STRICT;
        CREATE TABLE runs (
            problem INTEGER NOT NULL REFERENCES problems, algorithm INTEGER NOT NULL REFERENCES algorithms,
            run INTEGER NOT NULL, seed INTEGER NOT NULL, evaluations INTEGER NOT NULL, value REAL, violation REAL,
            stop TEXT NOT NULL, seconds REAL NOT NULL, failure TEXT, point BLOB NOT NULL, trace BLOB NOT NULL,
            PRIMARY KEY (problem, algorithm, run)
        ) STRICT;
        """;
}
