using Microsoft.Data.Sqlite;

namespace Nadir.Lab.Storage;

/// <summary>Reads the kinds of column that SQLite has no type for.</summary>
internal static class Columns
{
    public static double? DoubleOrNull(this SqliteDataReader row, int column) =>
        row.IsDBNull(column) ? null : row.GetDouble(column);

    /// <summary>Seconds, rounded to the tick that they were written from.</summary>
    public static TimeSpan Duration(this SqliteDataReader row, int column) =>
        TimeSpan.FromTicks((long)Math.Round(row.GetDouble(column) * TimeSpan.TicksPerSecond));
}
