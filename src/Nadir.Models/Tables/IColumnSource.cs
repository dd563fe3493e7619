using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>Named columns of numbers: a file's, or a C# caller's.</summary>
internal interface IColumnSource
{
    /// <summary>What messages call it.</summary>
    string Name { get; }

    IReadOnlyList<string> Names { get; }

    /// <summary>The position in <see cref="Names"/> of the column that a formula means, or -1.</summary>
    int IndexOf(string name);

    /// <summary>The columns at those positions. They are finite, equally long and not empty.</summary>
    double[][] Read(IReadOnlyList<int> columns);

    /// <summary>Where a row that was read, counted from 0, stands.</summary>
    Place PlaceOf(int row);
}
